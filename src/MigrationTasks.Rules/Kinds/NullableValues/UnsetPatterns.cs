using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Kinds.NullableValues;

/// <summary>Runs a pattern on the two forms of an unset value. An answer is null where it cannot be told.</summary>
internal static class UnsetPatterns
{
    public static bool TakesNullAsDefault(IPatternOperation pattern) => !BindsNullable(pattern) && MatchesDefault(pattern) == MatchesNull(pattern);

    public static bool MatchesNull(IPatternOperation pattern) => pattern switch
    {
        INegatedPatternOperation not => !MatchesNull(not.Pattern),
        IBinaryPatternOperation { OperatorKind: BinaryOperatorKind.And } both => MatchesNull(both.LeftPattern) && MatchesNull(both.RightPattern),
        IBinaryPatternOperation either => MatchesNull(either.LeftPattern) || MatchesNull(either.RightPattern),
        _ => pattern is IDiscardPatternOperation or IDeclarationPatternOperation { MatchesNull: true } or IConstantPatternOperation { Value.ConstantValue: { HasValue: true, Value: null } },
    };

    public static bool? MatchesDefault(IPatternOperation pattern) => Matches(pattern, TypeFacts.IsDate(pattern.InputType) ? default(DateTime) : 0);

    /// <summary>Whether it has a <c>var</c> that would become nullable with its input.</summary>
    public static bool BindsNullable(IPatternOperation pattern) => pattern switch
    {
        IBinaryPatternOperation both => BindsNullable(both.LeftPattern) || (!Narrows(both.LeftPattern) && BindsNullable(both.RightPattern)),
        _ => pattern is IDeclarationPatternOperation { MatchesNull: true, DeclaredSymbol: not null },
    };

    private static bool Narrows(IPatternOperation pattern) => pattern is IBinaryPatternOperation { OperatorKind: BinaryOperatorKind.And } both
        ? Narrows(both.LeftPattern) || Narrows(both.RightPattern)
        : pattern is IRelationalPatternOperation or IConstantPatternOperation;

    private static bool? Matches(IPatternOperation pattern, object value) => pattern switch
    {
        INegatedPatternOperation not => !Matches(not.Pattern, value),
        IBinaryPatternOperation { OperatorKind: BinaryOperatorKind.And } both => Matches(both.LeftPattern, value) & Matches(both.RightPattern, value),
        IBinaryPatternOperation either => Matches(either.LeftPattern, value) | Matches(either.RightPattern, value),
        IConstantPatternOperation constant => Compare(value, BinaryOperatorKind.Equals, constant.Value),
        IRelationalPatternOperation relation => Compare(value, relation.OperatorKind, relation.Value),
        IRecursivePatternOperation { DeconstructionSubpatterns.IsEmpty: true } parts => parts.PropertySubpatterns.Aggregate((bool?)true, (all, part) => all & MatchesPart(part, value)),
        IDiscardPatternOperation or IDeclarationPatternOperation or ITypePatternOperation => true,
        _ => null,
    };

    private static bool? MatchesPart(IPropertySubpatternOperation part, object whole) =>
        whole is DateTime or TimeSpan && part.Member is IPropertyReferenceOperation { Property.Name: var name } && whole.GetType().GetProperty(name) is { } property
            ? Matches(part.Pattern, property.GetValue(whole))
            : null;

    private static bool? Compare(object value, BinaryOperatorKind comparison, IOperation constant) =>
        UnsetValue.Rank(constant) is { } right ? UnsetValue.Holds(UnsetValue.Rank(value)!.Value, comparison, right) : false;
}
