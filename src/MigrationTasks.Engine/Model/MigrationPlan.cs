using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Model;

/// <summary>Everything a migration would do. A dry run reports it; an apply also writes it.</summary>
/// <param name="EntryPath">The project or solution.</param>
/// <param name="RootDirectory">What paths in the patch and the reports are relative to.</param>
/// <param name="Recipes">The names of the recipes that ran.</param>
/// <param name="Packages">The packages that move.</param>
/// <param name="Files">The source and build files that change, ordered by path.</param>
/// <param name="Findings">What is left for a person, at the lines of today's files.</param>
/// <param name="RemainingErrors">How many of the findings are compile errors that the result still has.</param>
internal sealed record MigrationPlan(
    string EntryPath,
    string RootDirectory,
    IReadOnlyList<string> Recipes,
    IReadOnlyList<PackageChange> Packages,
    IReadOnlyList<FileChange> Files,
    IReadOnlyList<Finding> Findings,
    int RemainingErrors);
