using MigrationTasks.Engine.Model;
using MigrationTasks.Engine.Write;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Report;

using static MigrationTasks.Engine.Report.Wording;
/// <summary>
/// The two things a reader asks first: will it build, and what is left for a person? Neither answer claims more than
/// was looked at.
/// </summary>
/// <param name="Severity">That of the worst thing left.</param>
/// <param name="Headline">The answer, in a few sentences.</param>
/// <param name="Scope">How much changes.</param>
/// <param name="Details">What will break, and what the answer does not cover.</param>
internal sealed record Verdict(Severity Severity, string Headline, string Scope, IReadOnlyList<string> Details)
{
    /// <summary>What the answer rests on; no sentence where no project leaves the old library.</summary>
    public IReadOnlyList<string> Uses { get; private init; } = [];

    public static Verdict Of(MigrationPlan plan, RunKind kind)
    {
        var scope = ScopeOf(plan, kind);
        if (kind == RunKind.Stopped)
        {
            var errors = plan.Findings.Count(finding => finding.Severity == Severity.Error);
            return new(Severity.Error, $"Stopped by {Count(errors, "error")}.", scope, Details: []);
        }

        return new(SeverityOf(plan), new Headline(plan).ToString(), scope, DetailsOf(plan))
        {
            Uses = plan.Uses.Seen == 0 ? [] : [Describe(plan.Uses)],
        };
    }

    private static string Describe(UseCount uses) =>
        $"{Count(uses.Seen, "use")} of the library seen: {Number(uses.Unchanged)} unchanged, "
        + $"{Number(uses.Rewritten)} rewritten, {Number(uses.Left)} left for a person.";

    private static Severity SeverityOf(MigrationPlan plan)
    {
        if (plan.RemainingErrors > 0 || plan.BuildBreakers().Count > 0 || plan.Verification is { Failed: true })
        {
            return Severity.Error;
        }

        return plan.IsPartial() || plan.OpenFindings().Count > 0 ? Severity.Warning : Severity.Note;
    }

    private static List<string> DetailsOf(MigrationPlan plan)
    {
        var paths = new ReportPaths(plan.RootDirectory);
        var breakers = plan.BuildBreakers()
            .GroupBy(finding => paths.Of(finding.Location?.Path ?? plan.EntryPath), finding => finding.Code.Id);
        return
        [
            .. breakers.Select(file => $"Will not build: {file.Key} ({string.Join(", ", file.Distinct())})"),
            .. plan.Gaps.Select(gap => $"Not checked: {gap.What}"),
            .. plan.Verification?.Unverified.Select(what => $"Not verified: {what}") ?? [],
        ];
    }

    private static string ScopeOf(MigrationPlan plan, RunKind kind)
    {
        if (plan.Findings.Any(finding => finding.Code == WriteCodes.RollbackFailed))
        {
            return "Some files are changed. The next run puts them back.";
        }

        var editCount = plan.Files.Sum(file => file.Edits.Count);
        var edits = $"{Count(editCount, "edit")} in {Count(plan.Files.Count, "file")}";
        var packages = Count(plan.Packages.Count, "package");
        return (kind, plan.Files.Count) switch
        {
            (RunKind.DryRun, 0) => "No file would change.",
            (RunKind.DryRun, _) => $"An apply would make {edits} and change {packages}. No file was changed.",
            (_, 0) => "No file was changed.",
            (RunKind.Undone, _) => $"Made {edits}, and undid them. No file is changed.",
            _ => $"Made {edits} and changed {packages}.",
        };
    }
}
