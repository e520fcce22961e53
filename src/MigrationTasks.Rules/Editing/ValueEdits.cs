using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MigrationTasks.Rules.Editing;

internal static class ValueEdits
{
    public static Change Unwrap(this Change change, ExpressionSyntax value) => change.Append(value, ".GetValueOrDefault()");

    /// <summary>Goes on from a value with a member access, in parentheses if the value needs them.</summary>
    public static Change Append(this Change change, ExpressionSyntax value, string access) => value switch
    {
        AssignmentExpressionSyntax or PrefixUnaryExpressionSyntax or PostfixUnaryExpressionSyntax or CastExpressionSyntax => value.Parent is ParenthesizedExpressionSyntax outer
            ? change.Replace(outer, $"{outer}{access}")
            : change.Replace(value, $"({value}){access}"),

        // What follows a ?. is no whole expression, and another rule may edit across its start.
        _ when value.IsBehindNullCheck() => change.Replace(value.GetLastToken(), $"{value.GetLastToken()}{access}"),
        _ => change.Replace(value, $"{value}{access}"),
    };

    /// <summary>Whether it is the part of a chain that follows <c>?.</c> or <c>?[</c>.</summary>
    public static bool IsBehindNullCheck(this ExpressionSyntax value) => value.GetFirstToken().Parent is MemberBindingExpressionSyntax or BracketedArgumentListSyntax;

    public static void GiveType(this Change change, LiteralExpressionSyntax literal, ITypeSymbol type)
    {
        var mark = type.IsReferenceType && change.Style.AnnotatesNullability(literal) ? "?" : "";
        change.Replace(literal, literal.IsKind(SyntaxKind.NullLiteralExpression) ? (Snippet)$"({type}{mark}){literal}" : $"{literal}({type})");
    }
}
