using MigrationTasks.Engine.Bind;
using MigrationTasks.Rules.Editing;

namespace MigrationTasks.Engine.Rewrite;

/// <summary>What the rules would do to the whole solution, one answer for each site, not yet verified.</summary>
/// <param name="Rules">Each recipe on each real project that it applies to.</param>
/// <param name="Projects">The projects to verify, with the variants for inactive branches.</param>
/// <param name="Changes">In the order of their rules.</param>
/// <param name="Findings">What is left to a person.</param>
/// <param name="VanishedUsings">The directives that name what the new library lacks.</param>
/// <param name="Uses">Every use of the old library, to be compared with the result.</param>
internal sealed record Proposal(
    IReadOnlyList<ProjectRules> Rules,
    IReadOnlyList<BoundProject> Projects,
    IReadOnlyList<Change> Changes,
    IReadOnlyList<PlacedFinding> Findings,
    IReadOnlyList<FileUsing> VanishedUsings,
    IReadOnlyList<FileUses> Uses);
