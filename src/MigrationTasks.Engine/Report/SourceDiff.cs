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

    /// <summary>The plan's findings at the lines where they stand once it is applied.</summary>
    public static IReadOnlyList<Finding> FindingsAfterApply(MigrationPlan plan)
    {
        var paths = new ReportPaths(plan.RootDirectory);
        var diffs = plan.Files.ToDictionary(file => paths.Of(file.Path), LazyDiff, PhysicalPath.Comparer);
        return [.. plan.Findings.Select(Moved)];

        Finding Moved(Finding finding)
        {
            if (finding.Location is not { Line: > 0 } place || !diffs.TryGetValue(paths.Of(place.Path), out var diff))
            {
                return finding;
            }

            return finding with { Location = place with { Line = diff.Value.NewLineOf(place.Line) } };
        }
    }

    private static Lazy<LineDiff> LazyDiff(FileChange file) => new(() => Of(file));
}
