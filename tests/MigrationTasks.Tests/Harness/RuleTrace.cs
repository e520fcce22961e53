using System.Security.Cryptography;
using System.Text;
using MigrationTasks.Engine.Pipeline;

namespace MigrationTasks.Tests.Harness;

/// <summary>Writes each run's whole result to the folder in <c>RULE_TRACE</c>, to compare two commits.</summary>
internal static class RuleTrace
{
    public static void Write(Migration migration, string[] before, string[] after, SourcePlan plan)
    {
        if (Environment.GetEnvironmentVariable("RULE_TRACE") is not { } folder)
        {
            return;
        }

        var settings = (migration.Language, migration.Nullable, migration.WarningsAsErrors, migration.Stage);
        var rules = migration.Recipe.Rules.Select(rule => rule.Id).Except(migration.ExcludedRules);
        string[] key = [TestContext.CurrentContext.Test.MethodName, $"{settings}", .. rules, .. before];
        var name = Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join("|", key))))[..16];
        var notes = plan.Files.SelectMany(file => file.Notes).Select(note => $"{note}");
        string[] lines = [.. after, .. notes, .. plan.Findings.Select(finding => $"{finding.RuleId} {finding}")];
        File.WriteAllLines(Path.Combine(folder, $"{key[0]}-{name}"), lines);
    }
}
