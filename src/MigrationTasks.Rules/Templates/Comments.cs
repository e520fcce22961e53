using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using MigrationTasks.Rules.Editing;

namespace MigrationTasks.Rules.Templates;

internal static class Comments
{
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
