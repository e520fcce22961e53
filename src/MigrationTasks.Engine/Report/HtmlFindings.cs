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
    public List<Html> Open() =>
        [.. plan.Findings.Where(finding => finding.Severity != Severity.Note).OrderByDescending(finding => finding.Severity).Select(Card)];

    public List<Html> Notes() => [.. plan.Findings.Where(finding => finding.Severity == Severity.Note).Select(Row)];

    private static Html Source(Finding finding) =>
        $"{Link(finding.Link)}{(finding.RuleId is null ? null : Html.Of($""" <span class="tag">{finding.RuleId}</span>"""))}";

    private static Html? Link(string? link) => Uri.TryCreate(link, UriKind.Absolute, out var uri) && uri.Scheme is "https" or "http"
        ? Html.Of($""" <a href="{uri.AbsoluteUri}" rel="noreferrer">Read more</a>""")
        : null;

    private Html Card(Finding finding)
    {
        var severity = finding.Severity.ToString().ToLowerInvariant();
        var advice = finding.Message.Contains(finding.Code.Advice, StringComparison.Ordinal) ? "" : finding.Code.Advice;
        return $"""
            <article class="finding {severity}" {Marks(finding)}>
            <h3><span class="code">{severity} {finding.Code.Id}</span> <span>{Html.WithCode(finding.Code.Title)}</span>{Place(finding.Location)}</h3>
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

    private Html? Place(FileLocation? location) => location is null
        ? null
        : Html.Of($"""<span class="path">{paths.Of(location.Path)}{(location.Line > 0 ? $":{location.Line}" : "")}</span>""");

    private Html? Excerpt(FileLocation? location) =>
        location is { Line: > 0 } && LinesOf(location.Path).ElementAtOrDefault(location.Line - 1)?.Trim() is { Length: > 0 } line
            ? Html.Of($"<pre>{(line.Length > MaxExcerptLength ? line[..MaxExcerptLength] + "…" : line)}</pre>")
            : null;

    private string[] LinesOf(string path) => sources.TryGetValue(path, out var lines) ? lines : sources[path] = SourceDiff.Lines(TextOf(path));

    private string TextOf(string path)
    {
        if (plan.Files.FirstOrDefault(file => paths.Of(file.Path) == paths.Of(path)) is { } changed)
        {
            return TextFile.From(path, kind == RunKind.Apply ? changed.After : changed.Before ?? []).Text;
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
