using MigrationTasks.Engine.Model;
using static MigrationTasks.Engine.Report.Wording;

namespace MigrationTasks.Engine.Report;

/// <summary>What the console says of a finished plan. It stays short however large the plan; the report has the rest.</summary>
internal static class Summary
{
    private const int MaxPackages = 20;
    private const int MaxFiles = 40;
    private const int MaxRules = 20;

    public static IEnumerable<string> Lines(MigrationPlan plan, string outputDirectory, RunKind kind, CommandNames? commands = null)
    {
        var verdict = Verdict.Of(plan, kind);
        var paths = new ReportPaths(plan.RootDirectory);
        var rules = ByRule(plan.Files.SelectMany(file => file.Edits)).ToList();
        return
        [
            $"{(kind == RunKind.Apply ? "Migration" : "Dry run")} of {Path.GetFileName(plan.EntryPath)}{(plan.Recipes.Count > 0 ? $" ({string.Join(", ", plan.Recipes)})" : "")}",
            .. List("Packages:", plan.Packages, MaxPackages, Of),
            .. List(kind == RunKind.Apply ? "Changed:" : "Would change:", plan.Files, MaxFiles, file => $"{paths.Of(file.Path)}: {RulesOf(file)}"),
            .. List("Edits by rule:", plan.Files.Count > MaxFiles ? rules : [], MaxRules, rule => $"{rule.Key}: {Number(rule.Count())}"),
            verdict.Scope,
            verdict.Headline,
            $"Report: {Path.Combine(outputDirectory, Reports.HtmlName)}",
            .. plan.Files.Count > 0 ? NextSteps(outputDirectory, kind, commands ?? CommandNames.Targets) : [],
        ];
    }

    /// <summary>What the console says after an undo that put these files back.</summary>
    public static IEnumerable<string> UndoLines(IReadOnlyList<string> restored, string rootDirectory) => restored.Count == 0
        ? ["Nothing to undo."]
        : [.. List("Put back:", restored, MaxFiles, new ReportPaths(rootDirectory).Of), $"Undid the last apply: {Count(restored.Count, "file")} restored."];

    private static string[] NextSteps(string outputDirectory, RunKind kind, CommandNames commands) =>
    [
        $"Patch:  {Path.Combine(outputDirectory, Reports.PatchName)}",
        kind == RunKind.Apply
            ? $"Next:   build, test and review the diff. To go back, run the same command with {commands.Undo}."
            : $"Next:   read the report, then run the same command with {commands.Apply}.",
    ];

    private static string RulesOf(FileChange file) => string.Join(", ",
        ByRule(file.Edits).Select(rule => rule.Count() == 1 ? rule.Key : $"{rule.Key} ({Number(rule.Count())})"))
        + (file.Before is null ? " (new file)" : "");

    private static string[] List<T>(string heading, IReadOnlyList<T> items, int limit, Func<T, string> describe) => items.Count == 0 ? [] :
    [
        heading,
        .. items.Take(limit).Select(item => "  " + describe(item).ReplaceLineEndings(" ")),
        .. items.Count > limit ? new[] { $"  ... and {Number(items.Count - limit)} more" } : [],
    ];
}

/// <summary>What the user types to apply and to undo.</summary>
internal sealed record CommandNames(string Apply, string Undo)
{
    public static readonly CommandNames Targets = new("-t:MigrateApply", "-t:MigrateUndo");

    public static readonly CommandNames Tool = new("'apply'", "'undo'");
}
