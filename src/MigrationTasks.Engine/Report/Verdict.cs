using MigrationTasks.Engine.Model;
using MigrationTasks.Engine.Write;
using MigrationTasks.Rules.Diagnostics;
using static MigrationTasks.Engine.Report.Wording;

namespace MigrationTasks.Engine.Report;

/// <summary>The two things a reader asks first: will it compile, and what is left for a person?</summary>
/// <param name="Severity">That of the worst thing left.</param>
/// <param name="Headline">The answer, in a sentence or two.</param>
/// <param name="Scope">How much changes.</param>
internal sealed record Verdict(Severity Severity, string Headline, string Scope)
{
    public static Verdict Of(MigrationPlan plan, RunKind kind)
    {
        var open = plan.Findings.Count(finding => finding.Severity != Severity.Note);
        var left = LeftToDo(open, notes: plan.Findings.Count - open);
        var severity = open == 0 ? Severity.Note : Severity.Warning;
        return plan switch
        {
            _ when kind == RunKind.Stopped => new(Severity.Error,
                $"Stopped by {Count(plan.Findings.Count(finding => finding.Severity == Severity.Error), "error")}.", ScopeOf(plan, kind)),
            { RemainingErrors: > 0 } => new(Severity.Error,
                $"The result does not compile yet: {Count(plan.RemainingErrors, "error")} to fix. {left}", ScopeOf(plan, kind)),
            { Files.Count: 0, Recipes.Count: 0 } => new(severity, "Nothing to migrate: no recipe applies to these projects' packages.", ScopeOf(plan, kind)),
            { Files.Count: 0 } => new(severity, open == 0 ? "Nothing to migrate." : $"Nothing to rewrite. {left}", ScopeOf(plan, kind)),
            _ => new(severity, $"The result compiles. {left}", ScopeOf(plan, kind)),
        };
    }

    private static string LeftToDo(int open, int notes) =>
        (open == 0 ? "Nothing is left to do by hand." : $"{Count(open, "place")} {(open == 1 ? "needs" : "need")} a person.")
        + (notes == 0 ? "" : $" {Count(notes, "note")} {(notes == 1 ? "is" : "are")} worth reading.");

    private static string ScopeOf(MigrationPlan plan, RunKind kind)
    {
        var edits = $"{Count(plan.Files.Sum(file => file.Edits.Count), "edit")} in {Count(plan.Files.Count, "file")}";
        var packages = Count(plan.Packages.Count, "package");
        return (kind, plan.Files.Count) switch
        {
            _ when plan.Findings.Any(finding => finding.Code == WriteCodes.RollbackFailed) => "Some files are changed. The next run puts them back.",
            (RunKind.DryRun, 0) => "No file would change.",
            (RunKind.DryRun, _) => $"An apply would make {edits} and change {packages}. No file was changed.",
            (_, 0) => "No file was changed.",
            _ => $"Made {edits} and changed {packages}.",
        };
    }
}
