using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Editing;

/// <summary>Lays out a block that is written in a statement's place, or after it.</summary>
internal sealed class BlockLayout(StatementSyntax statement, CodeStyle style)
{
    public string NextLine { get; } = statement.NewLine() + statement.Indentation();

    /// <summary>What stands before an opening brace, an <c>else</c> or a <c>catch</c>.</summary>
    public string Gap => style.BracesOnOwnLine ? NextLine : " ";

    /// <summary>The blank line that sets the block off from a statement on the next line.</summary>
    public string SpaceAfter => statement.GetLastToken().GetNextToken() is var next && !next.IsKind(SyntaxKind.CloseBraceToken) && statement.Parent is BlockSyntax
        && next.StartsLine() && !next.LeadingTrivia.SkipWhile(trivia => trivia.IsKind(SyntaxKind.WhitespaceTrivia)).FirstOrDefault().IsKind(SyntaxKind.EndOfLineTrivia)
            ? statement.NewLine()
            : "";

    public Snippet Block(Snippet body) => $"{Gap}{{{NextLine}{style.IndentUnit}{body}{NextLine}}}";
}
