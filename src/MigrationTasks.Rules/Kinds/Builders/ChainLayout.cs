using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Kinds.Builders;

/// <summary>
/// Lays a chain out: on one line where the old code was and it still fits, else one call to a line, with the old
/// comments.
/// </summary>
internal sealed class ChainLayout(Chain chain, SourceFile file)
{
    private const int LongestLine = 120;

    private readonly SourceText text = file.Model.SyntaxTree.GetText();

    private TextSpan Replaced => chain.Replaced;

    public Snippet Arrange(List<Link> links)
    {
        var comments = Comments();
        var flat = Snippet.Join("", links.Select(link => link.Code));
        if (comments.Count == 0 && (chain.Routes.Count == 0 || !NeedsLines(flat)))
        {
            return flat;
        }

        var newLine = text.NewLine(Replaced.Start) + Indentation();
        var commentsAfter = comments.ToLookup(comment => LinkBefore(comment, links));
        var lines = links.Select((link, index) => (Snippet)$"{link.Code}{Write(commentsAfter[index], newLine)}");
        return Snippet.Join(newLine, lines);
    }

    private static bool IsComment(SyntaxTrivia trivia) =>
        trivia.Kind() is SyntaxKind.SingleLineCommentTrivia or SyntaxKind.MultiLineCommentTrivia;

    private static int LengthOf(Piece piece) => piece switch
    {
        TextPiece literal => literal.Text.Length,
        SourcePiece source => source.Span.Length,
        TypePiece named => named.Type.Name.Length,
        _ => 0,
    };

    private bool HasOwnLine(SyntaxTrivia comment) => text.StartsLine(comment.SpanStart);

    /// <summary>The index of the link that a comment is written after.</summary>
    private int LinkBefore(SyntaxTrivia comment, List<Link> links) => HasOwnLine(comment)
        ? links.FindIndex(link => link.Position > comment.SpanStart) - 1
        : links.FindLastIndex(link => link.Position < comment.SpanStart);

    private string Write(IEnumerable<SyntaxTrivia> comments, string newLine) => string.Concat(
        comments.Select((comment, order) => (order > 0 || HasOwnLine(comment) ? newLine : " ") + comment));

    /// <summary>The comments that belong to this chain. Those inside a value go along with the value.</summary>
    private List<SyntaxTrivia> Comments()
    {
        var settings = chain.AllRoutes.Select(route => route.Setting).OrderBy(setting => setting.Span.Start).ToList();
        var values = chain.AllRoutes.SelectMany(route => route.Values).ToList();
        return
        [
            .. file.Model.SyntaxTree.GetRoot().DescendantTrivia(Replaced)
                .Where(trivia => IsComment(trivia) && Replaced.Contains(trivia.Span))
                .Where(comment => !values.Exists(value => value.Syntax.Span.Contains(comment.Span)))
                .Where(comment => SubjectOf(comment, settings) is not { } subject || IsInThisChain(subject)),
        ];
    }

    /// <summary>The setting that a comment stands above, or whose line it ends.</summary>
    private Setting? SubjectOf(SyntaxTrivia comment, List<Setting> settings) => HasOwnLine(comment)
        ? settings.Find(setting => setting.Span.Start > comment.SpanStart) ?? settings.LastOrDefault()
        : settings.FindLast(setting => setting.Span.Start < comment.SpanStart) ?? settings.FirstOrDefault();

    private bool IsInThisChain(Setting setting) => chain.Routes.Any(route => route.Setting.Span == setting.Span);

    private bool NeedsLines(Snippet flat)
    {
        var line = text.Lines.GetLineFromPosition(Replaced.Start);
        if (Replaced.End > line.End)
        {
            return true;
        }

        var restOfLine = text.ToString(TextSpan.FromBounds(Replaced.End, line.End));
        var restOfCode = restOfLine.Split(["//"], StringSplitOptions.None)[0].TrimEnd();
        var length = Replaced.Start - line.Start + flat.Pieces.Sum(LengthOf) + restOfCode.Length;

        // A chain inside another stays on its line.
        return length > LongestLine && !chain.Site.Ancestors().Any(file.State<ChainedCode>().Contains);
    }

    /// <summary>That of the old settings, if they were indented, so that long values still line up.</summary>
    private string Indentation()
    {
        var outer = text.Indentation(Replaced.Start);
        var old = chain.Routes.Select(route => route.Setting.Span.Start)
            .Where(start => start > Replaced.Start && text.StartsLine(start))
            .Select(text.Indentation)
            .FirstOrDefault(own => own.Length > outer.Length);
        return old ?? outer + file.Style.IndentUnit;
    }
}
