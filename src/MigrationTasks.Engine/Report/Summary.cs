using MigrationTasks.Engine.Model;
using static MigrationTasks.Engine.Report.Wording;

namespace MigrationTasks.Engine.Report;

/// <summary>
/// What the console says of a finished plan. It stays short however large the plan; the report has the rest.
/// </summary>
internal static class Summary
{
    private const int MaxPackages = 20;
    private const int MaxFiles = 40;
    private const int MaxRules = 20;

    public static IEnumerable<string> Lines(
        MigrationPlan plan, string outputDirectory, RunKind kind, CommandNames? commands = null)
    {
        var verdict = Verdict.Of(plan, kind);
        List<string> lines =
        [
            Title(plan, kind),
            .. List("Packages:", plan.Packages, MaxPackages, Of),
            .. Files(plan, kind),
            .. EditsByRule(plan),
            .. verdict.Uses,
            verdict.Scope,
            verdict.Headline,
            .. verdict.Details.Select(detail => $"  {detail}"),
            $"Report: {Path.Combine(outputDirectory, Reports.HtmlName)}",
        ];
        if (plan.Files.Count > 0)
        {
            lines.Add($"Patch:  {Path.Combine(outputDirectory, Reports.PatchName)}");
            lines.Add($"Next:   {NextStep(plan, kind, commands ?? CommandNames.Targets)}");
        }

        return lines;
    }

    /// <summary>What the console says after an undo that put these files back.</summary>
    public static IEnumerable<string> UndoLines(IReadOnlyList<string> restored, string rootDirectory)
    {
        if (restored.Count == 0)
        {
            return ["Nothing to undo."];
        }

        var files = List("Put back:", restored, MaxFiles, new ReportPaths(rootDirectory).Of);
        return [.. files, $"Undid the last apply: {Count(restored.Count, "file")} restored."];
    }

    private static string Title(MigrationPlan plan, RunKind kind)
    {
        var run = kind == RunKind.DryRun ? "Dry run" : "Migration";
        var recipes = plan.Recipes.Count > 0 ? $" ({string.Join(", ", plan.Recipes)})" : "";
        return $"{run} of {Path.GetFileName(plan.EntryPath)}{recipes}";
    }

    private static List<string> Files(MigrationPlan plan, RunKind kind)
    {
        var paths = new ReportPaths(plan.RootDirectory);
        var heading = kind == RunKind.Apply ? "Changed:" : "Would change:";
        return List(heading, plan.Files, MaxFiles, file => $"{paths.Of(file.Path)}: {RulesOf(file)}");
    }

    /// <summary>Only where the list of files is cut short.</summary>
    private static List<string> EditsByRule(MigrationPlan plan)
    {
        if (plan.Files.Count <= MaxFiles)
        {
            return [];
        }

        var rules = ByRule(plan.Files.SelectMany(file => file.Edits)).ToList();
        return List("Edits by rule:", rules, MaxRules, rule => $"{rule.Key}: {Number(rule.Count())}");
    }

    private static string NextStep(MigrationPlan plan, RunKind kind, CommandNames commands) => kind switch
    {
        RunKind.Apply => $"{AfterApply(plan.Verification)}. To go back, run the same command with {commands.Undo}.",
        RunKind.Undone => $"apply without {commands.Strict} to keep the changes, and fix the new failures by hand.",
        _ => $"read the report, then run the same command with {commands.Apply}.",
    };

    private static string AfterApply(Verification? verification) => verification switch
    {
        { Failed: true } => "fix the new failures, and review the diff",
        { Level: VerifyLevel.Test, Unverified: [] } => "review the diff",
        { Level: VerifyLevel.Build, Unverified: [] } => "test, and review the diff",
        _ => "build, test and review the diff",
    };

    private static string RulesOf(FileChange file)
    {
        var rules = string.Join(", ", ByRule(file.Edits).Select(WithCount));
        return file.Before is null ? $"{rules} (new file)" : rules;
    }

    private static string WithCount(IGrouping<string, EditNote> rule) =>
        rule.Count() == 1 ? rule.Key : $"{rule.Key} ({Number(rule.Count())})";

    private static List<string> List<T>(string heading, IReadOnlyList<T> items, int limit, Func<T, string> describe)
    {
        if (items.Count == 0)
        {
            return [];
        }

        var shown = items.Take(limit).Select(item => "  " + describe(item).ReplaceLineEndings(" "));
        List<string> lines = [heading, .. shown];
        if (items.Count > limit)
        {
            lines.Add($"  ... and {Number(items.Count - limit)} more");
        }

        return lines;
    }
}
