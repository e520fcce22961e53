using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Tests.Harness;

namespace MigrationTasks.Tests.AwsApi;

internal static class Expectations
{
    /// <summary>Rewrites many statements in one run; a pair of equal ones must stay.</summary>
    public static void RewritesEach(this Migration migration, params (string Before, string After)[] pairs) =>
        migration.Rewrites(string.Join("\n", pairs.Select(pair => pair.Before)), string.Join("\n", pairs.Select(pair => pair.After)));

    /// <summary>Expects each line to get a finding from exactly the rule beside it, or none for null.</summary>
    public static Outcome Finds(this Migration migration, params (string Line, string Rule)[] lines)
    {
        var outcome = migration.Run(string.Join("\n", lines.Select(line => line.Line)));
        var first = migration.Template[..migration.Template.IndexOf(Migration.Hole, StringComparison.Ordinal)].Count(character => character == '\n') + 1;
        var found = outcome.Plan.Findings.Where(finding => finding.Location is not null && (finding.Code != SourceCodes.RemainingError || finding.Severity != Severity.Note))
            .OrderBy(finding => finding.Location.Line).Select(finding => $"{lines.ElementAtOrDefault(finding.Location.Line - first).Line} {finding.RuleId ?? finding.Message}").Distinct();
        Assert.That(string.Join("\n", found), Is.EqualTo(string.Join("\n", lines.Where(line => line.Rule is not null).Select(line => $"{line.Line} {line.Rule}"))), $"{string.Join("\n", found)}\n\n{outcome.Code}");
        return outcome;
    }

    /// <summary>The rules that say something about the whole solution.</summary>
    public static IEnumerable<string> SolutionNotes(this Migration migration, string code) =>
        migration.Run(code).Notes.Where(note => note.Location is null).Select(note => note.RuleId);
}
