using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.NullableValues;

/// <summary>What the code around a value does when that value becomes nullable.</summary>
internal static class ValueUses
{
    private static readonly HashSet<string> Orderings =
        [nameof(Enumerable.OrderBy), nameof(Enumerable.OrderByDescending), nameof(Enumerable.ThenBy), nameof(Enumerable.ThenByDescending)];

    /// <summary>Whether it still compiles, and does for null what it did for the default.</summary>
    public static bool TakesNullAsDefault(IOperation read)
    {
        var value = Carrier(read);
        return value.Parent switch
        {
            IExpressionStatementOperation or IObjectOrCollectionInitializerOperation or ISimpleAssignmentOperation { Target: IDiscardOperation } => true,
            IBinaryOperation binary => IsLifted(binary) && ComparesTheSame(binary, value),
            ICoalesceOperation coalesce => coalesce.Value == value && UnsetValue.Rank(coalesce.WhenNull) == 0,
            IInvocationOperation { TargetMethod.Name: "GetValueOrDefault", Arguments.IsEmpty: true } call => call.Instance?.Type.NullableUnderlyingType() is not null,
            IIsPatternOperation test => UnsetPatterns.TakesNullAsDefault(test.Pattern),
            ISwitchExpressionOperation choice => choice.Arms.All(arm => UnsetPatterns.TakesNullAsDefault(arm.Pattern)),
            ISwitchOperation choice => choice.Cases.SelectMany(section => section.Clauses).All(TakesNullAsDefault),
            _ => TypeFacts.IsDate(value.Type) && IsSortKey(value),
        };
    }

    /// <summary>Whether it still compiles, and means the same as long as the value is not null.</summary>
    public static bool TakesNullable(IOperation read, WidenedApi api)
    {
        var value = Carrier(read);
        return value.Type.NullableUnderlyingType() is not null || value.Syntax.Parent is InterpolationSyntax || value.Parent switch
        {
            IBinaryOperation binary => IsLifted(binary) && (IsComparison(binary) || (TypeFacts.IsNumber(binary.Type) && TakesNullable(binary, api))),
            IConversionOperation { IsImplicit: true, Parent: IBinaryOperation { Type.SpecialType: SpecialType.System_String } } => true,
            IConversionOperation { OperatorMethod: null } conversion => (!conversion.IsImplicit || conversion.Type?.SpecialType == SpecialType.System_Object) && !WarnsOfNull(value),
            ISimpleAssignmentOperation assignment => api.Contains(assignment.AssignedMember()),
            IArgumentOperation argument => api.Contains(argument.Parameter),
            IIsPatternOperation test => !UnsetPatterns.BindsNullable(test.Pattern),
            _ => false,
        };
    }

    /// <summary>Whether it compares with null what could not be null.</summary>
    public static bool IsNullCheck(IOperation read) => read.Parent is IConversionOperation { IsImplicit: true, Parent: IBinaryOperation test }
        && test.OperatorKind is BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals
        && test.ChildOperations.Any(side => side.AsWritten().ConstantValue is { HasValue: true, Value: null });

    /// <summary>
    /// Whether it is the whole of a tree such as <c>x => x.Size</c> that takes any type. Mappers, validators and test tools
    /// read the member from such a tree, and refuse anything else in it. Queries evaluate theirs.
    /// </summary>
    public static bool IsMemberSelector(IOperation read)
    {
        var isBoxed = read.Parent is IConversionOperation { IsImplicit: true, Type.SpecialType: SpecialType.System_Object };
        return read is IMemberReferenceOperation && OperationTree.ArgumentReturning(isBoxed ? read.Parent! : read) is { Parent: IInvocationOperation call, Parameter: { } parameter }
            && parameter.OriginalDefinition.Type is INamedTypeSymbol { TypeArguments: [INamedTypeSymbol { DelegateInvokeMethod.ReturnType: var result }] } tree
            && tree.FullName() == "System.Linq.Expressions.Expression"
            && (isBoxed || (result is ITypeParameterSymbol { TypeParameterKind: TypeParameterKind.Method } && !HasTypeArguments(call)))
            && !call.Arguments[0].Parameter!.Type.WithBases().Any(type => type.FullName() == "System.Linq.IQueryable");
    }

    /// <summary>Whether it is what a LINQ ordering compares by itself. Null sorts first, as the first date did.</summary>
    public static bool IsSortKey(IOperation value) => OperationTree.ArgumentReturning(value)?.Parent is IInvocationOperation { Arguments.Length: 2, TargetMethod: var method } call
        && Orderings.Contains(method.Name) && method.ContainingNamespace.FullName() == "System.Linq" && !HasTypeArguments(call);

    public static bool IsComparison(IBinaryOperation binary) => UnsetValue.Holds(0, binary.OperatorKind, 0) is not null;

    /// <summary>The outermost expression that is the same value: behind <c>?.</c>, or converted in a way that passes null on.</summary>
    private static IOperation Carrier(IOperation value) => value.Parent switch
    {
        IConditionalAccessOperation access when access.WhenNotNull == value => Carrier(access),
        IConversionOperation { OperatorMethod: null, Type.IsValueType: true } conversion
            when conversion.Type.NullableUnderlyingType() is not null || (conversion.IsImplicit && TypeFacts.IsNumber(conversion.Type)) => Carrier(conversion),
        _ => value,
    };

    /// <summary>The compiler may not know what we know, and would warn of a cast or a box.</summary>
    private static bool WarnsOfNull(IOperation value) => value.SemanticModel!.GetNullableContext(value.Syntax.SpanStart).WarningsEnabled();

    private static bool HasTypeArguments(IInvocationOperation call) =>
        call.Syntax is InvocationExpressionSyntax { Expression: var callee } && callee.GetLastToken().Parent is TypeArgumentListSyntax;

    private static bool IsLifted(IBinaryOperation binary) => binary.OperatorMethod is null or { ContainingType.SpecialType: SpecialType.System_DateTime or SpecialType.System_Decimal };

    /// <summary>A lifted comparison with null is false, except for <c>!=</c>.</summary>
    private static bool ComparesTheSame(IBinaryOperation binary, IOperation value)
    {
        var isLeft = binary.LeftOperand == value;
        if (UnsetValue.Rank(isLeft ? binary.RightOperand : binary.LeftOperand) is not { } other)
        {
            // The first date is later than none.
            return TypeFacts.IsDate(value.Type) && binary.OperatorKind == (isLeft ? BinaryOperatorKind.GreaterThan : BinaryOperatorKind.LessThan);
        }

        return UnsetValue.Holds(isLeft ? 0 : other, binary.OperatorKind, isLeft ? other : 0) == (binary.OperatorKind == BinaryOperatorKind.NotEquals);
    }

    private static bool TakesNullAsDefault(ICaseClauseOperation clause) => clause switch
    {
        IPatternCaseClauseOperation label => UnsetPatterns.TakesNullAsDefault(label.Pattern),
        ISingleValueCaseClauseOperation label => UnsetValue.Rank(label.Value) is not (null or 0),
        _ => true,
    };
}
