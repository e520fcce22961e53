using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Engine.Files;
using MigrationTasks.Engine.Model;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Report;

/// <summary>A file's change as text, with its lines counted as the compiler counts them.</summary>
internal static class SourceDiff
{
    public static LineDiff Of(FileChange file) =>
        new(TextFile.From(file.Path, file.Before ?? []).Text, TextFile.From(file.Path, file.After).Text, Lines);

    public static string[] Lines(string text)
    {
        var lines = SourceText.From(text).Lines.Where(line => !line.SpanIncludingLineBreak.IsEmpty);
        return [.. lines.Select(line => line.ToString())];
    }

    /// <summary>The plan with its findings at the lines where they stand once the run has ended.</summary>
    public static MigrationPlan AfterRun(MigrationPlan plan, RunKind kind)
    {
        if (kind != RunKind.Apply)
        {
            return plan;
        }

        var lines = new LineMap(plan);
        Finding Moved(Finding finding) =>
            finding.Location is { } place ? finding with { Location = lines.ToNew(place) } : finding;

        return plan with { Findings = [.. plan.Findings.Select(Moved)], Accepted = [.. plan.Accepted.Select(Moved)] };
    }
}
