using MigrationTasks.Engine.Model;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Report;

/// <summary>The page's filters. Elements name projects and rules by number, so any name is safe in a list.</summary>
internal sealed class HtmlFilters(MigrationPlan plan, ReportPaths paths)
{
    private readonly List<string> projects = ProjectsOf(plan, paths);
    private readonly List<(string Id, int Count)> rules = RulesOf(plan);

    public static string RuleOf(Finding finding) => finding.RuleId ?? finding.Code.Id;

    public Html Marks(IEnumerable<string> ofProjects, IEnumerable<string> ofRules)
    {
        var numbers = ofProjects.Select(project => projects.IndexOf(paths.Of(project)));
        return $"data-projects=\"{string.Join(' ', numbers)}\" {Marks(ofRules)}";
    }

    public Html Marks(IEnumerable<string> ofRules)
    {
        var numbers = ofRules.Distinct().Select(id => rules.FindIndex(rule => rule.Id == id));
        return $"data-rules=\"{string.Join(' ', numbers)}\"";
    }

    public Html Controls()
    {
        if (rules.Count == 0)
        {
            return Html.Empty;
        }

        var projectOptions = projects.Select(Option);
        var ruleOptions = rules.Select(rule => $"{rule.Id} ({Wording.Number(rule.Count)})").Select(Option);
        return $"""
            <nav id="filters" aria-label="Filters" hidden>
            <select id="project" aria-label="Project"><option value="">All projects</option>{projectOptions}</select>
            <select id="rule" aria-label="Rule"><option value="">All rules</option>{ruleOptions}</select>
            <input id="path" type="search" placeholder="Filter by path" aria-label="Path">
            <button id="unfold" type="button">Unfold all</button><button id="fold" type="button">Fold all</button>
            </nav>
            """;
    }

    private static List<string> ProjectsOf(MigrationPlan plan, ReportPaths paths)
    {
        var named = plan.Files.SelectMany(file => file.Projects)
            .Concat(FindingsOf(plan).SelectMany(finding => finding.Projects))
            .Concat(plan.Packages.SelectMany(package => package.Projects));
        return [.. named.Select(paths.Of).Distinct().Order(StringComparer.Ordinal)];
    }

    private static List<(string Id, int Count)> RulesOf(MigrationPlan plan)
    {
        var ofEdits = plan.Files.SelectMany(file => file.Edits).Select(edit => edit.RuleId);
        var ofFindings = FindingsOf(plan).Select(RuleOf);
        var counted = ofEdits.Concat(ofFindings).GroupBy(id => id, (id, uses) => (Id: id, Count: uses.Count()));
        return [.. counted.OrderBy(rule => rule.Id, StringComparer.Ordinal)];
    }

    private static IEnumerable<Finding> FindingsOf(MigrationPlan plan) =>
        [.. plan.Findings, .. plan.Accepted, .. plan.Verification?.Findings ?? []];

    private static Html Option(string label, int index) => $"""<option value="{index}">{label}</option>""";
}
