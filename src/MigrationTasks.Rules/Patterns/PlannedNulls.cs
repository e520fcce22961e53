using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using MigrationTasks.Rules.Analysis;

namespace MigrationTasks.Rules.Patterns;

/// <summary>Where new code stands, seen from code that is there.</summary>
internal enum CodePosition
{
    InPlace,
    Before,
    After,
}

/// <summary>New code that will leave a member null if it is empty.</summary>
/// <param name="Site">The code that makes it necessary.</param>
/// <param name="Member">Null if the member's owner has no name.</param>
/// <param name="Anchor">The value that it replaces, or the statement that it stands beside.</param>
/// <param name="Position">Which of those.</param>
internal sealed record PlannedNull(IOperation Site, AccessPath? Member, IOperation Anchor, CodePosition Position);

/// <summary>The promise that a rule sets members to null, so that other rules do not take them to stay set.</summary>
/// <param name="selects">Tells the members that it may do this to.</param>
/// <param name="plan">Works out where it does so in a body.</param>
internal sealed class PlannedNulls(Func<IPropertySymbol, bool> selects, Func<IOperation, IEnumerable<PlannedNull>> plan)
{
    private readonly ConcurrentDictionary<IOperation, IReadOnlyList<PlannedNull>> byBody = new();

    public bool MayInclude(IPropertySymbol member) => selects(member);

    public IReadOnlyList<PlannedNull> In(IOperation body) => byBody.GetOrAdd(body, _ => [.. plan(body)]);
}
