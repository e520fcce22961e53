using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Analysis;

/// <summary>An expression that only asks whether a value is null, or whether it is not.</summary>
/// <param name="Test">The comparison, or the <c>is</c>.</param>
/// <param name="IsTrueForNull">Which of the two it asks.</param>
internal sealed record NullTest(IOperation Test, bool IsTrueForNull);

/// <summary>What is done about null right where a value is named.</summary>
internal static class NullTests
{
    /// <summary>Whether this very expression is used in a way that expects null.</summary>
    public static bool IsTestedHere(this IOperation value)
    {
        var outer = value.Outermost();
        return outer.Parent switch
        {
            IBinaryOperation comparison => ComparesWithNull(comparison),
            ICoalesceAssignmentOperation assignment => assignment.Target == outer,
            ICoalesceOperation or IConditionalAccessOperation => true,
            IIsPatternOperation or IIsTypeOperation or IPropertySubpatternOperation => true,
            ISwitchOperation or ISwitchExpressionOperation => true,
            _ => false,
        };
    }

    /// <summary>Null unless all that is done with the value is to ask whether it is null.</summary>
    public static NullTest? AsNullTest(this IOperation value) => value.Consumer() switch
    {
        IBinaryOperation { OperatorKind: BinaryOperatorKind.Equals } test when ComparesWithNull(test) =>
            new(test, IsTrueForNull: true),
        IBinaryOperation { OperatorKind: BinaryOperatorKind.NotEquals } test when ComparesWithNull(test) =>
            new(test, IsTrueForNull: false),
        IIsPatternOperation test => OfPattern(test, test.Pattern),
        _ => null,
    };

    private static bool ComparesWithNull(IBinaryOperation comparison) =>
        comparison.LeftOperand.IsNull() || comparison.RightOperand.IsNull();

    private static NullTest? OfPattern(IOperation test, IPatternOperation pattern) => pattern switch
    {
        IConstantPatternOperation constant when constant.Value.IsNull() => new(test, IsTrueForNull: true),
        IRecursivePatternOperation shape when MatchesAnyValue(shape) => new(test, IsTrueForNull: false),
        INegatedPatternOperation negated when OfPattern(test, negated.Pattern) is { } inner =>
            new(test, !inner.IsTrueForNull),
        _ => null,
    };

    private static bool MatchesAnyValue(IRecursivePatternOperation shape) =>
        shape is { DeclaredSymbol: null, PropertySubpatterns: [], DeconstructionSubpatterns: [] }
        && shape.InputType.Is(shape.MatchedType);
}
