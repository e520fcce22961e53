using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using MigrationTasks.Engine.Bind;
using MigrationTasks.Engine.Describe;

namespace MigrationTasks.Engine.Rewrite;

/// <summary>A project that compiles a file, and the file as it parses it.</summary>
internal sealed record FileOwner(BoundProject Project, SyntaxTree Tree);

/// <summary>For each physical file, the projects that compile it and what may be done with it.</summary>
internal sealed class SourceIndex(
    IReadOnlyList<BoundProject> projects, Func<SyntaxTree, Compilation, FileRole> classify)
{
    private readonly ILookup<string, FileOwner> owners = projects
        .SelectMany(project => project.Old.Sources.SyntaxTrees.Select(tree => new FileOwner(project, tree)))
        .OrderBy(owner => Language(owner.Tree))
        .ToLookup(owner => owner.Tree.FilePath);

    public IReadOnlyList<BoundProject> Projects { get; } = projects;

    /// <summary>False for a generator's output.</summary>
    public bool Contains(string path) => owners.Contains(path);

    /// <summary>The lowest language version first. Empty for a generator's output.</summary>
    public IEnumerable<FileOwner> Owners(string path) => owners[path];

    public SyntaxTree Tree(string path) => owners[path].First().Tree;

    public LanguageVersion LowestLanguage(SyntaxTree tree) =>
        Language(Contains(tree.FilePath) ? Tree(tree.FilePath) : tree);

    public IReadOnlyList<string> ProjectsOf(string path) =>
        [.. owners[path].Select(owner => owner.Project.Path).Distinct().Order(StringComparer.Ordinal)];

    public FileRole Role(string path) => owners[path].FirstOrDefault() is { } owner
        ? classify(owner.Tree, owner.Project.Old.Sources)
        : FileRole.ReadOnly;

    private static LanguageVersion Language(SyntaxTree tree) => ((CSharpParseOptions)tree.Options).LanguageVersion;
}
