using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Editing;

/// <summary>Adds and removes statements and list items, in the layout of the code around them. Comments stay.</summary>
internal static class StatementEdits
{
    /// <summary>Adds a statement before another. The body of an <c>if</c> or a loop gets braces if need be.</summary>
    public static Change InsertBefore(this Change change, StatementSyntax statement, Snippet code)
    {
        change.Replace(statement, $"{code}{Separator(statement, change.Style)}{statement}");
        return change.EnsureBraces(statement);
    }

    /// <summary>Adds a statement after another, and after any comment that ends its line.</summary>
    public static Change InsertAfter(this Change change, StatementSyntax statement, Snippet code)
    {
        var kept = TextSpan.FromBounds(statement.SpanStart, statement.EndWithComment());
        change.Replace(kept, $"{kept}{Separator(statement, change.Style)}{code}", statement.SyntaxTree);
        return change.EnsureBraces(statement);
    }

    public static Change RemoveStatement(this Change change, StatementSyntax statement)
    {
        if (statement.IsEmbedded())
        {
            return change.Replace(statement, "{ }");
        }

        var text = statement.SyntaxTree.GetText();
        return change.Remove(text.WithSpareBlankLine(text.WithOwnSpace(statement.Span)), statement.SyntaxTree);
    }

    /// <summary>Removes an argument or an initializer's entry with its comma.</summary>
    public static Change RemoveListItem(this Change change, SyntaxNode item)
    {
        var tree = item.SyntaxTree;
        var text = tree.GetText();
        var after = item.GetLastToken().GetNextToken();
        if (after.IsKind(SyntaxKind.CommaToken))
        {
            return change.Remove(text.WithOwnSpace(TextSpan.FromBounds(item.SpanStart, after.Span.End)), tree);
        }

        // A comma may end an initializer, which keeps this right when the neighbour is removed too.
        var before = item.GetFirstToken().GetPreviousToken();
        if (!before.IsKind(SyntaxKind.CommaToken) || item.Parent is InitializerExpressionSyntax)
        {
            return change.Remove(text.WithOwnSpace(item.Span), tree);
        }

        return text.IsBlank(before.Span.End, item.SpanStart)
            ? change.Remove(TextSpan.FromBounds(before.SpanStart, item.Span.End), tree)
            : change.Remove(before.Span, tree).Remove(item.Span, tree);
    }

    private static string Separator(StatementSyntax statement, CodeStyle style)
    {
        var newLine = statement.NewLine() + statement.Indentation();
        if (statement.HasOwnLine())
        {
            return newLine;
        }

        return statement.EndsInComment() ? newLine + style.IndentUnit : " ";
    }

    private static Change EnsureBraces(this Change change, StatementSyntax statement)
    {
        if (!statement.IsEmbedded())
        {
            return change;
        }

        var tree = statement.SyntaxTree;
        var endOfHeader = statement.GetFirstToken().GetPreviousToken().Span.End;
        var newLine = statement.NewLine() + statement.Parent!.Indentation();
        if (statement.HasOwnLine() && change.Style.BracesOnOwnLine)
        {
            change.Insert(tree.GetText().Lines.GetLineFromPosition(endOfHeader).End, newLine + "{", tree);
        }
        else
        {
            change.Insert(endOfHeader, " {", tree);
        }

        var close = statement.HasOwnLine() || statement.EndsInComment() ? newLine + "}" : " }";
        return change.Insert(statement.EndWithComment(), close, tree);
    }
}
