using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Editing;

/// <summary>Adds and removes whole statements and list items, in the layout of the code around them. Comments stay.</summary>
internal static class StatementEdits
{
    /// <summary>Adds a statement before another. The body of an <c>if</c> or a loop gets braces if it has none.</summary>
    public static Change InsertBefore(this Change change, StatementSyntax statement, Snippet code) =>
        change.Replace(statement, $"{code}{change.Separator(statement)}{statement}").EnsureBraces(statement);

    /// <summary>Adds a statement after another, and after any comment that ends its line.</summary>
    public static Change InsertAfter(this Change change, StatementSyntax statement, Snippet code)
    {
        var kept = TextSpan.FromBounds(statement.SpanStart, EndWithComment(statement));
        return change.Replace(kept, $"{kept}{change.Separator(statement)}{code}", statement.SyntaxTree).EnsureBraces(statement);
    }

    public static Change RemoveStatement(this Change change, StatementSyntax statement)
    {
        if (IsEmbedded(statement))
        {
            return change.Replace(statement, "{ }");
        }

        var text = statement.SyntaxTree.GetText();
        return change.Remove(text.WithSpareBlankLine(text.WithOwnSpace(statement.Span)), statement.SyntaxTree);
    }

    /// <summary>Removes an argument or an initializer's entry with its comma.</summary>
    public static Change RemoveListItem(this Change change, SyntaxNode item)
    {
        var text = item.SyntaxTree.GetText();
        var (before, after) = (item.GetFirstToken().GetPreviousToken(), item.GetLastToken().GetNextToken());
        if (after.IsKind(SyntaxKind.CommaToken))
        {
            return change.Remove(text.WithOwnSpace(TextSpan.FromBounds(item.SpanStart, after.Span.End)), item.SyntaxTree);
        }

        // A comma may end an initializer, which keeps this right when the neighbour is removed too.
        if (!before.IsKind(SyntaxKind.CommaToken) || item.Parent is InitializerExpressionSyntax)
        {
            return change.Remove(text.WithOwnSpace(item.Span), item.SyntaxTree);
        }

        return text.IsBlank(before.Span.End, item.SpanStart)
            ? change.Remove(TextSpan.FromBounds(before.SpanStart, item.Span.End), item.SyntaxTree)
            : change.Remove(before.Span, item.SyntaxTree).Remove(item.Span, item.SyntaxTree);
    }

    private static bool IsEmbedded(StatementSyntax statement) => statement.Parent is not (BlockSyntax or SwitchSectionSyntax or GlobalStatementSyntax);

    private static bool HasOwnLine(StatementSyntax statement) => statement.GetFirstToken().StartsLine();

    private static bool EndsInComment(StatementSyntax statement) => statement.GetTrailingTrivia().Any(SyntaxKind.SingleLineCommentTrivia);

    private static int EndWithComment(StatementSyntax statement) =>
        EndsInComment(statement) ? statement.GetTrailingTrivia().First(trivia => trivia.IsKind(SyntaxKind.SingleLineCommentTrivia)).Span.End : statement.Span.End;

    private static string Separator(this Change change, StatementSyntax statement) => HasOwnLine(statement) || EndsInComment(statement)
        ? statement.NewLine() + statement.Indentation() + (HasOwnLine(statement) ? "" : change.Style.IndentUnit)
        : " ";

    private static Change EnsureBraces(this Change change, StatementSyntax statement)
    {
        if (!IsEmbedded(statement))
        {
            return change;
        }

        var tree = statement.SyntaxTree;
        var header = statement.GetFirstToken().GetPreviousToken();
        var newLine = statement.NewLine() + statement.Parent!.Indentation();
        var close = HasOwnLine(statement) || EndsInComment(statement) ? newLine + "}" : " }";
        var open = HasOwnLine(statement) && change.Style.BracesOnOwnLine
            ? (Position: tree.GetText().Lines.GetLineFromPosition(header.Span.End).End, Text: newLine + "{")
            : (Position: header.Span.End, Text: " {");
        return change.Insert(open.Position, open.Text, tree).Insert(EndWithComment(statement), close, tree);
    }
}
