using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Patterns;
using MigrationTasks.Rules.Symbols;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Kinds.Builders;

/// <summary>Writes the calls of a builder: on one line where the old code was and still fits, else one to a line, with the old comments.</summary>
internal sealed class ChainWriter(Builders builders, Change change, SourceFile file)
{
    private const int LongestLine = 120;

    private readonly SourceText text = file.Model.SyntaxTree.GetText();

    /// <summary>False where the chain is to give the builder, and not the object.</summary>
    public bool Finishes { get; init; } = true;

    /// <param name="builder">The builder.</param>
    /// <param name="creation">The <c>new</c> that it replaces.</param>
    public Snippet Start(Builder builder, IOperation? creation = null) => $"{TypeSpelling.InPlaceOf(creation, builder.Product, file)}.{builders.Rule.Start}()";

    /// <param name="head">The code that gives the builder.</param>
    /// <param name="routes">What is set.</param>
    /// <param name="replaced">The old code, whose comments are carried over.</param>
    /// <param name="site">Its first expression.</param>
    /// <param name="reopened">The object whose values the builder starts with.</param>
    /// <param name="others">Where the old code becomes several chains, the routes of them all.</param>
    public Snippet Write(Snippet head, IReadOnlyList<Route> routes, TextSpan replaced, IOperation site, (Snippet Code, Builder Builder)? reopened = null, IEnumerable<Route>? others = null)
    {
        List<(int Position, Snippet Code)> links = [(replaced.Start - 1, head), .. Calls(routes, reopened)];
        if (Finishes)
        {
            links.Add((replaced.End, $".{builders.Rule.Finish}()"));
        }

        var comments = CommentsIn(replaced, [.. others ?? routes], routes);
        var flat = Snippet.Join("", links.Select(link => link.Code));
        if (comments.Count == 0 && (routes.Count == 0 || !NeedsLines(flat, replaced, site)))
        {
            return flat;
        }

        var newLine = text.NewLine(replaced.Start) + Indentation(routes, replaced);
        var after = comments.ToLookup(comment => text.StartsLine(comment.SpanStart)
            ? links.FindIndex(link => link.Position > comment.SpanStart) - 1
            : links.FindLastIndex(link => link.Position < comment.SpanStart));
        return Snippet.Join(newLine, links.Select((link, index) =>
            (Snippet)$"{link.Code}{string.Concat(after[index].Select((comment, order) => (order > 0 || text.StartsLine(comment.SpanStart) ? newLine : " ") + comment))}"));
    }

    /// <summary>The comments outside the values that belong to these routes: each to the setting that it ends or stands above.</summary>
    private List<SyntaxTrivia> CommentsIn(TextSpan replaced, IReadOnlyList<Route> all, IReadOnlyList<Route> routes)
    {
        var settings = all.Select(route => route.Setting).OrderBy(setting => setting.Span.Start).ToList();
        Setting? Owner(SyntaxTrivia comment) => text.StartsLine(comment.SpanStart)
            ? settings.Find(setting => setting.Span.Start > comment.SpanStart) ?? settings.LastOrDefault()
            : settings.FindLast(setting => setting.Span.Start < comment.SpanStart) ?? settings.FirstOrDefault();

        return
        [
            .. file.Model.SyntaxTree.GetRoot().DescendantTrivia(replaced)
                .Where(trivia => trivia.Kind() is SyntaxKind.SingleLineCommentTrivia or SyntaxKind.MultiLineCommentTrivia && replaced.Contains(trivia.Span))
                .Where(comment => !all.SelectMany(route => route.Values).Any(value => value.Syntax.Span.Contains(comment.Span)))
                .Where(comment => Owner(comment) is not { } owner || routes.Any(route => route.Setting.Span == owner.Span)),
        ];
    }

    /// <summary>A chain inside another stays on its line.</summary>
    private bool NeedsLines(Snippet flat, TextSpan replaced, IOperation site)
    {
        var line = text.Lines.GetLineFromPosition(replaced.Start);
        var length = flat.Pieces.Sum(piece => (piece as TextPiece)?.Text.Length ?? (piece as SourcePiece)?.Span.Length ?? (piece as TypePiece)?.Type.Name.Length ?? 0);
        var rest = text.ToString(TextSpan.FromBounds(Math.Min(replaced.End, line.End), line.End)).Split(["//"], StringSplitOptions.None)[0].TrimEnd();
        return replaced.End > line.End || (replaced.Start - line.Start + length + rest.Length > LongestLine && !site.Ancestors().Any(builders.Taken.Contains));
    }

    /// <summary>That of the old settings, if they were indented, so that values of several lines still line up.</summary>
    private string Indentation(IReadOnlyList<Route> routes, TextSpan replaced)
    {
        var outer = text.Indentation(replaced.Start);
        return routes.Select(route => route.Setting.Span.Start).Where(start => start > replaced.Start && text.StartsLine(start)).Select(text.Indentation)
            .FirstOrDefault(own => own.Length > outer.Length) ?? outer + file.Style.IndentUnit;
    }

    private IEnumerable<(int Position, Snippet Code)> Calls(IEnumerable<Route> routes, (Snippet Code, Builder Builder)? reopened) => routes
        .GroupBy(route => route.Via is [var part, ..] ? part.Setter : new object())
        .Select(group => (group.First().Setting.Span.Start, group.Key is string ? Nested([.. group], reopened) : Call(group.First())));

    private Snippet Call(Route route) => $".{route.Method}({route.Code ?? Arguments(route)})";

    private Snippet Arguments(Route route)
    {
        var values = route.Values.Select(value => value.Write(change, file)).ToList();
        var items = route.Setting.Kind is not (SettingKind.Pairs or SettingKind.Indexed) ? values : Enumerable.Range(0, values.Count / 2)
            .Select(index => (Key: values[2 * index], Value: values[(2 * index) + 1]))
            .Select(pair => route.Setting.Kind == SettingKind.Pairs ? (Snippet)$"{{ {pair.Key}, {pair.Value} }}" : (Snippet)$"[{pair.Key}] = {pair.Value}");
        return route.Collection is null ? Snippet.Join(", ", items) : (Snippet)$"new {route.Collection} {{ {Snippet.Join(", ", items)} }}";
    }

    /// <summary>On an object that exists, the nested one keeps what it holds.</summary>
    private Snippet Nested(List<Route> routes, (Snippet Code, Builder Builder)? reopened)
    {
        var part = routes[0].Via[0];
        var (head, inner) = (Start(part.Builder), ((Snippet, Builder)?)null);
        if (reopened is var (code, owner) && owner.Product.Find(part.Setter) is [IPropertySymbol held, ..] && builders.CanReopen(part.Builder))
        {
            var mayBeNull = held.NullableAnnotation != NullableAnnotation.NotAnnotated || code.Pieces.Contains(new TextPiece("?"));
            Snippet current = $"{code}.{held.Name}{(mayBeNull ? "?" : "")}";
            head = mayBeNull ? (Snippet)$"({current}.{builders.Rule.Reopen}() ?? {head})" : (Snippet)$"{current}.{builders.Rule.Reopen}()";
            inner = (current, part.Builder);
        }

        var calls = Calls(routes.Select(route => route with { Via = [.. route.Via.Skip(1)] }), inner).Select(call => call.Code);
        return $".{part.Setter}({head}{Snippet.Join("", calls)}.{builders.Rule.Finish}())";
    }
}
