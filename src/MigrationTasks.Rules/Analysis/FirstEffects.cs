using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace MigrationTasks.Rules.Analysis;

/// <summary>The first thing that code does, once the statements that do nothing are skipped.</summary>
internal abstract record Effect
{
    public sealed record Runs(IOperation Statement) : Effect;

    public sealed record Returns(AbstractValue Value) : Effect;

    /// <summary>The end of a loop's round.</summary>
    public sealed record Continues(ILabelSymbol Loop) : Effect;

    /// <summary>The end of a construct that is not followed further, such as a <c>try</c>.</summary>
    public sealed record Leaves(IOperation Construct) : Effect;
}

/// <summary>Runs statements under an evaluator's assumption, up to the first that does something.</summary>
internal sealed class FirstEffects(AbstractEvaluator evaluator)
{
    /// <summary>Whether the code around the subject surely does the same for null as for empty.</summary>
    /// <param name="subject">An expression that names the place.</param>
    /// <param name="analyses">Lets it look into the user's methods.</param>
    /// <param name="isLifted">Whether to take the subject as followed by <c>?.</c> instead of a dot.</param>
    public static bool AreSameForNullAndEmpty(IOperation subject, Analyses analyses, bool isLifted = false)
    {
        var ifNull = new AbstractEvaluator(subject, AbstractValue.Null, analyses) { IsLifted = isLifted };
        var ifEmpty = new AbstractEvaluator(subject, AbstractValue.Empty, analyses);
        foreach (var outer in subject.Ancestors())
        {
            if (outer.IsStatement() || outer is IReturnOperation or IExpressionStatementOperation)
            {
                var effect = new FirstEffects(ifNull).Of(outer);
                return effect != new Effect.Runs(outer) && effect == new FirstEffects(ifEmpty).Of(outer);
            }

            var value = ifNull.Value(outer);
            if (value.IsKnown && value == ifEmpty.Value(outer))
            {
                return true;
            }
        }

        return false;
    }

    public Effect Of(IOperation statement) => statement switch
    {
        IBlockOperation { Operations: [var first, ..] } => Of(first),
        IConditionalOperation choice => OfBranch(choice),
        IReturnOperation exit => OfReturn(exit),
        IBranchOperation { BranchKind: BranchKind.Continue } jump => new Effect.Continues(jump.Target),
        _ => IsSkipped(statement) ? After(statement) : new Effect.Runs(statement),
    };

    private bool IsSkipped(IOperation statement) => statement switch
    {
        IBlockOperation or IEmptyOperation or ILocalFunctionOperation => true,
        IForEachLoopOperation loop => evaluator.Value(loop.Collection).IsEmpty,
        IForLoopOperation { Condition: { } condition } => evaluator.Value(condition) == AbstractValue.False,
        IExpressionStatementOperation action => DoesNothing(action.Operation),
        _ => false,
    };

    private Effect After(IOperation statement) => statement.Parent switch
    {
        IBlockOperation when statement.LaterSiblings().FirstOrDefault() is { } next => Of(next),
        IBlockOperation or IConditionalOperation => After(statement.Parent),
        null or IMethodBodyBaseOperation or IAnonymousFunctionOperation or ILocalFunctionOperation =>
            new Effect.Returns(AbstractValue.Void),
        ILoopOperation loop => new Effect.Continues(loop.ContinueLabel),
        var construct => new Effect.Leaves(construct),
    };

    private Effect OfReturn(IReturnOperation exit)
    {
        if (exit.ReturnedValue is not { } result)
        {
            return new Effect.Returns(AbstractValue.Void);
        }

        if (exit.Kind != OperationKind.Return)
        {
            return new Effect.Runs(exit);
        }

        if (evaluator.Value(result) is { IsKnown: true } value)
        {
            return new Effect.Returns(value);
        }

        return AccessPath.Of(result) is { } place && !evaluator.IsMadeFromSubject(result)
            ? new Effect.Returns(new AbstractValue.HeldIn(place))
            : new Effect.Runs(exit);
    }

    private Effect OfBranch(IConditionalOperation choice)
    {
        if (evaluator.Value(choice.Condition).AsBool is { } isTrue)
        {
            return isTrue ? Of(choice.WhenTrue) : OfElse(choice);
        }

        if (!evaluator.IsMadeFromSubject(choice.Condition))
        {
            return new Effect.Runs(choice);
        }

        var effect = Of(choice.WhenTrue);
        return effect == OfElse(choice) ? effect : new Effect.Runs(choice);
    }

    private Effect OfElse(IConditionalOperation choice) =>
        choice.WhenFalse is null ? After(choice) : Of(choice.WhenFalse);

    private bool DoesNothing(IOperation statement) => Awaits.SourceOf(statement) switch
    {
        IInvocationOperation { Arguments: [var items, ..] } call when ActsOnEachItem(call) =>
            evaluator.Value(items.Value).IsEmpty,
        ICompoundAssignmentOperation { OperatorKind: BinaryOperatorKind.Add } sum =>
            evaluator.Value(sum.Value) == AbstractValue.Zero,
        var action => evaluator.Value(action).IsKnown,
    };

    private static bool ActsOnEachItem(IInvocationOperation call) =>
        call.PlatformName() is "AddRange" or "UnionWith" or "WhenAll" or "WaitAll" or "ForEachAsync";
}
