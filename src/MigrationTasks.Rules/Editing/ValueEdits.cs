using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MigrationTasks.Rules.Editing;

/// <summary>Small edits of one expression.</summary>
internal static class ValueEdits
{
    public static Change Unwrap(this Change change, ExpressionSyntax value) =>
        change.Append(value, ".GetValueOrDefault()");

    /// <summary>Goes on from a value with a member access, in parentheses if the value needs them.</summary>
    public static Change Append(this Change change, ExpressionSyntax value, string access)
    {
        var needsParentheses = value is AssignmentExpressionSyntax or CastExpressionSyntax
            or PrefixUnaryExpressionSyntax or PostfixUnaryExpressionSyntax;
        if (needsParentheses)
        {
            return value.Parent is ParenthesizedExpressionSyntax outer
                ? change.Replace(outer, $"{outer}{access}")
                : change.Replace(value, $"({value}){access}");
        }

        // What follows a ?. is no whole expression, and another rule may edit across its start.
        if (value.IsBehindNullCheck())
        {
            var last = value.GetLastToken();
            return change.Replace(last, $"{last}{access}");
        }

        return change.Replace(value, $"{value}{access}");
    }

    /// <summary>Gives a bare <c>null</c> or <c>default</c> its type.</summary>
    public static void GiveType(this Change change, LiteralExpressionSyntax literal, ITypeSymbol type)
    {
        if (!literal.IsKind(SyntaxKind.NullLiteralExpression))
        {
            change.Replace(literal, $"{literal}({type})");
            return;
        }

        var mark = type.IsReferenceType && change.Style.AnnotatesNullability(literal) ? "?" : "";
        change.Replace(literal, $"({type}{mark}){literal}");
    }

    /// <summary>Whether it is the part of a chain that follows <c>?.</c> or <c>?[</c>.</summary>
    public static bool IsBehindNullCheck(this ExpressionSyntax value) =>
        value.GetFirstToken().Parent is MemberBindingExpressionSyntax or BracketedArgumentListSyntax;
}
