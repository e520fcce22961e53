using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace MigrationTasks.Engine.Bind;

/// <summary>The solution's compilations for one state of its source. Each is put together when first asked for.</summary>
/// <param name="editedText">The new text of a file, or null if it is as on disk.</param>
internal sealed class CompilationSet(Func<string, SourceText?> editedText)
{
    private readonly ConcurrentDictionary<ProjectCompilation, Lazy<Compilation>> compilations = new();

    public CompilationSet()
        : this(_ => null)
    {
    }

    public Compilation this[ProjectCompilation project] => compilations.GetOrAdd(project, _ => new(() => Assemble(project))).Value;

    private Compilation Assemble(ProjectCompilation project)
    {
        var compilation = project.Sources;
        foreach (var tree in project.Sources.SyntaxTrees)
        {
            if (editedText(tree.FilePath) is { } text)
            {
                compilation = compilation.ReplaceSyntaxTree(tree, CSharpSyntaxTree.ParseText(text, (CSharpParseOptions)tree.Options, tree.FilePath));
            }
        }

        compilation = compilation.AddReferences(project.Links.Select(link =>
            this[link.Project].ToMetadataReference(link.Properties.Aliases, link.Properties.EmbedInteropTypes)));
        return project.Generators?.Run(compilation) ?? compilation;
    }
}
