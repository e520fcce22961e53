using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Analysis;

/// <summary>Tells where a member is known to have a value. Code written for <c>T</c> cannot take it away.</summary>
internal static class SetValues
{
    /// <summary>Whether the code itself has assigned it.</summary>
    public static bool IsSetBefore(IOperation use, Analyses analyses)
    {
        if (OwnerOf(use) is not { } owner)
        {
            return false;
        }

        var isSet = StatementsBefore(use).Any(statement => Sets(statement, use))
            || IsInitialized(owner, use.Member(), analyses);
        return isSet && KeepsItsValue(owner, analyses);
    }

    /// <summary>Whether it stands behind a condition that an unset value fails, such as <c>x.Size > 0</c>.</summary>
    public static bool IsTestedBefore(IOperation use, Analyses analyses)
    {
        if (OwnerOf(use) is not { } owner)
        {
            return false;
        }

        var conditions = use.Ancestors().Prepend(use).Select(ConditionOf).OfType<IOperation>();
        return conditions.SelectMany(Conjuncts).Any(test => FailsIfUnset(test, use)) && KeepsItsValue(owner, analyses);
    }

    /// <summary>The local or parameter whose member this is.</summary>
    private static IOperation? OwnerOf(IOperation? use) => use switch
    {
        IPropertyReferenceOperation { Arguments.IsEmpty: false } => null,
        IMemberReferenceOperation { Instance: ILocalReferenceOperation or IParameterReferenceOperation } member =>
            member.Instance,
        _ => null,
    };

    private static bool KeepsItsValue(IOperation variable, Analyses analyses) =>
        analyses.References.KeepsItsValue(variable.Symbol()!, variable);

    private static bool IsSamePlace(IOperation other, IOperation use) =>
        OwnerOf(other) is not null && AccessPath.Of(other) == AccessPath.Of(use);

    /// <summary>The statements that have run whenever this does. A local function may be called anywhere.</summary>
    private static IEnumerable<IOperation> StatementsBefore(IOperation use) => use.Ancestors()
        .TakeWhile(outer => outer is not ILocalFunctionOperation)
        .Where(outer => outer.Parent is IBlockOperation block && !block.Operations.OfType<ILabeledOperation>().Any())
        .SelectMany(statement => statement.EarlierSiblings());

    private static bool Sets(IOperation statement, IOperation use) =>
        (statement as IExpressionStatementOperation)?.Operation switch
        {
            IAssignmentOperation assignment => IsSamePlace(assignment.Target, use),
            IIncrementOrDecrementOperation step => IsSamePlace(step.Target, use),
            _ => false,
        };

    private static bool IsInitialized(IOperation owner, ISymbol? member, Analyses analyses) =>
        owner is ILocalReferenceOperation
        && analyses.Origins.OnlyOf(owner)?.AsWritten() is IObjectCreationOperation creation
        && creation.Entries().Any(entry => member.Is(entry.AssignedMember()));

    /// <summary>What must be true for its parent to evaluate it; null if the parent asks nothing.</summary>
    private static IOperation? ConditionOf(IOperation part) => part.Parent switch
    {
        IConditionalOperation choice when choice.WhenTrue == part => choice.Condition,
        IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalAnd } both when both.RightOperand == part =>
            both.LeftOperand,
        _ => null,
    };

    private static IEnumerable<IOperation> Conjuncts(IOperation condition) =>
        condition is IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalAnd } both
            ? Conjuncts(both.LeftOperand).Concat(Conjuncts(both.RightOperand))
            : [condition];

    private static bool FailsIfUnset(IOperation test, IOperation use)
    {
        var ifUnset = new AbstractEvaluator(use, AbstractOperators.DefaultOf(use.Type)) { KnowsScalars = true };
        return TestsDirectly(test, use) && ifUnset.Value(test) == AbstractValue.False;
    }

    /// <summary>A comparison with null does not count: the default failed it, but an unset value now passes.</summary>
    private static bool TestsDirectly(IOperation test, IOperation use) => test is IBinaryOperation comparison
        ? IsSamePlace(comparison.LeftOperand.AsWritten(), use) && Scalars.ValueOf(comparison.RightOperand).IsKnown
        : IsSamePlace(test, use);
}
