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
    public static TextSpan LinesOf(SyntaxNode node)
    {
        var holder = node.Ancestors().FirstOrDefault(outer => outer is StatementSyntax or MemberDeclarationSyntax);
        var isSimple = holder is ExpressionStatementSyntax or LocalDeclarationStatementSyntax
            or ReturnStatementSyntax or FieldDeclarationSyntax;
        return Widen(isSimple ? holder! : node);
    }

    /// <summary>The lines that hold the node, widened until a directive can stand before and after them.</summary>
    public static TextSpan Widen(SyntaxNode node)
    {
        var first = node.GetFirstToken();
        while (!TakesDirectiveBefore(first) && first.GetPreviousToken() is { RawKind: not 0 } previous)
        {
            first = previous;
        }

        var last = node.GetLastToken();
        while (!TakesDirectiveAfter(last) && last.GetNextToken() is { RawKind: not 0 } next)
        {
            last = next;
        }

        var lines = node.SyntaxTree.GetText().Lines;
        var lastLine = lines.GetLineFromPosition(Math.Max(last.Span.End, last.FullSpan.End - 1));
        return TextSpan.FromBounds(lines.GetLineFromPosition(first.SpanStart).Start, lastLine.End);
    }

    public static Change Surround(this Change change, TextSpan lines, string opening, string closing)
    {
        var newLine = change.Site.NewLine();
        return change.Insert(lines.Start, opening + newLine).Insert(lines.End, newLine + closing);
    }

    private static bool TakesDirectiveBefore(SyntaxToken token) =>
        token.StartsLine() && !AreInOneString(token.GetPreviousToken(), token);

    private static bool TakesDirectiveAfter(SyntaxToken token) =>
        token.TrailingTrivia.Any(SyntaxKind.EndOfLineTrivia) && !AreInOneString(token, token.GetNextToken());

    private static bool AreInOneString(SyntaxToken before, SyntaxToken after)
    {
        var strings = before.Parent?.AncestorsAndSelf().OfType<InterpolatedStringExpressionSyntax>() ?? [];
        return strings.Any(text => text.Span.Contains(after.Span));
    }
}
