using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Editing;

/// <summary>Puts preprocessor directives around whole lines.</summary>
internal static class DirectiveEdits
{
    /// <summary>The lines of the simple statement or field that holds the node, else of the node itself.</summary>
    public static TextSpan LinesOf(SyntaxNode node) => Widen(node.Ancestors().FirstOrDefault(outer => outer is StatementSyntax or MemberDeclarationSyntax)
        is (ExpressionStatementSyntax or LocalDeclarationStatementSyntax or ReturnStatementSyntax or FieldDeclarationSyntax) and var holder ? holder : node);

    /// <summary>The lines that hold the node, widened until a directive can stand before and after them.</summary>
    public static TextSpan Widen(SyntaxNode node)
    {
        var (first, last) = (node.GetFirstToken(), node.GetLastToken());
        while ((!first.StartsLine() || IsInString(first.GetPreviousToken(), first)) && first.GetPreviousToken() is { RawKind: not 0 } previous)
        {
            first = previous;
        }

        while ((!last.TrailingTrivia.Any(SyntaxKind.EndOfLineTrivia) || IsInString(last, last.GetNextToken())) && last.GetNextToken() is { RawKind: not 0 } next)
        {
            last = next;
        }

        var lines = node.SyntaxTree.GetText().Lines;
        return TextSpan.FromBounds(lines.GetLineFromPosition(first.SpanStart).Start, lines.GetLineFromPosition(Math.Max(last.Span.End, last.FullSpan.End - 1)).End);
    }

    public static Change Surround(this Change change, TextSpan lines, string opening, string closing) =>
        change.Insert(lines.Start, opening + change.Site.NewLine()).Insert(lines.End, change.Site.NewLine() + closing);

    private static bool IsInString(SyntaxToken before, SyntaxToken after) =>
        before.Parent?.AncestorsAndSelf().OfType<InterpolatedStringExpressionSyntax>().Any(text => text.Span.Contains(after.Span)) == true;
}
