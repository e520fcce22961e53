using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace MigrationTasks.Engine.Bind;

/// <summary>The solution's compilations for one state of its source. Each is put together on first use.</summary>
/// <param name="editedText">The new text of a file, or null if it is as on disk.</param>
internal sealed class CompilationSet(Func<string, SourceText?> editedText)
{
    private readonly ConcurrentDictionary<ProjectCompilation, Lazy<Compilation>> compilations = new();

    public CompilationSet()
        : this(_ => null)
    {
    }

    public Compilation this[ProjectCompilation project] =>
        compilations.GetOrAdd(project, _ => new(() => Assemble(project))).Value;

    private Compilation Assemble(ProjectCompilation project)
    {
        var compilation = project.Sources;
        foreach (var tree in project.Sources.SyntaxTrees)
        {
            if (editedText(tree.FilePath) is { } text)
            {
                var edited = CSharpSyntaxTree.ParseText(text, (CSharpParseOptions)tree.Options, tree.FilePath);
                compilation = compilation.ReplaceSyntaxTree(tree, edited);
            }
        }

        compilation = compilation.AddReferences(project.Links.Select(ReferenceTo));
        return project.Generators?.Run(compilation) ?? compilation;
    }

    private CompilationReference ReferenceTo(ProjectLink link) =>
        this[link.Project].ToMetadataReference(link.Properties.Aliases, link.Properties.EmbedInteropTypes);
}
