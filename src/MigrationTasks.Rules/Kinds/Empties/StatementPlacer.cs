using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Patterns;

namespace MigrationTasks.Rules.Kinds.Empties;

/// <summary>
/// Finds where an empty member can be set to null: once nothing more is put into it, and before its request leaves.
/// An exit is a use of the request at which it leaves.
/// </summary>
internal sealed class StatementPlacer(EmptyContext context, RequestUses request)
{
    private readonly EmptySource source = request.Source;
    private readonly FillAnalysis fills = context.Analyses.Fills;

    /// <summary>The block around the source, where the request is known to exist.</summary>
    private IOperation? SourceBlock => source.Site.Ancestors()
        .FirstOrDefault(outer => outer is IBlockOperation && outer.Syntax.Span.Contains(source.Site.Syntax.Span));

    /// <param name="alias">Another name for the collection.</param>
    /// <param name="otherChanges">Code that changes it without naming it.</param>
    /// <param name="given">The variables and members from which the member gets the collection.</param>
    public Placement Place(IOperation? alias, IEnumerable<IOperation> otherChanges, IReadOnlyList<IOperation> given)
    {
        var placement = Choose(alias ?? LaterAlias(), otherChanges);
        var shared = new SharedCollection(context.Analyses, request);
        return placement.Statements.Any(added => shared.IsCutBy(added, given)) ? Placement.Impossible : placement;
    }

    private Placement Choose(IOperation? alias, IEnumerable<IOperation> otherChanges)
    {
        if (request.Owner is not { } owner)
        {
            return Placement.Impossible;
        }

        // Where both outlive the method, other code can fill the one and send the other.
        if (AccessPath.Of(alias) is { StartsAtVariable: false } && !owner.StartsAtVariable)
        {
            return Placement.Impossible;
        }

        var aliasChanges = ChangesThrough(alias, otherChanges);
        var lastChange = LastChange(aliasChanges);
        var exits = request.HandOvers.Where(use => use.IsAfter(lastChange) || request.IsSend(use)).ToList();
        if (exits.Count == 0)
        {
            return request.StaysInBody() ? Placement.NotNeeded : After(lastChange);
        }

        // Setting the member to null detaches the alias: later additions through it would miss the request.
        if (!exits.Exists(exit => IsFilledAgainAfter(exit, aliasChanges)))
        {
            return Before(exits.Where(exit => !IsKnownNonEmpty(exit, alias)), lastChange);
        }

        if (exits.TrueForAll(IsJustAssigned))
        {
            return Placement.NotNeeded;
        }

        return CanReattach(alias, exits) ? Before(exits, lastChange, alias) : Placement.Impossible;
    }

    private static bool IsFilledBy(IOperation statement, IOperation change) =>
        statement is IExpressionStatementOperation
        && change.Statement() == statement
        && change.Function() == statement.Function()
        && change.GetsAnItemHere();

    private static bool IsAssignmentOrIf(IOperation statement) =>
        statement is IExpressionStatementOperation { Operation: ISimpleAssignmentOperation } or IConditionalOperation;

    /// <summary>One that follows the last change serves all the rest of its block.</summary>
    private static bool Serves(NullStatement earlier, IOperation statement, IOperation lastChange) =>
        earlier.Anchor.IsAfter(lastChange) && earlier.Anchor.Parent is IBlockOperation block && statement.IsIn(block);

    /// <summary>The first local variable that takes the member after the source, to change it.</summary>
    private IOperation? LaterAlias() => request.MemberUses
        .Where(IsLaterChange)
        .Select(Assignments.Destination)
        .FirstOrDefault(holder => holder.Symbol() is ILocalSymbol);

    private List<IOperation> ChangesThrough(IOperation? alias, IEnumerable<IOperation> otherChanges)
    {
        var changes = request.Naming(AccessPath.Of(alias)).Where(IsLaterChange).Union(otherChanges).ToList();
        var throughWrappers = request.MemberUses.Where(IsChange).Concat(changes).SelectMany(WrapperUses);
        return [.. changes, .. throughWrappers];
    }

    private IOperation LastChange(List<IOperation> aliasChanges)
    {
        var watchedFills = request.MemberUses.Where(use => use.Destination() is not null).SelectMany(fills.LaterFills);
        var changes = request.MemberUses.Where(IsChange).Concat(aliasChanges).Concat(watchedFills).Append(source.Site);
        return changes.SelectMany(WhereItRuns).OrderBy(change => change.Syntax.SpanStart).Last();
    }

    /// <summary>A change in a local function is made where that is called.</summary>
    private IEnumerable<IOperation> WhereItRuns(IOperation change) =>
        change.Function() is ILocalFunctionOperation function && !source.Site.IsIn(function)
            ? context.Analyses.References.To(function.Symbol, change).Values
            : [change];

    private bool IsLaterChange(IOperation use) => use.IsAfter(source.Site) && IsChange(use);

    private bool IsChange(IOperation use) =>
        !use.IsWritten() && (use.IsDrainedHere() || fills.IsFilled(use) || fills.MayBeFilledUnseen(use));

    /// <summary>An object that is made around the collection may fill it whenever it is used.</summary>
    private IEnumerable<IOperation> WrapperUses(IOperation collection) =>
        collection.Outermost().Parent is IArgumentOperation { Parent: IObjectCreationOperation wrapper }
            ? request.Naming(AccessPath.Of(wrapper.Destination())).Where(use => use.IsAfter(collection))
            : [];

    private bool IsFilledAgainAfter(IOperation exit, List<IOperation> aliasChanges)
    {
        var loop = RequestUses.LoopAround(exit);
        var isRepeatedWithoutSource = loop is not null && !source.Site.IsIn(loop);
        return aliasChanges.Exists(change => change.IsAfter(exit) || (isRepeatedWithoutSource && change.IsIn(loop)));
    }

    private bool IsKnownNonEmpty(IOperation exit, IOperation? alias)
    {
        if (request.FirstMention is { } member && request.MemberUses.Any(fills.IsDrainedByAnotherName))
        {
            // What was added may be gone again, so only a test just before the exit counts.
            var justBefore = exit.Statement()?.EarlierSiblings().Reverse().TakeWhile(IsAssignmentOrIf) ?? [];
            return justBefore.Any(statement => Emptiness.RulesOutEmpty(statement, member));
        }

        IOperation?[] names = [request.FirstMention, alias];
        return names.OfType<IOperation>().Any(name => context.Emptiness.IsKnownNonEmpty(name, exit));
    }

    /// <summary>Whether the member gets a conditional value just before the exit, as after a migration.</summary>
    private bool IsJustAssigned(IOperation exit) => exit.Statement() is { } statement
        && statement.EarlierSiblings().Reverse().TakeWhile(IsAssignmentOrIf).Any(AssignsMemberConditionally);

    private bool AssignsMemberConditionally(IOperation statement) => request.MemberUses
        .Any(use => use.Assignment() is { Value: IConditionalOperation } assignment && assignment.Parent == statement);

    /// <summary>Whether the member can be given the alias again before each exit.</summary>
    private bool CanReattach(IOperation? alias, List<IOperation> exits)
    {
        if (AccessPath.Of(alias) is not { } aliasPath || !exits.TrueForAll(exit => exit.IsIn(SourceBlock)))
        {
            return false;
        }

        // A variable that takes one of several values may not have the member's.
        var takings = request.MemberUses.Where(use => AccessPath.Of(use.Destination()) == aliasPath);
        if (takings.Any(use => use.Outermost().Unconverted() != use))
        {
            return false;
        }

        var reassigned = request.Body.Descendants()
            .Where(target => target.IsAfter(source.Site) && target.IsWritten())
            .Select(AccessPath.Of)
            .OfType<AccessPath>();
        return !reassigned.Any(place => source.Path!.DependsOn(place) || aliasPath.DependsOn(place));
    }

    private Placement Before(IEnumerable<IOperation> exits, IOperation lastChange, IOperation? alias = null)
    {
        var placed = new List<NullStatement>();
        foreach (var exit in exits)
        {
            if (exit.Statement() is not { } statement || request.IsDeclaredIn(statement))
            {
                return Placement.Impossible;
            }

            if (!placed.Exists(earlier => Serves(earlier, statement, lastChange)))
            {
                placed.Add(new(source, statement, CodePosition.Before, alias));
            }
        }

        return new(placed);
    }

    /// <summary>Other code sends the request, so the new statement follows the last change.</summary>
    private Placement After(IOperation lastChange)
    {
        var block = SourceBlock;
        var statement = lastChange.Ancestors().FirstOrDefault(outer => outer.Parent == block);
        if (statement is null || !CanNameRequestAfter(statement))
        {
            return Placement.Impossible;
        }

        var next = statement.LaterSiblings().FirstOrDefault();
        var isNeverEmpty = request.FirstMention is { } member
            && (Emptiness.RulesOutEmpty(next, member) || IsFilledBy(statement, lastChange));
        return isNeverEmpty ? Placement.NotNeeded : new([new(source, statement, CodePosition.After)]);
    }

    private bool CanNameRequestAfter(IOperation statement) => statement.IsStatement()
        && statement is not IReturnOperation
        && (statement is IVariableDeclarationGroupOperation || !request.IsDeclaredIn(statement));
}
