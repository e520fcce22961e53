using System.Text.RegularExpressions;
using MigrationTasks.Engine.Model;
using static MigrationTasks.Engine.Report.Wording;

namespace MigrationTasks.Engine.Report;

/// <summary>
/// One self-contained page. All of it is markup, so it also reads where scripts are off; the script only filters.
/// </summary>
internal sealed partial class HtmlReport
{
    /// <summary>Files beyond this many edits start folded, which keeps a huge page quick to open.</summary>
    private const int MaxUnfoldedEdits = 300;

    private readonly MigrationPlan plan;
    private readonly RunKind kind;
    private readonly ReportPaths paths;
    private readonly HtmlFilters filters;

    public HtmlReport(MigrationPlan plan, RunKind kind)
    {
        this.plan = plan;
        this.kind = kind;
        paths = new ReportPaths(plan.RootDirectory);
        filters = new HtmlFilters(plan, paths);
    }

    private string Name => Path.GetFileName(plan.EntryPath);

    public string Render() => Slot().Replace(Asset("report.html"), slot => slot.Groups[1].Value switch
    {
        "title" => Html.Of($"{Name}: migration report").ToString(),
        "body" => Body().ToString(),
        var asset => Asset(asset),
    });

    private static string Asset(string name)
    {
        using var reader = new StreamReader(typeof(HtmlReport).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }

    private static Html Section(string id, string heading, IReadOnlyCollection<Html> items)
    {
        if (items.Count == 0)
        {
            return Html.Empty;
        }

        return $"""
            <section id="{id}"><h2>{heading} <span class="count">{Number(items.Count)}</span></h2>
            <div class="items">{items}</div></section>

            """;
    }

    private Html Body()
    {
        var findings = new HtmlFindings(plan, kind, paths, filters);
        var findingsHeading = kind == RunKind.Stopped ? "What stopped the run" : "Left for a person";
        return $"""
            {Header(Verdict.Of(plan, kind))}
            {filters.Controls()}
            <main>
            {Section("verification", "Your build and tests", findings.OfVerification())}
            {Section("packages", "Packages", [.. plan.Packages.Select(Package)])}
            {Section("findings", findingsHeading, findings.Open())}
            {Section("notes", "Worth knowing", findings.Notes())}
            {Section("accepted", "Accepted", findings.Accepted())}
            {Section("files", "Changed files", Files())}
            <p id="no-match" hidden>Nothing matches these filters.</p>
            </main>
            """;
    }

    private Html Header(Verdict verdict)
    {
        var run = kind switch
        {
            RunKind.DryRun => "dry run",
            RunKind.Apply => "applied",
            RunKind.Undone => "applied and undone",
            _ => "stopped",
        };
        var severity = verdict.Severity.ToString().ToLowerInvariant();
        var details = verdict.Uses.Concat(verdict.Details)
            .Select(detail => Html.Of($"""<p class="detail">{detail}</p>"""));
        return $"""
            <header>
            <p class="run"><b>{Name}</b>{Html.Tag(run)}{plan.Recipes.Select(Html.Tag)}</p>
            <div class="verdict {severity}"><h1>{verdict.Headline}</h1><p>{verdict.Scope}</p>{details}</div>
            </header>
            """;
    }

    private Html Package(PackageChange change)
    {
        var source = change.Old?.Version ?? "added";
        var target = change switch
        {
            { New: null } => "removed",
            { Old: null } => change.New.Version,
            _ => Successor(change.Old, change.New),
        };
        return $"""
            <div class="package" {filters.Marks(change.Projects, [])}><b>{(change.Old ?? change.New)?.Id}</b>
            <span class="versions"><span>{source}</span> → <b>{target}</b></span>{Reason(change)}</div>

            """;
    }

    private static Html Reason(PackageChange change) => $"<span>{Html.WithCode(change.Reason)}</span>";

    private List<Html> Files()
    {
        var diffs = new List<Html>();
        var edits = 0;
        foreach (var file in plan.Files)
        {
            edits += file.Edits.Count;
            diffs.Add(new HtmlDiff(file, filters).Render(paths.Of(file.Path), unfolded: edits <= MaxUnfoldedEdits));
        }

        return diffs;
    }

    [GeneratedRegex(@"\{\{([a-z.]+)\}\}")]
    private static partial Regex Slot();
}
