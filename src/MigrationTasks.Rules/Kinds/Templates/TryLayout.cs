using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Kinds.Templates;

/// <summary>Lays out a <c>try</c> at a statement: on lines of its own, or within a line that is shared.</summary>
/// <param name="statement">The statement that it replaces or precedes.</param>
/// <param name="style">The file's style.</param>
/// <param name="clause">The head of the catch clause.</param>
/// <param name="blank">The value that the clause gives.</param>
internal sealed class TryLayout(StatementSyntax statement, CodeStyle style, Snippet clause, Snippet blank)
{
    private readonly BlockLayout lines = new(statement, style);

    public bool IsOnOneLine { get; } = !HasLinesToItself(statement);

    /// <summary>What stands between two statements.</summary>
    public string Separator => IsOnOneLine ? " " : lines.NextLine;

    public string BlankLine => IsOnOneLine ? "" : statement.NewLine();

    public string SpaceAfter => IsOnOneLine ? "" : lines.SpaceAfter;

    /// <param name="target">The text that takes either value.</param>
    /// <param name="attempt">The value that may throw, with its semicolon.</param>
    public Snippet Try(string target, Snippet attempt)
    {
        var gap = IsOnOneLine ? " " : lines.Gap;
        return $"try{Block($"{target}{attempt}")}{gap}{clause}{Block($"{target}{blank};")}";
    }

    private Snippet Block(Snippet body) => IsOnOneLine ? $" {{ {body} }}" : lines.Block(body);

    private static bool HasLinesToItself(StatementSyntax statement)
    {
        var next = statement.GetLastToken().GetNextToken();
        return statement.HasOwnLine() && (next.IsKind(SyntaxKind.None) || next.StartsLine());
    }
}
