using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace MigrationTasks.Engine.Bind;

/// <summary>The parts of one project's compilation, to put it together again with edited source.</summary>
/// <param name="sources">The project's files and its references to assemblies on disk.</param>
/// <param name="links">Its references to other projects.</param>
/// <param name="generators">Its source generators, if it has any.</param>
internal sealed class ProjectCompilation(
    CSharpCompilation sources, IReadOnlyList<ProjectLink> links, SourceGenerators? generators = null)
{
    public CSharpCompilation Sources { get; } = sources;

    public IReadOnlyList<ProjectLink> Links { get; } = links;

    public SourceGenerators? Generators { get; } = generators;

    /// <summary>Null for a compilation that is not a project's own.</summary>
    public ProjectAnalyzers? Analyzers { get; init; }

    /// <summary>The same project, with one file parsed under other preprocessor symbols.</summary>
    public ProjectCompilation With(SyntaxTree variant)
    {
        var file = Sources.SyntaxTrees.First(tree => tree.FilePath == variant.FilePath);
        return new(Sources.ReplaceSyntaxTree(file, variant), Links, Generators);
    }
}

internal sealed record ProjectLink(ProjectCompilation Project, MetadataReferenceProperties Properties);
