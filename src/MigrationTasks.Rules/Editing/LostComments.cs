using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Editing;

internal static class LostComments
{
    /// <summary>The comments inside a node that its replacement does not carry over, to stand before it.</summary>
    public static string Of(SyntaxNode node, Snippet replacement)
    {
        var kept = replacement.Pieces.OfType<SourcePiece>().ToList();
        var lost = node.DescendantTrivia()
            .Where(trivia => node.Span.Contains(trivia.Span))
            .Where(trivia => !kept.Exists(piece => piece.Span.Contains(trivia.Span)));
        return string.Concat(lost.Select(trivia => trivia.Kind() switch
        {
            SyntaxKind.SingleLineCommentTrivia => trivia + node.NewLine() + node.Indentation(),
            SyntaxKind.MultiLineCommentTrivia => trivia + " ",
            _ => "",
        }));
    }
}
