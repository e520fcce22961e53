using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using MigrationTasks.Rules.Editing;

namespace MigrationTasks.Rules.Syntax;

internal static class Comments
{
    /// <summary>Whether there is a comment or a directive inside the node.</summary>
    public static bool HasComments(this SyntaxNode node) => node.DescendantTrivia().Any(trivia => node.Span.Contains(trivia.Span) && !string.IsNullOrWhiteSpace(trivia.ToFullString()));

    /// <summary>The comments inside a node that its replacement does not carry over, ready to stand before it.</summary>
    public static string LostBy(SyntaxNode node, Snippet replacement) => string.Concat(node.DescendantTrivia()
        .Where(trivia => node.Span.Contains(trivia.Span) && !replacement.Pieces.OfType<SourcePiece>().Any(kept => kept.Span.Contains(trivia.Span)))
        .Select(trivia => trivia.Kind() switch
        {
            SyntaxKind.SingleLineCommentTrivia => trivia + node.NewLine() + node.Indentation(),
            SyntaxKind.MultiLineCommentTrivia => trivia + " ",
            _ => "",
        }));
}
