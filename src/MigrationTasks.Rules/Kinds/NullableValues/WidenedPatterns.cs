using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;

namespace MigrationTasks.Rules.Kinds.NullableValues;

/// <summary>What a pattern does when the value that it tests becomes nullable.</summary>
internal static class WidenedPatterns
{
    public static bool TakesNullAsDefault(IPatternOperation pattern) =>
        !BindsNullable(pattern) && IfDefault(pattern).IsSurely(Matches(pattern, AbstractValue.Null));

    /// <summary>Whether it matched an unset value on the old library: true, false or unknown.</summary>
    public static AbstractValue IfDefault(IPatternOperation pattern) =>
        Matches(pattern, AbstractOperators.DefaultOf(pattern.InputType));

    /// <summary>Whether it has a <c>var</c> that would become nullable with its input.</summary>
    public static bool BindsNullable(IPatternOperation pattern) => pattern switch
    {
        IBinaryPatternOperation { LeftPattern: var left, RightPattern: var right } =>
            BindsNullable(left) || (!Narrows(left) && BindsNullable(right)),
        _ => pattern is IDeclarationPatternOperation { MatchesNull: true, DeclaredSymbol: not null },
    };

    /// <summary>Whether what follows it after <c>and</c> sees the plain type.</summary>
    private static bool Narrows(IPatternOperation pattern) => pattern switch
    {
        IBinaryPatternOperation { OperatorKind: BinaryOperatorKind.And } both =>
            Narrows(both.LeftPattern) || Narrows(both.RightPattern),
        _ => pattern is IRelationalPatternOperation or IConstantPatternOperation,
    };

    private static AbstractValue Matches(IPatternOperation pattern, AbstractValue input) =>
        new AbstractEvaluator(pattern.Tested()!.Unconverted(), input) { KnowsScalars = true }.Matches(pattern);
}
