using System.Text.RegularExpressions;
using MigrationTasks.Engine.Model;
using static MigrationTasks.Engine.Report.Wording;

namespace MigrationTasks.Engine.Report;

/// <summary>One self-contained page. All of it is markup, so it also reads where scripts are off; the script only filters.</summary>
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
        (this.plan, this.kind) = (plan, kind);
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

    private static Html Section(string id, string heading, IReadOnlyCollection<Html> items) => items.Count == 0 ? Html.Empty : Html.Of($"""
        <section id="{id}"><h2>{heading} <span class="count">{Number(items.Count)}</span></h2>
        <div class="items">{items}</div></section>

        """);

    private Html Body()
    {
        var findings = new HtmlFindings(plan, kind, paths, filters);
        return $"""
            {Header(Verdict.Of(plan, kind))}
            {filters.Controls()}
            <main>
            {Section("packages", "Packages", [.. plan.Packages.Select(Package)])}
            {Section("findings", kind == RunKind.Stopped ? "What stopped the run" : "Left for a person", findings.Open())}
            {Section("notes", "Worth knowing", findings.Notes())}
            {Section("files", "Changed files", Files())}
            <p id="no-match" hidden>Nothing matches these filters.</p>
            </main>
            """;
    }

    private Html Header(Verdict verdict) => $"""
        <header>
        <p class="run"><b>{Name}</b><span class="tag">{kind switch { RunKind.DryRun => "dry run", RunKind.Apply => "applied", _ => "stopped" }}</span>{plan.Recipes.Select(recipe => Html.Of($"""<span class="tag">{recipe}</span>"""))}</p>
        <div class="verdict {verdict.Severity.ToString().ToLowerInvariant()}"><h1>{verdict.Headline}</h1><p>{verdict.Scope}</p></div>
        </header>
        """;

    private Html Package(PackageChange change)
    {
        var renamed = change is { Old: { } old, New: { } @new } && !old.Id.Equals(@new.Id, StringComparison.OrdinalIgnoreCase);
        var target = renamed ? change.New?.ToString() : change.New?.Version;
        return $"""
            <div class="package" {filters.Marks(change.Projects, [])}><b>{(change.Old ?? change.New)?.Id}</b>
            <span class="versions"><span>{change.Old?.Version ?? "added"}</span> → <b>{target ?? "removed"}</b></span><span>{Html.WithCode(change.Reason)}</span></div>

            """;
    }

    private List<Html> Files()
    {
        var edits = 0;
        return [.. plan.Files.Select(file => new HtmlDiff(file, filters).Render(paths.Of(file.Path), unfolded: (edits += file.Edits.Count) <= MaxUnfoldedEdits))];
    }

    [GeneratedRegex(@"\{\{([a-z.]+)\}\}")]
    private static partial Regex Slot();
}
