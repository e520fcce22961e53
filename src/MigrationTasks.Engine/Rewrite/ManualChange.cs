using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Rules.Editing;

namespace MigrationTasks.Engine.Rewrite;

/// <summary>Tells a person what to write where a change needs a file that is never written.</summary>
internal static class ManualChange
{
    private const int LongestQuote = 160;

    public static string Advice(Change change)
    {
        var isRazor = IsInRazor(change.Site);
        var cause = isRazor
            ? "Razor files are not written"
            : "it is in generated or excluded code, or outside the repository";
        if (QuoteOf(change) is not { } quote)
        {
            return $"Make that change by hand: {cause}.";
        }

        var caveat = isRazor ? " (an inline @ expression may need parentheses)" : "";
        return $"Change '{quote.Before}' to '{quote.After}' by hand{caveat}: {cause}.";
    }

    private static bool IsInRazor(SyntaxNode site)
    {
        var path = site.GetLocation().GetMappedLineSpan().Path;
        return Path.GetExtension(path).ToUpperInvariant() is ".RAZOR" or ".CSHTML";
    }

    /// <summary>The site before and after, if the whole change is a short stretch of one line.</summary>
    private static Quote? QuoteOf(Change change)
    {
        var tree = change.Site.SyntaxTree;
        if (change.Paths.Any(path => path != tree.FilePath))
        {
            return null;
        }

        var text = tree.GetText();
        var composer = new EditComposer(text, AuthoredEdit.Of(change));
        var spans = change.Edits.Select(edit => edit.Span).Append(change.Site.Span).ToList();
        var span = TextSpan.FromBounds(spans.Min(part => part.Start), spans.Max(part => part.End));
        var before = text.ToString(span);
        if (composer.Overlapping.Count > 0 || !IsShort(before))
        {
            return null;
        }

        var edited = composer.Render().Text;
        var growth = edited.Length - text.Length;
        var after = edited.ToString(new(span.Start, span.Length + growth));
        return IsShort(after) ? new(before, after) : null;
    }

    private static bool IsShort(string code) =>
        code.Length is > 0 and <= LongestQuote && !code.AsSpan().ContainsAny('\r', '\n');

    private sealed record Quote(string Before, string After);
}
