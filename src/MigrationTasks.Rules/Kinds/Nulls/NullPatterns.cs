using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Analysis;

namespace MigrationTasks.Rules.Kinds.Nulls;

/// <summary>How a pattern treats null.</summary>
internal static class NullPatterns
{
    /// <summary>Whether a <c>var</c> pattern hands the value on, null or not.</summary>
    public static bool IsTakenByVarPattern(this IOperation value) => value.Outermost().Parent
        is IIsPatternOperation { Pattern: IDeclarationPatternOperation { MatchesNull: true } }
        or IPropertySubpatternOperation { Pattern: IDeclarationPatternOperation { MatchesNull: true } };

    public static bool DeclaresAVariable(this IPatternOperation pattern) => pattern.DescendantsAndSelf().Any(Declares);

    /// <summary>Whether the pattern is about null, rather than about what the value holds.</summary>
    public static bool AsksForNull(this IPatternOperation pattern) => pattern switch
    {
        INegatedPatternOperation negated => negated.Pattern.AsksForNull(),
        IBinaryPatternOperation binary => binary.LeftPattern.AsksForNull() && binary.RightPattern.AsksForNull(),
        IRecursivePatternOperation shape => shape is { PropertySubpatterns.IsEmpty: true, DeclaredSymbol: null },
        _ => pattern is IConstantPatternOperation or ITypePatternOperation,
    };

    private static bool Declares(IOperation part) => part is IDeclarationPatternOperation { DeclaredSymbol: not null }
        or IRecursivePatternOperation { DeclaredSymbol: not null }
        or IListPatternOperation { DeclaredSymbol: not null };
}
