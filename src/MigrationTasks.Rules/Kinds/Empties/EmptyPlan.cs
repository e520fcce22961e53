using Microsoft.CodeAnalysis;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Patterns;

namespace MigrationTasks.Rules.Kinds.Empties;

/// <summary>Code that may leave a member of a request empty.</summary>
/// <param name="Site">The value that the member is given, or the member where it is changed.</param>
/// <param name="Member">The member.</param>
/// <param name="Owner">The variable or member that holds the request, if there is one.</param>
internal sealed record EmptySource(IOperation Site, IPropertySymbol Member, IOperation? Owner)
{
    public AccessPath? Path => AccessPath.Of(Owner)?.Then(Member);
}

/// <summary>A new statement that sets a member to null if it is empty.</summary>
/// <param name="Source">What makes it necessary.</param>
/// <param name="Anchor">The statement that it stands beside.</param>
/// <param name="Position">On which side.</param>
/// <param name="Alias">A variable that goes on to be filled, so that the member must be set from it each time.</param>
internal sealed record NullStatement(
    EmptySource Source, IOperation Anchor, CodePosition Position, IOperation? Alias = null);

/// <summary>The new statements that keep one empty collection out of its request.</summary>
internal sealed record Placement(IReadOnlyList<NullStatement> Statements, bool IsPossible = true)
{
    /// <summary>The collection is never sent empty as the code stands.</summary>
    public static readonly Placement NotNeeded = new([]);

    /// <summary>There is no safe place for them.</summary>
    public static readonly Placement Impossible = new([], IsPossible: false);
}

/// <summary>How each collection of one body that may be empty is kept out of its request.</summary>
internal sealed class EmptyPlan
{
    /// <summary>Values that nothing changes afterwards, so that they can be tested where they are given.</summary>
    public List<EmptySource> TestedInPlace { get; } = [];

    public List<NullStatement> Statements { get; } = [];

    public List<EmptySource> LeftToUser { get; } = [];

    /// <summary>The edits, as other rules see them.</summary>
    public IEnumerable<PlannedNull> Nulls => TestedInPlace.Select(AsPlanned).Concat(Statements.Select(AsPlanned));

    public void Add(EmptySource source, Placement placement)
    {
        if (!placement.IsPossible)
        {
            LeftToUser.Add(source);
            return;
        }

        var missing = placement.Statements.Where(statement => !Has(statement)).ToList();
        Statements.AddRange(missing);
    }

    private static PlannedNull AsPlanned(EmptySource source) =>
        new(source.Site, source.Path, source.Site, CodePosition.InPlace);

    private static PlannedNull AsPlanned(NullStatement statement) =>
        new(statement.Source.Site, statement.Source.Path, statement.Anchor, statement.Position);

    private bool Has(NullStatement statement) =>
        Statements.Exists(other => other.Anchor == statement.Anchor && other.Source.Path == statement.Source.Path);
}
