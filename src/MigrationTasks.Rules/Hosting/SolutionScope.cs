using MigrationTasks.Rules.Analysis;

namespace MigrationTasks.Rules.Hosting;

/// <summary>What a rule sees while it surveys the solution.</summary>
/// <param name="Index">The source of every project, also of those that the recipe does not apply to.</param>
/// <param name="Projects">Those that the rule will be bound to.</param>
/// <param name="Facts">Takes what it finds, which <see cref="RuleScope.OwnFact"/> then gives.</param>
internal sealed record SolutionScope(SolutionIndex Index, IReadOnlyList<RuleContext> Projects, FactPublisher Facts);
