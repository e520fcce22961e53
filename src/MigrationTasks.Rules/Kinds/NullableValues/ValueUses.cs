using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.NullableValues;

/// <summary>What the code around a value does when that value becomes nullable.</summary>
internal static class ValueUses
{
    /// <summary>Whether it still compiles, and does for null what it did for the default.</summary>
    public static bool TakesNullAsDefault(IOperation read)
    {
        var value = Carrier(read);
        return value.Parent switch
        {
            IExpressionStatementOperation or IObjectOrCollectionInitializerOperation => true,
            ISimpleAssignmentOperation { Target: IDiscardOperation } => true,
            IBinaryOperation binary => IsLifted(binary) && ComparesTheSame(binary, value),
            ICoalesceOperation coalesce => coalesce.Value == value && Scalars.ValueOf(coalesce.WhenNull).IsDefault,
            IInvocationOperation call => AbstractOperators.UnwrapsNullable(call),
            IIsPatternOperation test => WidenedPatterns.TakesNullAsDefault(test.Pattern),
            ISwitchExpressionOperation choice =>
                choice.Arms.All(arm => WidenedPatterns.TakesNullAsDefault(arm.Pattern)),
            ISwitchOperation choice => choice.Cases.SelectMany(section => section.Clauses).All(TakesNullAsDefault),

            // Null sorts first, as the first date did.
            _ => value.Type.IsDate() && value.IsSortKey(),
        };
    }

    /// <summary>Whether it still compiles, and means the same as long as the value is not null.</summary>
    public static bool TakesNullable(IOperation read, WidenedApi api)
    {
        var value = Carrier(read);
        if (value.Type.NullableUnderlyingType() is not null || value.Syntax.Parent is InterpolationSyntax)
        {
            return true;
        }

        return value.Parent switch
        {
            IBinaryOperation binary when !IsLifted(binary) => false,
            IBinaryOperation binary when binary.OperatorKind.IsComparison() => true,
            IBinaryOperation arithmetic => arithmetic.Type.IsNumber() && TakesNullable(arithmetic, api),
            IConversionOperation conversion when IsConcatenated(conversion) => true,
            IConversionOperation conversion => IsCastOrBox(conversion) && !WarnsOfNull(value),
            ISimpleAssignmentOperation assignment => api.Contains(assignment.AssignedMember()),
            IArgumentOperation argument => api.Contains(argument.Parameter),
            IIsPatternOperation test => !WidenedPatterns.BindsNullable(test.Pattern),
            _ => false,
        };
    }

    /// <summary>Whether it compares with null what could not be null.</summary>
    public static bool IsNullCheck(IOperation read) =>
        read.Parent is IConversionOperation { IsImplicit: true, Parent: IBinaryOperation test }
        && test.OperatorKind is BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals
        && test.ChildOperations.Any(side => side.AsWritten().ConstantValue is { HasValue: true, Value: null });

    /// <summary>
    /// Whether it is the whole of a tree such as <c>x => x.Size</c> that takes any type. Mappers, validators and test
    /// tools read the member from such a tree, and refuse anything else in it. Queries evaluate theirs.
    /// </summary>
    public static bool IsMemberSelector(IOperation read)
    {
        var isBoxed = read.Parent
            is IConversionOperation { IsImplicit: true, Type.SpecialType: SpecialType.System_Object };
        var body = isBoxed ? read.Parent! : read;
        if (read is not IMemberReferenceOperation
            || body.ArgumentReturning() is not { Parent: IInvocationOperation call, Parameter: { } parameter }
            || ResultOfTree(parameter.OriginalDefinition.Type) is not { } result)
        {
            return false;
        }

        var isInferred = result is ITypeParameterSymbol { TypeParameterKind: TypeParameterKind.Method }
            && call.WrittenTypeArguments() is null;
        return (isBoxed || isInferred) && !IsQuery(call);
    }

    /// <summary>The <c>R</c> of <c>Expression&lt;Func&lt;T, R&gt;&gt;</c>; null for any other type.</summary>
    private static ITypeSymbol? ResultOfTree(ITypeSymbol type) =>
        type is INamedTypeSymbol { TypeArguments: [INamedTypeSymbol function] }
        && type.FullName() == "System.Linq.Expressions.Expression"
            ? function.DelegateInvokeMethod?.ReturnType
            : null;

    private static bool IsQuery(IInvocationOperation call) =>
        call.Arguments[0].Parameter!.Type.WithBases().Any(type => type.FullName() == "System.Linq.IQueryable");

    /// <summary>The outermost expression that is the same value: behind <c>?.</c>, or converted.</summary>
    private static IOperation Carrier(IOperation value) => value.Parent switch
    {
        IConditionalAccessOperation access when access.WhenNotNull == value => Carrier(access),
        IConversionOperation { OperatorMethod: null } conversion when PassesNullOn(conversion) => Carrier(conversion),
        _ => value,
    };

    private static bool PassesNullOn(IConversionOperation conversion) =>
        conversion.Type.NullableUnderlyingType() is not null || (conversion.IsImplicit && conversion.Type.IsNumber());

    private static bool IsConcatenated(IConversionOperation conversion) =>
        conversion is { IsImplicit: true, Parent: IBinaryOperation { Type.SpecialType: SpecialType.System_String } };

    private static bool IsCastOrBox(IConversionOperation conversion) => conversion.OperatorMethod is null
        && (!conversion.IsImplicit || conversion.Type?.SpecialType == SpecialType.System_Object);

    /// <summary>The compiler may not know what we know, and would warn of a cast or a box.</summary>
    private static bool WarnsOfNull(IOperation value) =>
        value.SemanticModel!.GetNullableContext(value.Syntax.SpanStart).WarningsEnabled();

    private static bool IsLifted(IBinaryOperation binary) => binary.OperatorMethod
        is null or { ContainingType.SpecialType: SpecialType.System_DateTime or SpecialType.System_Decimal };

    private static bool ComparesTheSame(IBinaryOperation binary, IOperation value)
    {
        var kind = binary.OperatorKind;
        if (!kind.IsComparison())
        {
            return false;
        }

        var isLeft = binary.LeftOperand == value;
        var other = Scalars.ValueOf(isLeft ? binary.RightOperand : binary.LeftOperand);
        if (!other.IsKnown)
        {
            // The first date is later than no other, and neither is null.
            var isLater = isLeft ? BinaryOperatorKind.GreaterThan : BinaryOperatorKind.LessThan;
            return value.Type.IsDate() && kind == isLater;
        }

        return OutcomeFor(AbstractOperators.DefaultOf(value.Type)).IsSurely(OutcomeFor(AbstractValue.Null));

        AbstractValue OutcomeFor(AbstractValue unset) =>
            isLeft ? AbstractOperators.Apply(kind, unset, other) : AbstractOperators.Apply(kind, other, unset);
    }

    private static bool TakesNullAsDefault(ICaseClauseOperation clause) => clause switch
    {
        IPatternCaseClauseOperation label => WidenedPatterns.TakesNullAsDefault(label.Pattern),
        ISingleValueCaseClauseOperation label => Scalars.IsOtherThanDefault(label.Value),
        _ => true,
    };
}
