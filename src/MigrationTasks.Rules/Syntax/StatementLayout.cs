using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MigrationTasks.Rules.Syntax;

/// <summary>Reads how a statement stands among its neighbours.</summary>
internal static class StatementLayout
{
    /// <summary>Whether it is the body of an <c>if</c>, a loop or the like, with no braces around it.</summary>
    public static bool IsEmbedded(this StatementSyntax statement) =>
        statement.Parent is not (BlockSyntax or SwitchSectionSyntax or GlobalStatementSyntax);

    public static bool HasOwnLine(this StatementSyntax statement) => statement.GetFirstToken().StartsLine();

    public static bool EndsInComment(this StatementSyntax statement) =>
        statement.GetTrailingTrivia().Any(SyntaxKind.SingleLineCommentTrivia);

    /// <summary>Its end, or that of a comment that ends its line.</summary>
    public static int EndWithComment(this StatementSyntax statement) => statement.GetTrailingTrivia()
        .Where(trivia => trivia.IsKind(SyntaxKind.SingleLineCommentTrivia))
        .Select(comment => comment.Span.End)
        .DefaultIfEmpty(statement.Span.End)
        .First();
}
