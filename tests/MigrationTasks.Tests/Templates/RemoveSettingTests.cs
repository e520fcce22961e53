using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using MigrationTasks.Engine.Bind;
using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Rewrite;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Tests.AwsApi;
using MigrationTasks.Tests.Harness;

namespace MigrationTasks.Tests.Templates;

internal sealed class RemoveSettingTests
{
    private const string Rule =
        "- { id: legacy, kind: remove-setting, symbols: Acme.Options.Legacy, keptWith: CLASSIC }";

    private static Migration Removal => Store.With(Rule);

    [Test]
    public void Leaves_valid_code_and_its_comments() => Removal.RewritesEach(
        ("Action<Options> set = other => other.Legacy = true;", "Action<Options> set = other => { };"),
        ("if (key is null) options.Legacy = true; else options.Name = key;",
            "if (key is null) { } else options.Name = key;"),
        ("_ = new Options { /* why */ Legacy = true };", "_ = new Options { /* why */ };"),
        ("_ = new Options { Name = key, Legacy = true, };", "_ = new Options { Name = key, };"));

    [TestCase("↓options.Legacy = Next() is null;")]
    [TestCase("_ = ↓options.Legacy = true;")]
    public void Reports_an_assignment_that_does_more(string code) => Removal.Reports(
        code,
        TemplateCodes.Unsafe.Saying("Stop setting Legacy by hand: this code does more than set it."));

    [Test]
    public void Leaves_a_neighbour_that_is_gone_too_but_is_not_its_own() => Assert.That(
        Removal.Run("_ = new Options { Millis = 5, Legacy = true };").Code,
        Does.EndWith("_ = new Options { Millis = 5 };"));

    [Test]
    public void Keeps_the_setting_for_the_frameworks_that_have_it()
    {
        var migration = Store.With($"{Rule}\n- {{ id: gone, kind: gone }}");
        var code = migration.Template.Replace(Migration.Hole, "options.Legacy = true;");
        var old = migration.Compile([code], migration.Old);
        var classic = Project(old.Defining("CLASSIC"), [Store.OldLibraryAsNew]);
        var modern = Project(old, migration.New);

        var plan = Migration.Plan(new SourceIndex([classic, modern], (_, _) => FileRole.Editable));

        var after = old.SyntaxTrees[0].GetText().WithChanges(plan.Files.Single().Changes).ToString();
        Assert.That(after, Does.Contain("{\n#if CLASSIC\noptions.Legacy = true;\n#endif\n}"));
        Assert.That(plan.Findings, Is.Empty);

        BoundProject Project(CSharpCompilation start, IEnumerable<MetadataReference> newLibrary) => new(
            "/Subject.csproj",
            new(start, []),
            new(start.WithReferences([.. RealPackages.Platform, .. newLibrary]), []),
            [new(migration.Recipe, MigrationStage.All)]);
    }
}
