using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Analysis;

/// <summary>What C#'s operators and the platform's members give for values that are known.</summary>
internal static class AbstractOperators
{
    /// <summary>The negation of null is null.</summary>
    public static AbstractValue Not(AbstractValue operand) =>
        operand.AsBool is { } truth ? AbstractValue.Of(!truth) : operand;

    public static AbstractValue Apply(BinaryOperatorKind kind, AbstractValue left, AbstractValue right) =>
        AbstractValue.Of(kind switch
        {
            BinaryOperatorKind.ConditionalAnd => left.AsBool & right.AsBool,
            BinaryOperatorKind.ConditionalOr => left.AsBool | right.AsBool,
            _ when left is AbstractValue.HeldIn || right is AbstractValue.HeldIn => null,
            _ when kind.IsComparison() => Compare(kind, StandIn(left, right), StandIn(right, left)),
            _ => null,
        });

    public static bool IsComparison(this BinaryOperatorKind kind) =>
        kind is BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals
            or BinaryOperatorKind.LessThan or BinaryOperatorKind.LessThanOrEqual
            or BinaryOperatorKind.GreaterThan or BinaryOperatorKind.GreaterThanOrEqual;

    /// <summary>Whether it is a call of <c>Nullable&lt;T&gt;.GetValueOrDefault()</c>.</summary>
    public static bool UnwrapsNullable(IOperation use) =>
        use is IInvocationOperation { Instance.Type.IsValueType: true, Arguments.IsEmpty: true }
        && use.PlatformName() == "GetValueOrDefault";

    /// <summary>For a nullable type, the default of the type that it wraps.</summary>
    public static AbstractValue DefaultOf(ITypeSymbol? valueType)
    {
        var plain = valueType.NullableUnderlyingType() ?? valueType;
        return plain?.SpecialType == SpecialType.System_Boolean ? AbstractValue.False : AbstractValue.Zero;
    }

    /// <summary>What a member gives for a receiver that is its type's default: a date or a span.</summary>
    public static AbstractValue OnDefault(IOperation use)
    {
        if (use is not IPropertyReferenceOperation { Property: var property }
            || property.ContainingType.FullName() is not ("System.DateTime" or "System.TimeSpan"))
        {
            return AbstractValue.Unknown;
        }

        // The first date is Monday, 1 January of the year 1.
        var isOne = property.Name is "Year" or "Month" or "Day" or "DayOfYear" or "DayOfWeek";
        return isOne ? new AbstractValue.Number(1) : AbstractValue.Zero;
    }

    /// <summary>What a member gives for a receiver that is empty.</summary>
    public static AbstractValue OnEmpty(IOperation use, IOperation receiver)
    {
        if (receiver.Type.IsCollection())
        {
            return OnEmptyCollection(use);
        }

        // A blank object's collections are empty too, unless it was made by a constructor that may fill them.
        var isCollection = use is IPropertyReferenceOperation && use.Type.IsCollection();
        return isCollection && receiver.Unconverted() is not IObjectCreationOperation
            ? AbstractValue.Empty
            : AbstractValue.Unknown;
    }

    private static AbstractValue OnEmptyCollection(IOperation use) => use.PlatformName() switch
    {
        "Count" or "LongCount" or "Length" or "Sum" or "RemoveAll" => AbstractValue.Zero,
        "Any" or "Exists" or "Contains" or "ContainsKey" or "ContainsValue" or "TryGetValue" or "Remove" =>
            AbstractValue.False,
        "All" or "TrueForAll" => AbstractValue.True,
        "Clear" or "ForEach" or "Sort" => AbstractValue.Void,
        "Keys" or "Values" or "Select" or "SelectMany" or "Where" or "OfType" or "Cast" or "Distinct"
            or "Take" or "Skip" or "GroupBy" or "OrderBy" or "OrderByDescending" or "ThenBy" or "ThenByDescending"
            or "AsEnumerable" or "ToList" or "ToArray" or "ToHashSet" or "ToDictionary" or "FindAll" or "ConvertAll" =>
            AbstractValue.Empty,
        "FirstOrDefault" or "LastOrDefault" or "SingleOrDefault" or "Find" or "GetValueOrDefault"
            when FallsBackOnNull(use) => AbstractValue.Null,
        _ => AbstractValue.Unknown,
    };

    private static bool FallsBackOnNull(IOperation lookup) =>
        lookup is IInvocationOperation { Type.IsReferenceType: true } call
        && call.TargetMethod.Parameters.All(parameter => parameter.Name != "defaultValue");

    /// <summary>Against zero or null, one positive number is as good as another. Against the rest it is not.</summary>
    private static AbstractValue StandIn(AbstractValue value, AbstractValue other)
    {
        if (value != AbstractValue.Positive)
        {
            return value;
        }

        return other.IsNull || other == AbstractValue.Zero ? new AbstractValue.Number(1) : AbstractValue.Unknown;
    }

    private static bool? Compare(BinaryOperatorKind kind, AbstractValue left, AbstractValue right) => kind switch
    {
        BinaryOperatorKind.Equals => AreEqual(left, right),
        BinaryOperatorKind.NotEquals => !AreEqual(left, right),
        _ => AreInOrder(kind, left, right),
    };

    private static bool? AreEqual(AbstractValue left, AbstractValue right) =>
        left.IsKnown && right.IsKnown ? left == right : null;

    private static bool? AreInOrder(BinaryOperatorKind kind, AbstractValue left, AbstractValue right)
    {
        if (left.IsNull || right.IsNull)
        {
            return false;
        }

        if (left is not AbstractValue.Number(var first) || right is not AbstractValue.Number(var second))
        {
            return null;
        }

        return kind switch
        {
            BinaryOperatorKind.LessThan => first < second,
            BinaryOperatorKind.LessThanOrEqual => first <= second,
            BinaryOperatorKind.GreaterThan => first > second,
            _ => first >= second,
        };
    }
}
