using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Files;
using MigrationTasks.Engine.Packages.ProjectFiles;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Packages.Context;

/// <summary>A project for one target framework, with the packages that it has today.</summary>
internal sealed class RestoredProject(ProjectDescription description, PackageGraph graph, Func<Evaluator> evaluator)
{
    private readonly HashSet<string> referenced = graph.ReferencedProjects.ToHashSet(PhysicalPath.Comparer);

    public ProjectDescription Description => description;

    public PackageGraph Graph => graph;

    public string Path => description.Path;

    public string Name => System.IO.Path.GetFileName(Path);

    /// <summary>With the edits so far. It is made on first use, as most projects need none.</summary>
    public Evaluation Evaluation => EvaluationFor(IsCrossTargeting ? description.TargetFramework : null);

    /// <summary>Whether the project lists its frameworks in <c>TargetFrameworks</c>.</summary>
    public bool IsCrossTargeting => graph.Project.RestoreMetadata.CrossTargeting;

    /// <summary>
    /// NuGet restores all of <c>TargetFrameworks</c>, even where a <c>TargetFramework</c> keeps the build to one.
    /// </summary>
    public IEnumerable<string> RestoredFrameworks =>
        graph.Project.TargetFrameworks.Select(framework => framework.TargetAlias);

    public Evaluation EvaluationFor(string? framework) => evaluator().Evaluate(Path, framework);

    public bool References(RestoredProject other) => referenced.Contains(other.Path);

    /// <summary>Whether the project's own files decide a package's version, by a reference or transitive pin.</summary>
    public bool Pins(string id) =>
        graph.IsDirect(id) || (Evaluation.PinsTransitively && Evaluation.Item("PackageVersion", id) is not null);

    /// <summary>
    /// Whether a package reaches this project only through another, which is then the one to deal with it.
    /// </summary>
    public bool GetsThroughProject(string id) => graph.Chain(id).Any(library => !PackageGraph.IsPackage(library));

    public string Route(string id) => graph.Route(id);

    /// <summary>The reference that brings a package in.</summary>
    public FileLocation Location(string id)
    {
        var directId = graph.Chain(id) is [var outermost, ..] ? outermost.Name! : id;
        return Evaluation.Item("PackageReference", directId) is { } item ? Evaluation.Location(item.Xml) : new(Path);
    }
}
