using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Analysis;

/// <summary>Tells where a member is known to have a value. Code written for <c>T</c> cannot take it away again.</summary>
internal static class SetValues
{
    /// <summary>Whether the code itself has assigned it.</summary>
    public static bool IsSetBefore(IOperation use, SemanticModel model) => Owner(use) is { } owner
        && (StatementsBefore(use).Any(statement => Sets(statement, use)) || IsInitialized(owner, ((IMemberReferenceOperation)use).Member, model))
        && IsStable(owner, model);

    /// <summary>Whether it stands behind a condition that an unset value fails, such as <c>x.Size > 0</c>.</summary>
    public static bool IsTestedBefore(IOperation use, SemanticModel model) => Owner(use) is { } owner
        && use.Ancestors().Prepend(use).Any(outer => outer.Parent switch
        {
            IConditionalOperation choice => choice.WhenTrue == outer && Proves(choice.Condition, use),
            IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalAnd } both => both.RightOperand == outer && Proves(both.LeftOperand, use),
            _ => false,
        })
        && IsStable(owner, model);

    /// <summary>Whether a local or parameter keeps its first value.</summary>
    public static bool IsStable(ISymbol variable, SemanticModel model) => !Variables.References(variable, model).Any(use => use.IsWritten());

    /// <summary>The statements that have run whenever this does. A local function may be called from anywhere.</summary>
    private static IEnumerable<IOperation> StatementsBefore(IOperation use) => use.Ancestors().TakeWhile(outer => outer is not ILocalFunctionOperation)
        .SelectMany(outer => outer.Parent is IBlockOperation block && !block.Operations.Any(statement => statement is ILabeledOperation)
            ? block.Operations.TakeWhile(statement => statement != outer)
            : []);

    /// <summary>The local or parameter whose member this is.</summary>
    private static ISymbol? Owner(IOperation? use) =>
        use is IMemberReferenceOperation reference and not IPropertyReferenceOperation { Arguments.IsEmpty: false } && reference.Instance.Variable() is { } owner and not IFieldSymbol ? owner : null;

    private static bool IsSame(IOperation? other, IOperation use) =>
        Owner(other).Is(Owner(use)) && ((IMemberReferenceOperation)other!).Member.Is(((IMemberReferenceOperation)use).Member);

    private static bool Proves(IOperation condition, IOperation use) => condition switch
    {
        IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalAnd } both => Proves(both.LeftOperand, use) || Proves(both.RightOperand, use),
        IBinaryOperation test => IsSame(test.LeftOperand.AsWritten(), use) && UnsetValue.Rank(test.RightOperand) is { } limit && UnsetValue.Holds(0, test.OperatorKind, limit) == false,
        _ => IsSame(condition, use),
    };

    private static bool Sets(IOperation statement, IOperation use)
    {
        var effect = (statement as IExpressionStatementOperation)?.Operation;
        return IsSame((effect as IAssignmentOperation)?.Target ?? (effect as IIncrementOrDecrementOperation)?.Target, use);
    }

    private static bool IsInitialized(ISymbol owner, ISymbol member, SemanticModel model) => Variables.Declarator(owner)?.Initializer is { } initializer
        && model.GetOperation(initializer.Value)?.AsWritten() is IObjectCreationOperation creation
        && creation.Entries().Any(entry => member.Is(entry.AssignedMember()));
}
