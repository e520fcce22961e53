using MigrationTasks.Engine.Model;
using MigrationTasks.Engine.Report;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Commands;

using static MigrationTasks.Engine.Report.Wording;
/// <summary>What the user can ask a run to fail on. Each is judged from the plan alone, be it new or kept.</summary>
internal static class Gates
{
    /// <summary>An error for each gate that is set and fails.</summary>
    public static List<Finding> OfDryRun(MigrationPlan plan, MigrationRequest request, CommandNames names)
    {
        List<Finding> errors = [];
        if (request.FailOnChanges && plan.Files.Count > 0)
        {
            var cause = $"The migration would change {Count(plan.Files.Count, "file")}.";
            var advice = $"Run the same command with {names.Apply}, and commit the result.";
            errors.Add(CommandCodes.WouldChange.At(plan.EntryPath, $"{cause} {advice}"));
        }

        if (request.FailOnFindings && Unfinished(plan) is { } unfinished)
        {
            errors.Add(unfinished);
        }

        return errors;
    }

    /// <summary>Null unless the result is known not to build.</summary>
    public static Finding? WouldNotBuild(MigrationPlan plan)
    {
        var breakers = plan.BuildBreakers();
        List<string> causes = [.. CountIfAny(plan.RemainingErrors, "compile error")];
        if (breakers.Count > 0)
        {
            causes.Add($"{Count(breakers.Count, "problem", "that fails", "that fail")} a build ({CodesOf(breakers)})");
        }

        if (causes.Count == 0)
        {
            return null;
        }

        var cause = $"The result would have {string.Join(" and ", causes)}, so nothing was changed.";
        return CommandCodes.WouldNotCompile.At(plan.EntryPath, $"{cause} {CommandCodes.WouldNotCompile.Advice}");
    }

    private static Finding? Unfinished(MigrationPlan plan)
    {
        var open = plan.OpenFindings().ToLookup(finding => finding.Code == SourceCodes.OpenTodo);
        var warnings = open[false].ToList();
        List<string> left =
        [
            .. CountIfAny(plan.Files.Count, "file").Select(files => $"{files} to change"),
            .. CountIfAny(plan.RemainingErrors, "compile error"),
            .. CountIfAny(warnings.Count, "warning").Select(count => $"{count} ({CodesOf(warnings)})"),
            .. CountIfAny(open[true].Count(), "open TODO comment"),
        ];
        if (left.Count == 0)
        {
            return null;
        }

        var cause = $"The migration is not finished: {string.Join(", ", left)}.";
        return CommandCodes.Unfinished.At(plan.EntryPath, $"{cause} {CommandCodes.Unfinished.Advice}");
    }

    private static IEnumerable<string> CountIfAny(int count, string noun) => count > 0 ? [Count(count, noun)] : [];

    private static string CodesOf(IEnumerable<Finding> findings) =>
        string.Join(", ", findings.Select(finding => finding.Code.Id).Distinct().Order(StringComparer.Ordinal));
}
