using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Rules.Editing;

namespace MigrationTasks.Engine.Rewrite;

/// <summary>Tells a person what to write where a change needs a file that is never written.</summary>
internal static class ManualChange
{
    private const int LongestQuote = 160;

    public static string Advice(Change change)
    {
        var isRazor = Path.GetExtension(change.Site.GetLocation().GetMappedLineSpan().Path).ToUpperInvariant() is ".RAZOR" or ".CSHTML";
        var cause = isRazor ? "Razor files are not written" : "it is in generated or excluded code, or outside the repository";
        return Quote(change) is var (before, after)
            ? $"Change '{before}' to '{after}' by hand{(isRazor ? " (an inline @ expression may need parentheses)" : "")}: {cause}."
            : $"Make that change by hand: {cause}.";
    }

    /// <summary>The site before and after, if the whole change is a short stretch of one line.</summary>
    private static (string Before, string After)? Quote(Change change)
    {
        var tree = change.Site.SyntaxTree;
        if (change.Paths.Any(path => path != tree.FilePath))
        {
            return null;
        }

        var text = tree.GetText();
        var composer = new EditComposer(text, change.Edits.Select(edit => (edit, change)));
        var spans = change.Edits.Select(edit => edit.Span).Append(change.Site.Span).ToList();
        var span = TextSpan.FromBounds(spans.Min(part => part.Start), spans.Max(part => part.End));
        if (composer.Overlapping.Count > 0 || !IsShort(text.ToString(span)))
        {
            return null;
        }

        var edited = composer.Render().Text;
        var after = edited.ToString(new(span.Start, span.Length + edited.Length - text.Length));
        return IsShort(after) ? (text.ToString(span), after) : null;
    }

    private static bool IsShort(string code) => code.Length is > 0 and <= LongestQuote && !code.AsSpan().ContainsAny('\r', '\n');
}
