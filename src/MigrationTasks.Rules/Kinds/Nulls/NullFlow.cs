using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Kinds.Empties;

namespace MigrationTasks.Rules.Kinds.Nulls;

/// <summary>
/// Walks one body in the order in which it runs, to find the uses of members that are not known to be set. It takes each
/// guard that such a use will get as already written, so that the code behind a guard needs no second one.
/// This part follows the control flow.
/// </summary>
internal sealed partial class NullFlow(NullContext context, IOperation body)
{
    private readonly ILookup<IOperation, Reset> resets = context.EmptyPlans(body).SelectMany(plan => plan.Resets).ToLookup(reset => reset.Statement);
    private readonly HashSet<IOperation> nullIfEmpty = [.. context.EmptyPlans(body).SelectMany(plan => plan.Final).Select(cause => cause.Site)];
    private readonly Dictionary<ILabelSymbol, Known> jumps = new(SymbolEqualityComparer.Default);

    /// <summary>Each fact that was ever dropped, in order. An exception can leave a block at any of these moments.</summary>
    private readonly List<AccessPath> lost = [];

    public OpenUses Run()
    {
        Visit(body, Known.Nothing);
        return uses;
    }

    private Known Visit(IOperation? operation, Known known)
    {
        if (operation is null)
        {
            return known;
        }

        RuntimeHelpers.EnsureSufficientExecutionStack();
        known = resets[operation].Where(reset => reset.ComesFirst).Aggregate(known, (state, reset) => Forget(reset.Cause.Path, state));
        known = operation switch
        {
            INameOfOperation => known,
            IConditionalOperation choice when Test(choice.Condition, known) is var (yes, no) => Visit(choice.WhenTrue, yes).Meet(Visit(choice.WhenFalse, no)),
            IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalAnd or BinaryOperatorKind.ConditionalOr } when Test(operation, known) is var (yes, no) => yes.Meet(no),
            ICoalesceOperation coalesce when Visit(coalesce.Value, known) is var first => first.With(AccessPath.Of(coalesce.Value)).Meet(Visit(coalesce.WhenNull, first)),
            IConditionalAccessOperation access when Visit(access.Operation, known) is var first => first.Meet(Visit(access.WhenNotNull, first.With(AccessPath.Of(access.Operation)))),
            ILoopOperation loop => Loop(loop, known),
            ISwitchOperation choice => Switch(choice, Visit(choice.Value, known)),
            ISwitchExpressionOperation choice => Switch(choice, Visit(choice.Value, known)),
            ITryOperation attempt => Try(attempt, known),
            IAnonymousFunctionOperation lambda => Lambda(lambda, known),
            ILocalFunctionOperation function => Apart(function.Body, Known.Nothing, known),
            ILabeledOperation labeled => Visit(labeled.Operation, Known.Nothing),
            IBranchOperation jump => Jump(jump.Target, known),
            IThrowOperation or IReturnOperation { Kind: not OperationKind.YieldReturn } => Leave(operation, known),
            _ => Evaluate(operation, known),
        };
        return resets[operation].Where(reset => !reset.ComesFirst).Aggregate(known, (state, reset) => Forget(reset.Cause.Path, state));
    }

    private Known VisitAll(IEnumerable<IOperation> operations, Known known) => operations.Aggregate(known, (state, operation) => Visit(operation, state));

    private Known Leave(IOperation exit, Known known)
    {
        VisitAll(exit.ChildOperations, known);
        return Known.Unreachable;
    }

    private Known Jump(ILabelSymbol target, Known known)
    {
        jumps[target] = Arrive(target, known);
        return Known.Unreachable;
    }

    private Known Arrive(ILabelSymbol label, Known known) => jumps.TryGetValue(label, out var jumped) ? jumped.Meet(known) : known;

    private Known Loop(ILoopOperation loop, Known known)
    {
        var start = loop switch
        {
            IForLoopOperation counted => VisitAll(counted.Before, known),
            IForEachLoopOperation each => Visit(each.Collection, known),
            _ => known,
        };
        while (true)
        {
            var (again, done) = Round(loop, start);
            if (start.Paths.All(again.Has))
            {
                return Arrive(loop.ExitLabel, done);
            }

            start = start.Meet(again);
        }
    }

    private (Known Again, Known Done) Round(ILoopOperation loop, Known start)
    {
        if (loop is IWhileLoopOperation { ConditionIsTop: false } repeat)
        {
            return Test(repeat.Condition, Arrive(loop.ContinueLabel, Visit(loop.Body, start)));
        }

        var (enter, done) = loop is IForEachLoopOperation each
            ? (start.With(Filtered(each.Collection, AccessPath.Of(each.LoopControlVariable))), start)
            : Test((loop as IWhileLoopOperation)?.Condition ?? (loop as IForLoopOperation)?.Condition, start);
        var end = Arrive(loop.ContinueLabel, Visit(loop.Body, enter));
        return (loop is IForLoopOperation counted ? VisitAll(counted.AtLoopBottom, end) : end, done);
    }

    private Known Switch(ISwitchOperation choice, Known known)
    {
        var entries = choice.Cases.Select(_ => Known.Unreachable).ToArray();
        foreach (var (clause, section) in choice.Cases.SelectMany((section, index) => section.Clauses.Select(clause => (clause, index))).OrderBy(pair => pair.clause is IDefaultCaseClauseOperation))
        {
            (var taken, known) = clause switch
            {
                IPatternCaseClauseOperation test => Arm(test.Pattern, test.Guard, known),
                ISingleValueCaseClauseOperation single when single.Value.IsNull() => (known, known.With(AccessPath.Of(choice.Value))),
                IDefaultCaseClauseOperation => (known, Known.Unreachable),
                _ => (known, known),
            };
            entries[section] = entries[section].Meet(taken);
        }

        return Arrive(choice.ExitLabel, choice.Cases.Select((section, index) => VisitAll(section.Body, entries[index])).Aggregate(known, (all, end) => all.Meet(end)));
    }

    private Known Switch(ISwitchExpressionOperation choice, Known known)
    {
        var end = Known.Unreachable;
        foreach (var arm in choice.Arms)
        {
            (var taken, known) = Arm(arm.Pattern, arm.Guard, known);
            end = end.Meet(Visit(arm.Value, taken));
        }

        return end;
    }

    private Known Try(ITryOperation attempt, Known known)
    {
        var start = lost.Count;
        var end = Visit(attempt.Body, known);
        foreach (var handler in attempt.Catches)
        {
            var caught = known.Without(lost.Skip(start));
            end = end.Meet(Visit(handler.Handler, Test(handler.Filter, caught).Yes));
        }

        return Apart(attempt.Finally, known.Without(lost.Skip(start)), end);
    }

    /// <summary>Visits code that runs at another time. The code around it keeps only what that cannot undo.</summary>
    private Known Apart(IOperation? code, Known inside, Known around)
    {
        var start = lost.Count;
        Visit(code, inside);
        return around.Without(lost.Skip(start));
    }
}
