using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Tests.Harness;

namespace MigrationTasks.Tests.Recorded;

/// <summary>
/// No rule edits its own work again. A real second run cannot show that: it finds the project on the new library,
/// where most kinds of rule are switched off. So these tests let every rule meet migrated code.
/// </summary>
[Parallelizable(ParallelScope.All)]
internal sealed class SecondRunTests
{
    /// <summary>
    /// A known limit: the setting that kept a key's slash is removed, so the result looks like code whose keys V3
    /// trimmed.
    /// </summary>
    private static readonly Dictionary<string, string> EditsAgainOnNew = new() { ["copy-verbatim"] = "s3-copy-slash" };

    /// <summary>A known limit: an adapter converts a read again if the conversion fits the old type too.</summary>
    private static readonly Dictionary<string, string> EditsAgainOnOld = new()
    {
        ["adapted-values"] = "bytes",
        ["sqlclient"] = "sqlclient-encrypt-option",
    };

    private static IEnumerable<string> Inputs => RecordedInputs.All.Values
        .Where(input => input.Stages.Contains(MigrationStage.All))
        .Select(input => input.Name);

    [TestCaseSource(nameof(Inputs))]
    public void Preparing_first_leads_to_the_same_code(string name)
    {
        var (migration, original) = Load(name);
        var prepared = migration.Migrate(migration.Compile(original, migration.Old), MigrationStage.Prepare).Files;

        Assert.That(MigrateFromOld(migration, prepared), Is.EqualTo(MigrateFromOld(migration, original)));
    }

    [TestCaseSource(nameof(Inputs))]
    public void No_rule_edits_the_result_when_the_new_library_is_taken_for_the_old(string name)
    {
        var (migration, original) = Load(name);
        var result = migration.Compile(MigrateFromOld(migration, original), migration.New);

        Assert.That(RulesThatEdit(migration, result), Is.EqualTo(Known(EditsAgainOnNew, name)));
    }

    /// <summary>Each rule runs alone, since one edit that needs the new library would hide all the others.</summary>
    [TestCaseSource(nameof(Inputs))]
    public void A_rule_whose_result_compiles_on_the_old_library_leaves_it_alone_there(string name)
    {
        var (migration, original) = Load(name);
        var rules = RulesThatEdit(migration, migration.Compile(original, migration.Old));

        var repeating = rules.Where(rule => EditsAgain(migration.Only(rule), original));

        Assert.That(repeating, Is.EqualTo(Known(EditsAgainOnOld, name)));
    }

    private static bool EditsAgain(Migration migration, string[] original)
    {
        var result = migration.Compile(MigrateFromOld(migration, original), migration.Old);
        var compiles = result.GetDiagnostics().All(problem => problem.Severity != DiagnosticSeverity.Error);
        return compiles && RulesThatEdit(migration, result).Count > 0;
    }

    private static List<string> RulesThatEdit(Migration migration, CSharpCompilation code) =>
        [.. migration.ProposedChanges(code).Select(change => change.Rule.Id).Distinct()];

    private static string[] Known(Dictionary<string, string> limits, string input) =>
        limits.TryGetValue(input, out var rule) ? [rule] : [];

    private static (Migration Migration, string[] Files) Load(string name) =>
        (RecordedInputs.All[name].At(MigrationStage.All), RecordedInputs.All[name].ReadFiles());

    private static string[] MigrateFromOld(Migration migration, string[] files) =>
        migration.Migrate(migration.Compile(files, migration.Old), MigrationStage.All).Files;
}
