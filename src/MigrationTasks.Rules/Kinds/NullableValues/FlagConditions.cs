using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace MigrationTasks.Rules.Kinds.NullableValues;

/// <summary>A nullable flag in a condition reads best compared with <c>true</c>, which also means the same on the old library.</summary>
internal static class FlagConditions
{
    /// <summary>The expression that the comparison replaces, and its operator; null if the flag is not tested here.</summary>
    public static (ExpressionSyntax Replaced, string Comparison)? For(IOperation read)
    {
        if (read is not { Type.SpecialType: SpecialType.System_Boolean, Syntax: ExpressionSyntax flag } || read is IAssignmentOperation || read.Parent is IConditionalAccessOperation or IConversionOperation)
        {
            return null;
        }

        (ExpressionSyntax Replaced, string Comparison)? test = flag.Ancestors().First(outer => outer is not ParenthesizedExpressionSyntax) switch
        {
            PrefixUnaryExpressionSyntax not when not.IsKind(SyntaxKind.LogicalNotExpression) => (not, "!="),
            BinaryExpressionSyntax binary when binary.Right.IsKind(SyntaxKind.FalseLiteralExpression) && binary.IsKind(SyntaxKind.EqualsExpression) => (binary, "!="),
            BinaryExpressionSyntax binary when binary.Right.IsKind(SyntaxKind.FalseLiteralExpression) && binary.IsKind(SyntaxKind.NotEqualsExpression) => (binary, "=="),
            var user => IsCondition(user, flag) ? (flag, "==") : null,
        };
        return test is var (replaced, _) && !LosesComment(replaced, flag) ? test : null;
    }

    private static bool IsCondition(SyntaxNode user, ExpressionSyntax flag) => user switch
    {
        IfStatementSyntax or WhileStatementSyntax or DoStatementSyntax or ForStatementSyntax or WhenClauseSyntax or WhereClauseSyntax
            or CatchFilterClauseSyntax or LambdaExpressionSyntax => true,
        ConditionalExpressionSyntax choice => choice.Condition.Contains(flag),
        _ => user.Kind() is SyntaxKind.LogicalAndExpression or SyntaxKind.LogicalOrExpression,
    };

    private static bool LosesComment(ExpressionSyntax replaced, ExpressionSyntax kept) => replaced.DescendantTrivia()
        .Any(trivia => replaced.Span.Contains(trivia.Span) && !kept.Span.Contains(trivia.Span) && !string.IsNullOrWhiteSpace(trivia.ToFullString()));
}
