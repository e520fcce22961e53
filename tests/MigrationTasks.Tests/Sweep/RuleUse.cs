using Microsoft.CodeAnalysis;
using MigrationTasks.Rules.Hosting;

namespace MigrationTasks.Tests.Sweep;

/// <summary>Code that meets a difference, on one line, and the rule that must act there.</summary>
internal sealed record RuleUse(string Rule, string Parameters, string Code)
{
    private const string Head = """
        class Row { public DateTime At { get; set; } }
        class Calendar { public List<DateTime> Days { get; set; } }
        class Uses { IAmazonS3 s3; IAmazonDynamoDB db; DynamoDBContext context; Search search; string text;
        """;

    public static RuleUse Of(DifferenceClass entry, Difference difference)
    {
        if (!entry.Use.Contains("MEMBER"))
        {
            return new(entry.Rule, "", entry.Use);
        }

        var dot = difference.Subject.LastIndexOf('.');
        var code = entry.Use.Replace("MEMBER", difference.Subject[(dot + 1)..]);
        return new(entry.Rule, $"{difference.Subject[..dot]} owner", code);
    }

    /// <summary>Migrates them all at once, and gives those that their rule neither edits nor reports.</summary>
    public static IEnumerable<RuleUse> Missed(IReadOnlyList<RuleUse> uses)
    {
        var migration = Sdk.Migration.Using(
            "Amazon.DynamoDBv2", "Amazon.DynamoDBv2.DataModel", "Amazon.DynamoDBv2.DocumentModel",
            "Amazon.DynamoDBv2.Model");
        var methods = uses.Select((use, i) => $"async Task Use{i}({use.Parameters}) {{ {use.Code} }}\n");
        var start = migration.Compile([$"{Head}\n{string.Concat(methods)}}}"], migration.Old);
        Assert.That(start.GetDiagnostics().Where(found => found.Severity == DiagnosticSeverity.Error), Is.Empty);

        var plan = migration.Migrate(start, MigrationStage.All).Plan;
        var edits = plan.Files.SelectMany(file => file.Notes).Select(note => (note.RuleId, (int?)note.Line));
        var acted = edits.Concat(plan.Findings.Select(found => (found.RuleId, found.Location?.Line))).ToHashSet();
        var firstLine = Head.Split('\n').Length + 1;
        return uses.Where((use, i) => !acted.Contains((use.Rule, firstLine + i)) && !acted.Contains((use.Rule, null)));
    }
}
