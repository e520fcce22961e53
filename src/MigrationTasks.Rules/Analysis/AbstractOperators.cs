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
            BinaryOperatorKind.Equals => AreEqual(left, right),
            BinaryOperatorKind.NotEquals => !AreEqual(left, right),
            _ when kind.IsComparison() => AreInOrder(kind, left, right),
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

    public static AbstractValue DefaultOf(ITypeSymbol valueType) =>
        valueType.SpecialType == SpecialType.System_Boolean ? AbstractValue.False : AbstractValue.Zero;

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
