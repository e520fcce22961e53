using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Patterns;

namespace MigrationTasks.Rules.Kinds.Nulls;

/// <summary>
/// Walks one body in the order in which it runs, to find the uses of members that are not known to be set. It takes
/// each guard that such a use will get as already written, so that the code behind a guard needs no second one.
/// This part follows the control flow.
/// </summary>
internal sealed partial class NullFlow(NullContext context, IOperation body)
{
    private readonly ILookup<IOperation, PlannedNull> plannedNulls =
        context.PlannedNullsIn(body).ToLookup(planned => planned.Anchor);

    private readonly NullableUses uses = new(context, body);
    private readonly Dictionary<ILabelSymbol, NonNullSet> jumps = new(SymbolEqualityComparer.Default);

    /// <summary>Each place that was ever forgotten, in order. An exception can leave a block after any.</summary>
    private readonly List<AccessPath> forgotten = [];

    public NullableUses Run()
    {
        Visit(body, NonNullSet.Empty);
        return uses;
    }

    private NonNullSet Visit(IOperation? operation, NonNullSet known)
    {
        if (operation is null)
        {
            return known;
        }

        RuntimeHelpers.EnsureSufficientExecutionStack();
        var before = ForgetPlannedNulls(operation, CodePosition.Before, known);
        var after = VisitByKind(operation, before);
        return ForgetPlannedNulls(operation, CodePosition.After, after);
    }

    private NonNullSet VisitByKind(IOperation operation, NonNullSet known) => operation switch
    {
        INameOfOperation => known,
        IConditionalOperation choice => VisitConditional(choice, known),
        IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalAnd or BinaryOperatorKind.ConditionalOr } =>
            VisitCondition(operation, known).Either,
        ICoalesceOperation coalesce => VisitCoalesce(coalesce, known),
        ICoalesceAssignmentOperation assignment => VisitCoalesce(assignment, known),
        IConditionalAccessOperation access => VisitConditionalAccess(access, known),
        ILoopOperation loop => VisitLoop(loop, known),
        ISwitchOperation choice => VisitSwitch(choice, known),
        ISwitchExpressionOperation choice => VisitSwitch(choice, known),
        ITryOperation attempt => VisitTry(attempt, known),
        IAnonymousFunctionOperation lambda => VisitLambda(lambda, known),
        ILocalFunctionOperation function => VisitApart(function.Body, inside: NonNullSet.Empty, around: known),
        ILabeledOperation labeled => Visit(labeled.Operation, NonNullSet.Empty),
        IBranchOperation jump => JumpTo(jump.Target, known),
        IThrowOperation or IReturnOperation { Kind: not OperationKind.YieldReturn } => VisitExit(operation, known),
        _ => VisitValue(operation, known),
    };

    private NonNullSet VisitAll(IEnumerable<IOperation> operations, NonNullSet known) =>
        operations.Aggregate(known, (state, operation) => Visit(operation, state));

    private NonNullSet ForgetPlannedNulls(IOperation statement, CodePosition position, NonNullSet known)
    {
        foreach (var planned in plannedNulls[statement])
        {
            if (planned.Position == position)
            {
                known = Forget(planned.Member, known);
            }
        }

        return known;
    }

    private NonNullSet VisitConditional(IConditionalOperation choice, NonNullSet known)
    {
        var (whenTrue, whenFalse) = VisitCondition(choice.Condition, known);
        return Visit(choice.WhenTrue, whenTrue).Meet(Visit(choice.WhenFalse, whenFalse));
    }

    private NonNullSet VisitCoalesce(ICoalesceOperation coalesce, NonNullSet known)
    {
        var afterValue = Visit(coalesce.Value, known);
        var whenSet = afterValue.With(AccessPath.Of(coalesce.Value));
        return whenSet.Meet(Visit(coalesce.WhenNull, afterValue));
    }

    private NonNullSet VisitCoalesce(ICoalesceAssignmentOperation assignment, NonNullSet known)
    {
        var afterTarget = Visit(assignment.Target, known);
        var afterValue = Visit(assignment.Value, afterTarget);
        var either = afterTarget.Meet(afterValue);
        return IsSet(assignment.Value, afterValue) ? either.With(AccessPath.Of(assignment.Target)) : either;
    }

    private NonNullSet VisitConditionalAccess(IConditionalAccessOperation access, NonNullSet known)
    {
        var afterReceiver = Visit(access.Operation, known);
        var whenSet = afterReceiver.With(AccessPath.Of(access.Operation));
        return afterReceiver.Meet(Visit(access.WhenNotNull, whenSet));
    }

    private NonNullSet VisitExit(IOperation exit, NonNullSet known)
    {
        VisitAll(exit.ChildOperations, known);
        return NonNullSet.Unreachable;
    }

    private NonNullSet JumpTo(ILabelSymbol target, NonNullSet known)
    {
        jumps[target] = ArriveAt(target, known);
        return NonNullSet.Unreachable;
    }

    private NonNullSet ArriveAt(ILabelSymbol label, NonNullSet known) =>
        jumps.TryGetValue(label, out var jumped) ? jumped.Meet(known) : known;

    /// <summary>Goes round until a round loses nothing that it started with.</summary>
    private NonNullSet VisitLoop(ILoopOperation loop, NonNullSet known)
    {
        var start = loop switch
        {
            IForLoopOperation counted => VisitAll(counted.Before, known),
            IForEachLoopOperation each => Visit(each.Collection, known),
            _ => known,
        };
        while (true)
        {
            var (again, done) = VisitRound(loop, start);
            if (start.Paths.All(again.Has))
            {
                return ArriveAt(loop.ExitLabel, done);
            }

            start = start.Meet(again);
        }
    }

    /// <summary>Gives what holds if the loop goes on, and if it ends.</summary>
    private Branches VisitRound(ILoopOperation loop, NonNullSet start)
    {
        if (loop is IWhileLoopOperation { ConditionIsTop: false } repeat)
        {
            return VisitCondition(repeat.Condition, VisitBody(loop, start));
        }

        var (entered, done) = loop switch
        {
            IForEachLoopOperation each => new Branches(WithItemOf(each, start), start),
            IForLoopOperation counted => VisitCondition(counted.Condition, start),
            _ => VisitCondition((loop as IWhileLoopOperation)?.Condition, start),
        };
        var end = VisitBody(loop, entered);
        return new(loop is IForLoopOperation { AtLoopBottom: var steps } ? VisitAll(steps, end) : end, done);
    }

    private NonNullSet WithItemOf(IForEachLoopOperation loop, NonNullSet known) =>
        known.With(KnownOfItems(loop.Collection, AccessPath.Of(loop.LoopControlVariable)));

    private NonNullSet VisitBody(ILoopOperation loop, NonNullSet known) =>
        ArriveAt(loop.ContinueLabel, Visit(loop.Body, known));

    private NonNullSet VisitSwitch(ISwitchOperation choice, NonNullSet known)
    {
        var unmatched = Visit(choice.Value, known);
        var entries = choice.Cases.ToDictionary(section => (IOperation)section, _ => NonNullSet.Unreachable);
        var clauses = choice.Cases.SelectMany(section => section.Clauses);

        // The default is tried last, wherever it stands.
        foreach (var clause in clauses.OrderBy(clause => clause is IDefaultCaseClauseOperation))
        {
            var match = VisitClause(clause, choice.Value, unmatched);
            entries[clause.Parent!] = entries[clause.Parent!].Meet(match.WhenTrue);
            unmatched = match.WhenFalse;
        }

        var ends = choice.Cases.Select(section => VisitAll(section.Body, entries[section]));
        return ArriveAt(choice.ExitLabel, ends.Aggregate(unmatched, (all, end) => all.Meet(end)));
    }

    private NonNullSet VisitSwitch(ISwitchExpressionOperation choice, NonNullSet known)
    {
        var unmatched = Visit(choice.Value, known);
        var end = NonNullSet.Unreachable;
        foreach (var arm in choice.Arms)
        {
            var match = VisitPattern(arm.Pattern, arm.Guard, unmatched);
            end = end.Meet(Visit(arm.Value, match.WhenTrue));
            unmatched = match.WhenFalse;
        }

        return end;
    }

    private NonNullSet VisitTry(ITryOperation attempt, NonNullSet known)
    {
        var start = forgotten.Count;
        var end = Visit(attempt.Body, known);
        foreach (var handler in attempt.Catches)
        {
            var caught = known.Without(forgotten.Skip(start));
            var accepted = VisitCondition(handler.Filter, caught).WhenTrue;
            end = end.Meet(Visit(handler.Handler, accepted));
        }

        return VisitApart(attempt.Finally, inside: known.Without(forgotten.Skip(start)), around: end);
    }

    /// <summary>Visits code that runs at another time. The code around it keeps only what that cannot undo.</summary>
    private NonNullSet VisitApart(IOperation? code, NonNullSet inside, NonNullSet around)
    {
        var start = forgotten.Count;
        Visit(code, inside);
        return around.Without(forgotten.Skip(start));
    }
}
