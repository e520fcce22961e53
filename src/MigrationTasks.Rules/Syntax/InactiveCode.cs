using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace MigrationTasks.Rules.Syntax;

/// <summary>The <c>#if</c> branches that a compilation leaves out, of which only the text is known.</summary>
internal static class InactiveCode
{
    /// <summary>The branches within a node that have the name in them as a word.</summary>
    public static IEnumerable<SyntaxTrivia> Mentioning(string name, SyntaxNode scope) =>
        scope.DescendantTrivia(node => node.ContainsDirectives)
            .Where(trivia => trivia.IsKind(SyntaxKind.DisabledTextTrivia) && scope.Span.Contains(trivia.Span))
            .Where(branch => HasWord(branch.ToString(), name));

    /// <summary>Whether the name stands in a branch that none of these parses of its file has active.</summary>
    public static bool HidesMention(string name, IReadOnlyList<SyntaxTree> files) => files
        .SelectMany(file => Mentioning(name, file.GetRoot()))
        .Any(branch => !files.Any(file => Compiles(file, branch)));

    public static bool IsActive(this SyntaxTree file, int position) =>
        !file.GetRoot().FindTrivia(position).IsKind(SyntaxKind.DisabledTextTrivia);

    private static bool Compiles(SyntaxTree file, SyntaxTrivia branch) =>
        file.FilePath == branch.SyntaxTree!.FilePath && file.IsActive(branch.SpanStart);

    private static bool HasWord(string text, string word) =>
        text.Contains(word) && Regex.IsMatch(text, $@"\b{Regex.Escape(word)}\b");
}
