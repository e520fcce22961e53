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
    int RemainingErrors)
{
    /// <summary>What becomes of the uses of the old library.</summary>
    public UseCount Uses { get; init; } = UseCount.None;

    /// <summary>The entry's projects and all that move with them, in any language; referrers come first.</summary>
    public IReadOnlyList<string> Projects { get; init; } = [];

    /// <summary>The warnings that <c>NoWarn</c> or a comment accepts. They are not among the findings.</summary>
    public IReadOnlyList<Finding> Accepted { get; init; } = [];

    public IReadOnlyList<Gap> Gaps { get; init; } = [];

    /// <summary>Null unless the plan was applied, and the user's own build was run on it.</summary>
    public Verification? Verification { get; init; }

    /// <summary>Whether something was not looked at, or could not be verified.</summary>
    public bool IsPartial() => Gaps.Count > 0 || Verification is { Unverified.Count: > 0 };

    /// <summary>The findings that need a person.</summary>
    public List<Finding> OpenFindings() =>
        [.. Findings.Where(finding => finding.Severity != Severity.Note || finding.BreaksBuild)];

    /// <summary>What is known to fail a build or a restore, besides the remaining compile errors.</summary>
    public List<Finding> BuildBreakers() => [.. Findings.Where(finding => finding.BreaksBuild)];
}
