using MigrationTasks.Engine.Model;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Report;

/// <summary>The page's filters by project and rule. Elements name those by number, so that any name is safe in a list.</summary>
internal sealed class HtmlFilters(MigrationPlan plan, ReportPaths paths)
{
    private readonly List<string> projects =
    [
        .. plan.Files.SelectMany(file => file.Projects)
            .Concat(plan.Findings.SelectMany(finding => finding.Projects))
            .Concat(plan.Packages.SelectMany(package => package.Projects))
            .Select(paths.Of).Distinct().Order(StringComparer.Ordinal),
    ];

    private readonly List<(string Id, int Count)> rules =
    [
        .. plan.Files.SelectMany(file => file.Edits).Select(edit => edit.RuleId).Concat(plan.Findings.Select(RuleOf))
            .GroupBy(id => id, (id, uses) => (id, uses.Count())).OrderBy(rule => rule.id, StringComparer.Ordinal),
    ];

    public static string RuleOf(Finding finding) => finding.RuleId ?? finding.Code.Id;

    public Html Marks(IEnumerable<string> ofProjects, IEnumerable<string> ofRules) =>
        $"data-projects=\"{string.Join(' ', ofProjects.Select(project => projects.IndexOf(paths.Of(project))))}\" {Marks(ofRules)}";

    public Html Marks(IEnumerable<string> ofRules) =>
        $"data-rules=\"{string.Join(' ', ofRules.Distinct().Select(id => rules.FindIndex(rule => rule.Id == id)))}\"";

    public Html Controls() => rules.Count == 0 ? Html.Empty : Html.Of($"""
        <nav id="filters" aria-label="Filters" hidden>
        <select id="project" aria-label="Project"><option value="">All projects</option>{projects.Select(Option)}</select>
        <select id="rule" aria-label="Rule"><option value="">All rules</option>{rules.Select(rule => $"{rule.Id} ({Wording.Number(rule.Count)})").Select(Option)}</select>
        <input id="path" type="search" placeholder="Filter by path" aria-label="Path">
        <button id="unfold" type="button">Unfold all</button><button id="fold" type="button">Fold all</button>
        </nav>
        """);

    private static Html Option(string label, int index) => $"""<option value="{index}">{label}</option>""";
}
