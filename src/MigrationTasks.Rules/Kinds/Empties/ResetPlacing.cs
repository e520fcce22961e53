using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;

namespace MigrationTasks.Rules.Kinds.Empties;

/// <summary>Finds where an empty member can be set to null: once nothing more is put into it, and before its request leaves.</summary>
internal sealed class ResetPlacing(Outbound outbound, Cause cause, IOperation body)
{
    private readonly Emptiness emptiness = outbound.Emptiness;
    private readonly AccessPath? owner = AccessPath.Of(cause.Owner);

    /// <summary>Whether the body reads or fills the member.</summary>
    public bool IsUsed => MemberUses.Any(use => !use.IsWritten());

    public bool IsHandedOn => HandOvers.Any();

    public bool IsSent => HandOvers.Any(IsSend);

    private IEnumerable<IOperation> Mentions => References(cause.Path);

    private IEnumerable<IOperation> MemberUses => Mentions.Select(Assignments.AsUsed);

    /// <summary>Where the request is passed, returned or stored, and may by then be as the cause left it.</summary>
    private IEnumerable<IOperation> HandOvers => References(owner).Where(use => !use.IsWritten() && !use.IsTestedHere() && use.MemberUse() is not IPropertyReferenceOperation
        && (use.IsAfter(cause.Site) || (Loop(use) is { } loop && cause.Site.IsIn(loop) && !IsDeclaredIn(loop))));

    /// <summary>Gives null if there is no safe place.</summary>
    /// <param name="alias">Another name for the collection.</param>
    /// <param name="changes">Code that changes it without naming it.</param>
    public List<Reset>? Place(IOperation? alias, IEnumerable<IOperation> changes)
    {
        alias ??= MemberUses.Where(use => use.IsAfter(cause.Site) && IsChange(use)).Select(Assignments.Destination).FirstOrDefault(holder => holder.Symbol() is ILocalSymbol);
        if (owner is null || (AccessPath.Of(alias) is { Start.Symbol: not (ILocalSymbol or IParameterSymbol) } && owner.Start.Symbol is not (ILocalSymbol or IParameterSymbol)))
        {
            return null;
        }

        var aliasChanges = References(AccessPath.Of(alias)).Where(use => use.IsAfter(cause.Site) && IsChange(use)).Union(changes).ToList();
        aliasChanges.AddRange([.. MemberUses.Where(IsChange).Concat(aliasChanges).SelectMany(WrapperUses)]);
        var watchedFills = MemberUses.Where(use => use.Destination() is not null).SelectMany(outbound.Search.Fills.LaterFills);
        var last = MemberUses.Where(IsChange).Concat(aliasChanges).Concat(watchedFills).Append(cause.Site).OrderBy(change => change.Syntax.SpanStart).Last();
        var exits = HandOvers.Where(use => use.IsAfter(last) || IsSend(use)).ToList();
        if (exits.Count == 0)
        {
            return owner is { Owner: null, Symbol: ILocalSymbol } && !IsHandedOn && IsCreatedHere() ? [] : After(last);
        }

        // A reset cuts the alias off, so an alias that is filled again is given again before each exit.
        var isRefilled = exits.Exists(exit => aliasChanges.Exists(change => change.IsAfter(exit) || (Loop(exit) is { } loop && change.IsIn(loop) && !cause.Site.IsIn(loop))));
        return !isRefilled ? Before(exits.Where(exit => !IsSettled(exit, alias)), last, alias: null)
            : exits.TrueForAll(IsJustAssigned) ? []
            : AccessPath.Of(alias) is not null && exits.TrueForAll(exit => exit.IsIn(Block(cause.Site))) && !IsReassigned(alias!) ? Before(exits, last, alias)
            : null;
    }

    private static IOperation? Loop(IOperation operation) => operation.Ancestors().FirstOrDefault(outer => outer is ILoopOperation);

    private static IOperation? Block(IOperation operation) => operation.Ancestors().FirstOrDefault(outer => outer is IBlockOperation && outer.Syntax.Span.Contains(operation.Syntax.Span));

    private IEnumerable<IOperation> References(AccessPath? path) => path is null ? [] : body.Descendants()
        .Where(operation => operation is { IsImplicit: false } and (ILocalReferenceOperation or IParameterReferenceOperation or IMemberReferenceOperation) && AccessPath.Of(operation) == path);

    private bool IsChange(IOperation use) => !use.IsWritten() && (use.IsDrainedHere() || outbound.Search.Fills.IsFilled(use) || outbound.Search.Fills.MayBeFilledUnseen(use));

    /// <summary>An object that is made around the collection may fill it whenever it is used.</summary>
    private IEnumerable<IOperation> WrapperUses(IOperation collection) => collection.Outermost().Parent is IArgumentOperation { Parent: IObjectCreationOperation wrapper }
        ? References(AccessPath.Of(wrapper.Destination())).Where(use => use.IsAfter(collection))
        : [];

    /// <summary>Whether it is an argument of the library's method, or of one that passes it on to that.</summary>
    private bool IsSend(IOperation request) => request.Outermost().Parent is IArgumentOperation && outbound.Search.Escapes.AliasesOf(request).Values
        .Any(stop => stop.Outermost().Parent is IArgumentOperation { Parent: IInvocationOperation call } && outbound.Api.IsOld(call.TargetMethod));

    private bool IsSettled(IOperation point, IOperation? alias) => Mentions.Take(1).Append(alias).Any(place => place is not null && emptiness.IsSettled(place, point));

    private bool IsDeclaredIn(IOperation code) =>
        owner!.Start.Symbol is ILocalSymbol or IParameterSymbol && owner.Start.Symbol.Locations.Any(place => code.Syntax.Span.Contains(place.SourceSpan));

    private bool IsCreatedHere() => body.Descendants().OfType<IObjectCreationOperation>().Any(creation => AccessPath.Of(creation.Destination()) == owner);

    private bool IsJustAssigned(IOperation exit) => exit.Statement() is { Parent: { } block } statement && block.ChildOperations.TakeWhile(other => other != statement).Reverse()
        .TakeWhile(other => other is IExpressionStatementOperation { Operation: ISimpleAssignmentOperation } or IConditionalOperation)
        .Any(other => MemberUses.Any(use => use.Assignment() is { Value: IConditionalOperation } assignment && assignment.Parent == other));

    private bool IsReassigned(IOperation alias) => body.Descendants().Any(other => other.IsAfter(cause.Site) && other.IsWritten()
        && AccessPath.Of(other) is { } place && (cause.Path!.DependsOn(place) || AccessPath.Of(alias)!.DependsOn(place)));

    private List<Reset>? Before(IEnumerable<IOperation> exits, IOperation last, IOperation? alias)
    {
        var resets = new List<Reset>();
        foreach (var exit in exits)
        {
            if (exit.Statement() is not { } statement || IsDeclaredIn(statement))
            {
                return null;
            }

            if (!resets.Exists(earlier => earlier.Statement.IsAfter(last) && earlier.Statement.Parent is IBlockOperation block && statement.IsIn(block)))
            {
                resets.Add(new(cause, statement, ComesFirst: true, alias));
            }
        }

        return resets;
    }

    /// <summary>The request is sent by other code, so the reset follows the last change, in the block where the request is known to exist.</summary>
    private List<Reset>? After(IOperation last)
    {
        var block = Block(cause.Site);
        if (last.Ancestors().FirstOrDefault(outer => outer.Parent == block) is not { } statement || !statement.IsStatement() || statement is IReturnOperation
            || (statement is not IVariableDeclarationGroupOperation && IsDeclaredIn(statement)))
        {
            return null;
        }

        var next = block!.ChildOperations.SkipWhile(other => other != statement).Skip(1).FirstOrDefault();
        return Mentions.Take(1).Any(place => Emptiness.RulesOutEmpty(next, place) || IsFilledBy(statement, last)) ? [] : [new(cause, statement, ComesFirst: false)];
    }

    private static bool IsFilledBy(IOperation statement, IOperation last) =>
        last.Statement() == statement && statement is IExpressionStatementOperation && last.Function() == statement.Function() && last.GetsAnItemHere();
}
