using MigrationTasks.Engine.Files;
using MigrationTasks.Engine.Plan;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Report;

/// <summary>Each finding with its place, its line of source and what to do.</summary>
internal sealed class HtmlFindings(MigrationPlan plan, RunKind kind, ReportPaths paths, HtmlFilters filters)
{
    private const int MaxExcerptLength = 240;

    private readonly Dictionary<string, string[]> sources = [];

    public List<Html> Of(params Severity[] severities) =>
        [.. severities.SelectMany(severity => plan.Findings.Where(finding => finding.Severity == severity)).Select(Render)];

    private static Html? Link(string? link) => Uri.TryCreate(link, UriKind.Absolute, out var uri) && uri.Scheme is "https" or "http"
        ? Html.Of($""" <a href="{uri.AbsoluteUri}" rel="noreferrer">Read more</a>""")
        : null;

    private Html Render(Finding finding)
    {
        var advice = finding.Message.Contains(finding.Code.Advice, StringComparison.Ordinal) ? "" : finding.Code.Advice;
        return $"""
            <article class="finding {finding.Severity.ToString().ToLowerInvariant()}" {filters.Marks(finding.Projects, [HtmlFilters.RuleOf(finding)])}>
            <h3><span class="code">{finding.Severity.ToString().ToLowerInvariant()} {finding.Code.Id}</span> {finding.Code.Title}{Place(finding.Location)}</h3>
            {Excerpt(finding.Location)}<p>{Html.WithCode(finding.Message)}</p>
            <p class="advice">{Html.WithCode(advice)}{Link(finding.Link)}{(finding.RuleId is null ? null : Html.Of($""" <span class="tag">{finding.RuleId}</span>"""))}</p>
            </article>

            """;
    }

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
