using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using MigrationTasks.Engine.Bind;
using MigrationTasks.Engine.Describe;

namespace MigrationTasks.Engine.Rewrite;

/// <summary>For each physical file, the projects that compile it and what may be done with it.</summary>
internal sealed class SourceIndex(IReadOnlyList<BoundProject> projects, Func<SyntaxTree, Compilation, FileRole> classify)
{
    private readonly ILookup<string, (BoundProject Project, SyntaxTree Tree)> owners = projects
        .SelectMany(project => project.Old.Sources.SyntaxTrees.Select(tree => (Project: project, Tree: tree)))
        .OrderBy(owner => Language(owner.Tree))
        .ToLookup(owner => owner.Tree.FilePath);

    public IReadOnlyList<BoundProject> Projects { get; } = projects;

    /// <summary>The lowest language version first. Empty for a generator's output.</summary>
    public IEnumerable<(BoundProject Project, SyntaxTree Tree)> Owners(string path) => owners[path];

    public SyntaxTree Tree(string path) => owners[path].First().Tree;

    public LanguageVersion LowestLanguage(SyntaxTree tree) => Language(owners[tree.FilePath].Select(owner => owner.Tree).FirstOrDefault(tree));

    public IReadOnlyList<string> ProjectsOf(string path) => [.. owners[path].Select(owner => owner.Project.Path).Distinct().Order(StringComparer.Ordinal)];

    public FileRole Role(string path) =>
        owners[path].Select(owner => classify(owner.Tree, owner.Project.Old.Sources)).FirstOrDefault(FileRole.ReadOnly);

    private static LanguageVersion Language(SyntaxTree tree) => ((CSharpParseOptions)tree.Options).LanguageVersion;
}
