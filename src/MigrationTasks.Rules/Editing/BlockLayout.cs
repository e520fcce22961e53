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
    public string SpaceAfter => IsFollowedClosely() ? statement.NewLine() : "";

    public Snippet Block(Snippet body) => $"{Gap}{{{NextLine}{style.IndentUnit}{body}{NextLine}}}";

    private bool IsFollowedClosely()
    {
        var next = statement.GetLastToken().GetNextToken();
        if (statement.Parent is not BlockSyntax || next.IsKind(SyntaxKind.CloseBraceToken) || !next.StartsLine())
        {
            return false;
        }

        var firstOnNextLine = next.LeadingTrivia.FirstOrDefault(trivia => !trivia.IsKind(SyntaxKind.WhitespaceTrivia));
        return !firstOnNextLine.IsKind(SyntaxKind.EndOfLineTrivia);
    }
}
