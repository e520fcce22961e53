using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MigrationTasks.Rules.Syntax;

/// <summary>Decides where new code needs parentheses.</summary>
internal static class Precedence
{
    private enum Level
    {
        Assignment,
        Conditional,
        Coalesce,
        Or,
        And,
        BitwiseOr,
        ExclusiveOr,
        BitwiseAnd,
        Equality,
        Relational,
        Shift,
        Additive,
        Multiplicative,
        Switch,
        Unary,
        ConditionalAccess,
        Primary,
    }

    /// <summary>Whether <c>.Member</c> can follow the code as it is.</summary>
    public static bool IsPrimary(string code) => Of(SyntaxFactory.ParseExpression(code)) == Level.Primary;

    public static bool NeedsParentheses(ExpressionSyntax replaced, string code) =>
        Of(SyntaxFactory.ParseExpression(code)) < Required(replaced);

    private static Level Required(ExpressionSyntax child) => child.Parent switch
    {
        MemberAccessExpressionSyntax or InvocationExpressionSyntax or ElementAccessExpressionSyntax
            or PostfixUnaryExpressionSyntax => Level.Primary,
        ConditionalAccessExpressionSyntax => Level.ConditionalAccess,
        PrefixUnaryExpressionSyntax or CastExpressionSyntax or AwaitExpressionSyntax or RangeExpressionSyntax
            or SwitchExpressionSyntax or WithExpressionSyntax => Level.Unary,
        BinaryExpressionSyntax binary when binary.IsKind(SyntaxKind.CoalesceExpression) =>
            binary.Left == child ? Level.Or : Level.Coalesce,
        BinaryExpressionSyntax binary => binary.Left == child ? Of(binary) : Of(binary) + 1,
        IsPatternExpressionSyntax => Level.Shift,
        ConditionalExpressionSyntax conditional when conditional.Condition == child => Level.Or,

        // In an interpolation, a conditional's colon would start the format.
        InterpolationSyntax => Level.Coalesce,
        _ => Level.Assignment,
    };

    private static Level Of(ExpressionSyntax expression) => expression switch
    {
        AssignmentExpressionSyntax or AnonymousFunctionExpressionSyntax or QueryExpressionSyntax
            or ThrowExpressionSyntax => Level.Assignment,
        ConditionalExpressionSyntax => Level.Conditional,
        IsPatternExpressionSyntax => Level.Relational,
        SwitchExpressionSyntax or WithExpressionSyntax or RangeExpressionSyntax => Level.Switch,
        PrefixUnaryExpressionSyntax or CastExpressionSyntax or AwaitExpressionSyntax => Level.Unary,
        ConditionalAccessExpressionSyntax => Level.ConditionalAccess,
        BinaryExpressionSyntax => OfOperator(expression.Kind()),
        _ => Level.Primary,
    };

    private static Level OfOperator(SyntaxKind binary) => binary switch
    {
        SyntaxKind.CoalesceExpression => Level.Coalesce,
        SyntaxKind.LogicalOrExpression => Level.Or,
        SyntaxKind.LogicalAndExpression => Level.And,
        SyntaxKind.BitwiseOrExpression => Level.BitwiseOr,
        SyntaxKind.ExclusiveOrExpression => Level.ExclusiveOr,
        SyntaxKind.BitwiseAndExpression => Level.BitwiseAnd,
        SyntaxKind.EqualsExpression or SyntaxKind.NotEqualsExpression => Level.Equality,
        SyntaxKind.LeftShiftExpression or SyntaxKind.RightShiftExpression => Level.Shift,
        SyntaxKind.UnsignedRightShiftExpression => Level.Shift,
        SyntaxKind.AddExpression or SyntaxKind.SubtractExpression => Level.Additive,
        SyntaxKind.MultiplyExpression or SyntaxKind.DivideExpression => Level.Multiplicative,
        SyntaxKind.ModuloExpression => Level.Multiplicative,
        _ => Level.Relational,
    };
}
