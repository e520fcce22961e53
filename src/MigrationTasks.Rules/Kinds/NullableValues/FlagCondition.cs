using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace MigrationTasks.Rules.Kinds.NullableValues;

/// <summary>
/// A nullable flag in a condition reads best compared with <c>true</c>, which also means the same on the old library.
/// </summary>
/// <param name="Replaced">The expression that the comparison replaces.</param>
/// <param name="Operator">The comparison's.</param>
internal sealed record FlagCondition(ExpressionSyntax Replaced, string Operator)
{
    /// <summary>Null if it is no flag, or is not tested here.</summary>
    public static FlagCondition? For(IOperation read)
    {
        if (!IsPlainFlag(read) || read.Syntax is not ExpressionSyntax flag)
        {
            return null;
        }

        var condition = Around(flag);
        return condition is null || LosesComment(condition.Replaced, flag) ? null : condition;
    }

    private static bool IsPlainFlag(IOperation read) => read.Type?.SpecialType == SpecialType.System_Boolean
        && read is not IAssignmentOperation
        && read.Parent is not (IConditionalAccessOperation or IConversionOperation);

    private static FlagCondition? Around(ExpressionSyntax flag) =>
        flag.Ancestors().First(outer => outer is not ParenthesizedExpressionSyntax) switch
        {
            PrefixUnaryExpressionSyntax not when not.IsKind(SyntaxKind.LogicalNotExpression) => new(not, "!="),
            BinaryExpressionSyntax test when ComparesWithFalse(test, SyntaxKind.EqualsExpression) => new(test, "!="),
            BinaryExpressionSyntax test when ComparesWithFalse(test, SyntaxKind.NotEqualsExpression) => new(test, "=="),
            var user => IsCondition(user, flag) ? new(flag, "==") : null,
        };

    private static bool ComparesWithFalse(BinaryExpressionSyntax test, SyntaxKind comparison) =>
        test.IsKind(comparison) && test.Right.IsKind(SyntaxKind.FalseLiteralExpression);

    private static bool IsCondition(SyntaxNode user, ExpressionSyntax flag) => user switch
    {
        IfStatementSyntax or WhileStatementSyntax or DoStatementSyntax or ForStatementSyntax => true,
        WhenClauseSyntax or WhereClauseSyntax or CatchFilterClauseSyntax or LambdaExpressionSyntax => true,
        ConditionalExpressionSyntax choice => choice.Condition.Contains(flag),
        _ => user.Kind() is SyntaxKind.LogicalAndExpression or SyntaxKind.LogicalOrExpression,
    };

    private static bool LosesComment(ExpressionSyntax replaced, ExpressionSyntax kept) => replaced.DescendantTrivia()
        .Where(trivia => replaced.Span.Contains(trivia.Span) && !kept.Span.Contains(trivia.Span))
        .Any(trivia => !string.IsNullOrWhiteSpace(trivia.ToFullString()));
}
