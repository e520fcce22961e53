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
        var scope = ScopeOf(plan, kind);
        if (kind == RunKind.Stopped)
        {
            var errors = plan.Findings.Count(finding => finding.Severity == Severity.Error);
            return new(Severity.Error, $"Stopped by {Count(errors, "error")}.", scope);
        }

        var open = plan.Findings.Count(finding => finding.Severity != Severity.Note);
        var left = LeftToDo(open, notes: plan.Findings.Count - open);
        if (plan.RemainingErrors > 0)
        {
            var errors = Count(plan.RemainingErrors, "error");
            return new(Severity.Error, $"The result does not compile yet: {errors} to fix. {left}", scope);
        }

        var headline = plan switch
        {
            { Files.Count: > 0 } => $"The result compiles. {left}",
            { Recipes.Count: 0 } => "Nothing to migrate: no recipe applies to these projects' packages.",
            _ when open == 0 => "Nothing to migrate.",
            _ => $"Nothing to rewrite. {left}",
        };
        return new(open == 0 ? Severity.Note : Severity.Warning, headline, scope);
    }

    private static string LeftToDo(int open, int notes)
    {
        var places = open switch
        {
            0 => "Nothing is left to do by hand.",
            1 => "1 place needs a person.",
            _ => $"{Number(open)} places need a person.",
        };
        return notes switch
        {
            0 => places,
            1 => $"{places} 1 note is worth reading.",
            _ => $"{places} {Number(notes)} notes are worth reading.",
        };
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
            _ => $"Made {edits} and changed {packages}.",
        };
    }
}
