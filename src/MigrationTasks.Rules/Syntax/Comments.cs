using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace MigrationTasks.Rules.Syntax;

internal static class Comments
{
    /// <summary>Whether there is a comment or a directive inside the node.</summary>
    public static bool HasComments(this SyntaxNode node) => node.DescendantTrivia()
        .Any(trivia => node.Span.Contains(trivia.Span) && !string.IsNullOrWhiteSpace(trivia.ToFullString()));

    public static bool IsComment(this SyntaxTrivia trivia) =>
        trivia.Kind() is SyntaxKind.SingleLineCommentTrivia or SyntaxKind.MultiLineCommentTrivia;
}
