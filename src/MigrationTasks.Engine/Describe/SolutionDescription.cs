using MigrationTasks.Engine.Files;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Describe;

/// <summary>The C# projects that move together, once for each target framework.</summary>
/// <param name="RootDirectory">The git root, else the solution's folder. Nothing outside it is written.</param>
/// <param name="Projects">Ordered by path and target framework.</param>
internal sealed record SolutionDescription(string RootDirectory, IReadOnlyList<ProjectDescription> Projects)
{
    /// <summary>Warnings about the projects that are left out.</summary>
    public IReadOnlyList<Finding> Findings { get; init; } = [];

    /// <summary>The projects in other languages, or with packages.config, that belong with these.</summary>
    public List<string> LeftOut()
    {
        var warnings = Findings.Where(finding => finding.Code == DescribeCodes.Unsupported);
        return [.. warnings.Select(finding => finding.Location!.Path)];
    }

    /// <summary>The build files that these projects import, and those of another description do not.</summary>
    public HashSet<string> ImportsNotIn(SolutionDescription other) => Projects
        .SelectMany(project => project.BuildFiles)
        .Except(other.Projects.SelectMany(project => project.BuildFiles), PhysicalPath.Comparer)
        .ToHashSet(PhysicalPath.Comparer);
}
