using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Analysis;

using System.Globalization;

/// <summary>Reads the flags, numbers and dates that an expression states by itself, under no assumption.</summary>
internal static class Scalars
{
    /// <summary>Unknown also for text, and for what is or may be null.</summary>
    public static AbstractValue ValueOf(IOperation value) => value switch
    {
        { ConstantValue: { HasValue: true, Value: var constant } } => OfConstant(constant),
        _ when value.Type.NullableUnderlyingType() is not null => OfNullable(value),
        IDefaultValueOperation or IConversionOperation { Operand: IDefaultValueOperation, OperatorMethod: null } =>
            AbstractOperators.DefaultOf(value.Type),
        _ when value.Type.IsDate() => OfDate(value),
        _ => AbstractValue.Unknown,
    };

    /// <summary>Whether it is surely a value, and surely not its type's default.</summary>
    public static bool IsOtherThanDefault(IOperation value) => ValueOf(value) is { IsKnown: true, IsDefault: false };

    private static AbstractValue OfConstant(object? constant) => constant switch
    {
        null or string => AbstractValue.Unknown,
        bool truth => AbstractValue.Of(truth),
        char character => new AbstractValue.Number(character),
        _ => new AbstractValue.Number(Convert.ToDouble(constant, CultureInfo.InvariantCulture)),
    };

    /// <summary>Only a plain value that the compiler makes nullable is known.</summary>
    private static AbstractValue OfNullable(IOperation value) => value switch
    {
        IConversionOperation { Operand: IDefaultValueOperation { Type.IsValueType: false } } => AbstractValue.Unknown,
        IConversionOperation { IsImplicit: true, OperatorMethod: null } conversion => ValueOf(conversion.Operand),
        _ => AbstractValue.Unknown,
    };

    private static AbstractValue OfDate(IOperation date) => date switch
    {
        IObjectCreationOperation { Arguments.IsEmpty: true } => AbstractValue.Zero,
        IFieldReferenceOperation { Field: var field } when field.ContainingType.IsDate() =>
            field.Name == nameof(DateTime.MinValue) ? AbstractValue.Zero : AbstractValue.Positive,
        _ => IsNearNow(date) ? AbstractValue.Positive : AbstractValue.Unknown,
    };

    /// <summary>The clock's reading, perhaps moved by a span that is taken to be under two thousand years.</summary>
    private static bool IsNearNow(IOperation? date) => date?.AsWritten() switch
    {
        IPropertyReferenceOperation part when part.Property.ContainingType.IsDate() =>
            part.Property.IsStatic || IsNearNow(part.Instance),
        IInvocationOperation call => call.TargetMethod.ContainingType.IsDate() && IsNearNow(call.Instance),
        IBinaryOperation moved => IsNearNow(moved.LeftOperand),
        _ => false,
    };
}
