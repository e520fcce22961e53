using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Symbols;
using MigrationTasks.Rules.Templates;

namespace MigrationTasks.Rules.Shapes;

/// <summary>Tells what code does about a value that is null.</summary>
internal static class NullUses
{
    /// <summary>The expression that only asks whether the value is null, or whether it is not.</summary>
    public static (IOperation Test, bool IsNull)? Test(IOperation value) => value.Consumer() switch
    {
        IBinaryOperation { OperatorKind: BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals } test when IsNull(test.LeftOperand) || IsNull(test.RightOperand) =>
            (test, test.OperatorKind == BinaryOperatorKind.Equals),
        IIsPatternOperation test when MatchesNull(test.Pattern) is { } isNull => (test, isNull),
        _ => null,
    };

    /// <summary>Whether a null takes another path than an empty collection, here or through a local variable.</summary>
    public static bool DependsOnNull(IOperation value, SemanticModel model) => WithCopies(value, model).Any(use => IsChecked(use) && !CountsNullAsEmpty(use));

    /// <summary>Whether the code is ready for a null, here or through a local variable.</summary>
    public static bool ExpectsNull(IOperation value, SemanticModel model) => WithCopies(value, model).Any(IsChecked);

    /// <summary>What takes the value, past the conversions that the compiler adds.</summary>
    public static IOperation? Consumer(this IOperation value) => value.Parent is IConversionOperation { IsImplicit: true } conversion ? conversion.Consumer() : value.Parent;

    private static IEnumerable<IOperation> WithCopies(IOperation value, SemanticModel model) => value.Consumer() switch
    {
        IVariableInitializerOperation { Parent: IVariableDeclaratorOperation declarator } => Variables.References(declarator.Symbol, model),
        ISimpleAssignmentOperation { Target: ILocalReferenceOperation target } => Variables.References(target.Local, model),
        _ => [value],
    };

    private static bool IsChecked(IOperation value) => Test(value) is not null || value.Consumer() switch
    {
        ICoalesceOperation coalesce => coalesce.Value.AsWritten() == value,
        IConditionalAccessOperation access => access.Operation == value,
        var other => other is IIsPatternOperation or ISwitchExpressionOperation or ISwitchOperation or IPropertySubpatternOperation or ICoalesceAssignmentOperation,
    };

    private static bool CountsNullAsEmpty(IOperation value) => value.Consumer() switch
    {
        ICoalesceOperation coalesce => IsEmpty(coalesce.WhenNull.AsWritten()),
        IConditionalAccessOperation access => CountsNullAsZero(access),
        _ => false,
    };

    private static bool CountsNullAsZero(IConditionalAccessOperation access) => access.WhenNotNull is IPropertyReferenceOperation { Property.Name: "Count" or "Length" }
        && access.Consumer() switch
        {
            ICoalesceOperation coalesce => coalesce.WhenNull,
            IBinaryOperation { OperatorKind: BinaryOperatorKind.GreaterThan } comparison => comparison.RightOperand,
            _ => null,
        } is { } other && other.AsWritten().ConstantValue.Value is 0;

    private static bool IsEmpty(IOperation value) => value is IObjectCreationOperation { Arguments: [], Initializer: null }
        or IInvocationOperation { TargetMethod: { Name: nameof(Array.Empty), ContainingType.Name: nameof(Array) or nameof(Enumerable) } }
        || value.Syntax is CollectionExpressionSyntax { Elements: [] };

    private static bool IsNull(IOperation operand) => operand.AsWritten().ConstantValue is { HasValue: true, Value: null };

    private static bool? MatchesNull(IPatternOperation pattern) => pattern switch
    {
        IConstantPatternOperation constant when IsNull(constant.Value) => true,
        IRecursivePatternOperation { DeclaredSymbol: null, PropertySubpatterns: [], DeconstructionSubpatterns: [] } any when any.InputType.Equals(any.MatchedType, SymbolEqualityComparer.Default) => false,
        INegatedPatternOperation negated => !MatchesNull(negated.Pattern),
        _ => null,
    };
}
