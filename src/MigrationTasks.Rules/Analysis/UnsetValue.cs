using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Analysis;

/// <summary>What the old library gave for an unset value, <c>default(T)</c>, and how it compares with other values.</summary>
internal static class UnsetValue
{
    public static string Text(ITypeSymbol type) => type.SpecialType switch
    {
        SpecialType.System_Boolean => "false",
        SpecialType.System_DateTime => "DateTime.MinValue",
        _ => TypeFacts.IsNumber(type) ? "0" : "default",
    };

    /// <summary>A number that lies on the same side of zero as the value lies of its type's default; null if that is unknown.</summary>
    public static double? Rank(IOperation value) => value switch
    {
        { ConstantValue: { HasValue: true, Value: var constant } } => Rank(constant),
        IConversionOperation { OperatorMethod: null } conversion when value.Type.NullableUnderlyingType() is not null && conversion.Operand is not IDefaultValueOperation { Type.IsValueType: false } =>
            conversion.IsImplicit ? Rank(conversion.Operand) : null,
        _ when value.Type.NullableUnderlyingType() is not null => null,
        IDefaultValueOperation or IConversionOperation { Operand: IDefaultValueOperation, OperatorMethod: null } => 0,
        _ when !TypeFacts.IsDate(value.Type) => null,
        IObjectCreationOperation { Arguments.Length: 0 } => 0,
        IFieldReferenceOperation { Field: var field } when TypeFacts.IsDate(field.ContainingType) => field.Name == nameof(DateTime.MinValue) ? 0 : 1,
        _ => IsNearNow(value) ? 1 : null,
    };

    public static double? Rank(object? constant) => constant switch
    {
        null or string => null,
        char character => character,
        _ => Convert.ToDouble(constant, CultureInfo.InvariantCulture),
    };

    public static bool? Holds(double left, BinaryOperatorKind comparison, double right) => comparison switch
    {
        BinaryOperatorKind.Equals => left == right,
        BinaryOperatorKind.NotEquals => left != right,
        BinaryOperatorKind.LessThan => left < right,
        BinaryOperatorKind.LessThanOrEqual => left <= right,
        BinaryOperatorKind.GreaterThan => left > right,
        BinaryOperatorKind.GreaterThanOrEqual => left >= right,
        _ => null,
    };

    /// <summary>The clock's reading, perhaps moved by a span that is taken to be less than two thousand years.</summary>
    private static bool IsNearNow(IOperation? date) => date?.AsWritten() switch
    {
        IPropertyReferenceOperation { Property: var property } reference when TypeFacts.IsDate(property.ContainingType) => property.IsStatic || IsNearNow(reference.Instance),
        IInvocationOperation call => TypeFacts.IsDate(call.TargetMethod.ContainingType) && IsNearNow(call.Instance),
        IBinaryOperation moved => IsNearNow(moved.LeftOperand),
        _ => false,
    };
}
