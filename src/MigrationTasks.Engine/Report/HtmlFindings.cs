using Microsoft.CodeAnalysis;
using MigrationTasks.Engine.Files;
using MigrationTasks.Engine.Model;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Report;

/// <summary>Each finding with its place, its line of source and what to do.</summary>
internal sealed class HtmlFindings(MigrationPlan plan, RunKind kind, ReportPaths paths, HtmlFilters filters)
{
    private const int MaxExcerptLength = 240;

    private readonly Dictionary<string, string[]> sources = [];

    /// <summary>The errors, then the warnings.</summary>
    public List<Html> Open() => [.. plan.OpenFindings().OrderByDescending(finding => finding.Severity).Select(Card)];

    public List<Html> Notes() => [.. plan.Findings.Except(plan.OpenFindings()).Select(Row)];

    public List<Html> Accepted() => [.. plan.Accepted.Select(Row)];

    public List<Html> OfVerification() => [.. plan.Verification?.Findings.Select(Card) ?? []];

    private static Html Source(Finding finding)
    {
        var rule = finding.RuleId is null ? null : Html.Of($" {Html.Tag(finding.RuleId)}");
        return $"{Link(finding.Link)}{rule}";
    }

    private static Html? Link(string? link) =>
        Uri.TryCreate(link, UriKind.Absolute, out var uri) && uri.Scheme is "https" or "http"
            ? Html.Of($""" <a href="{uri.AbsoluteUri}" rel="noreferrer">Read more</a>""")
            : null;

    private Html Card(Finding finding)
    {
        var code = finding.Code;
        var severity = finding.Severity.ToString().ToLowerInvariant();
        var title = Html.WithCode(code.Title);
        var advice = finding.Message.Contains(code.Advice, StringComparison.Ordinal) ? "" : code.Advice;
        return $"""
            <article class="finding {severity}" {Marks(finding)}>
            <h3><span class="code">{severity} {code.Id}</span> <span>{title}</span>{Place(finding.Location)}</h3>
            {Excerpt(finding.Location)}<p>{Html.WithCode(finding.Message)}</p>
            <p class="advice">{Html.WithCode(advice)}{Source(finding)}</p>
            </article>

            """;
    }

    private Html Row(Finding note) => $"""
        <div class="note" {Marks(note)}><span class="code">{note.Code.Id}</span>
        <p>{Html.WithCode(note.Message)}{Source(note)}{Place(note.Location)}</p></div>

        """;

    private Html Marks(Finding finding) => filters.Marks(finding.Projects, [HtmlFilters.RuleOf(finding)]);

    private Html? Place(FileLocation? location)
    {
        if (location is null)
        {
            return null;
        }

        var line = location.Line > 0 ? $":{location.Line}" : "";
        return $"""<span class="path">{paths.Of(location.Path)}{line}</span>""";
    }

    private Html? Excerpt(FileLocation? location)
    {
        if (location is not { Line: > 0 })
        {
            return null;
        }

        var line = LinesOf(location.Path).ElementAtOrDefault(location.Line - 1)?.Trim();
        if (string.IsNullOrEmpty(line))
        {
            return null;
        }

        var excerpt = line.Length > MaxExcerptLength ? line[..MaxExcerptLength] + "…" : line;
        return $"<pre>{excerpt}</pre>";
    }

    private string[] LinesOf(string path)
    {
        if (!sources.TryGetValue(path, out var lines))
        {
            lines = SourceDiff.Lines(TextOf(path));
            sources[path] = lines;
        }

        return lines;
    }

    private string TextOf(string path)
    {
        if (plan.Files.FirstOrDefault(file => paths.Of(file.Path) == paths.Of(path)) is { } changed)
        {
            var content = kind == RunKind.Apply ? changed.After : changed.Before;
            return TextFile.From(path, content ?? []).Text;
        }

        try
        {
            // Build files are not quoted: a feed's settings can hold a password, and reports get shared.
            return Path.GetExtension(path) is ".cs" or ".razor" or ".cshtml" ? TextFile.Read(path).Text : "";
        }
        catch (MigrationException)
        {
            // Generated source has a path but no file.
            return "";
        }
    }
}
