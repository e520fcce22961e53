using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Model;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Packages;

/// <summary>The package half of a migration.</summary>
/// <param name="Packages">The packages that move.</param>
/// <param name="Files">The edits to project, props and lock files.</param>
/// <param name="Findings">Warnings and notes; blockers are thrown instead.</param>
/// <param name="Upgraded">The same projects as they compile with the new packages.</param>
internal sealed record PackagePlan(
    IReadOnlyList<PackageChange> Packages,
    IReadOnlyList<FileChange> Files,
    IReadOnlyList<Finding> Findings,
    SolutionDescription Upgraded)
{
    /// <summary>The projects that get new packages, and whose source is not migrated.</summary>
    public IReadOnlyCollection<string> Unmigrated { get; init; } = [];
}
