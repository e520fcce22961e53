using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Editing;

/// <summary>Adds and removes the entries of object initializers.</summary>
internal static class InitializerEdits
{
    /// <summary>Adds a last entry to a <c>new</c>, which gets an initializer if it has none.</summary>
    public static Change AddEntry(this Change change, BaseObjectCreationExpressionSyntax creation, Snippet entry) =>
        creation.Initializer switch
        {
            null => change.Insert(creation.Span.End, $" {{ {entry} }}"),
            { Expressions: [.., var last] } => change.AddEntryAfter(last, entry),
            var empty => change.Replace(empty, $"{{ {entry} }}"),
        };

    /// <summary>Adds an entry in the layout of the one before it, which keeps its comment.</summary>
    public static Change AddEntryAfter(this Change change, SyntaxNode previous, Snippet entry)
    {
        if (!previous.GetFirstToken().StartsLine() || !previous.Parent!.GetLastToken().StartsLine())
        {
            return change.Replace(previous, $"{previous}, {entry}");
        }

        var next = previous.GetLastToken().GetNextToken();
        var hasComma = next.IsKind(SyntaxKind.CommaToken);
        var end = EndOfLineAfter(hasComma ? next : previous.GetLastToken());
        var restOfLine = TextSpan.FromBounds(previous.Span.End, end);
        var newLine = previous.NewLine() + previous.Indentation();
        var code = hasComma
            ? (Snippet)$"{previous}{restOfLine}{newLine}{entry},"
            : $"{previous},{restOfLine}{newLine}{entry}";
        return change.Replace(TextSpan.FromBounds(previous.SpanStart, end), code);
    }

    /// <summary>Removes an entry, and leaves no empty initializer and no final comma that was not there.</summary>
    /// <param name="change">The change.</param>
    /// <param name="entry">The entry.</param>
    /// <param name="stays">Tells the entries that no other change removes.</param>
    public static Change RemoveEntry(this Change change, SyntaxNode entry, Func<SyntaxNode, bool> stays)
    {
        var list = (InitializerExpressionSyntax)entry.Parent!;
        var lastToStay = list.Expressions.LastOrDefault(other => other != entry && stays(other));
        if (lastToStay is null && list.Parent is BaseObjectCreationExpressionSyntax creation && !list.HasComments())
        {
            var initializer = TextSpan.FromBounds(list.GetFirstToken().GetPreviousToken().Span.End, list.Span.End);
            return change.Replace(initializer, creation.ArgumentList is null ? "()" : "");
        }

        var endsInComma = list.Expressions.SeparatorCount == list.Expressions.Count;
        if (lastToStay is not null && entry == list.Expressions.Last() && !endsInComma)
        {
            change.Remove(lastToStay.GetLastToken().GetNextToken().Span);
        }

        return change.RemoveListItem(entry);
    }

    private static int EndOfLineAfter(SyntaxToken token) => token.TrailingTrivia
        .Where(trivia => !trivia.IsKind(SyntaxKind.EndOfLineTrivia))
        .Select(trivia => trivia.Span.End)
        .DefaultIfEmpty(token.Span.End)
        .Last();
}
