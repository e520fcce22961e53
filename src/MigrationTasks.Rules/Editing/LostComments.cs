using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Editing;

internal static class LostComments
{
    /// <summary>The comments inside a node that its replacement does not carry over, ready to stand before it.</summary>
    public static string Of(SyntaxNode node, Snippet replacement) => string.Concat(node.DescendantTrivia()
        .Where(trivia => node.Span.Contains(trivia.Span) && !replacement.Pieces.OfType<SourcePiece>().Any(kept => kept.Span.Contains(trivia.Span)))
        .Select(trivia => trivia.Kind() switch
        {
            SyntaxKind.SingleLineCommentTrivia => trivia + node.NewLine() + node.Indentation(),
            SyntaxKind.MultiLineCommentTrivia => trivia + " ",
            _ => "",
        }));
}
