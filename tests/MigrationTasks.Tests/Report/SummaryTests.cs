using MigrationTasks.Engine.Model;
using MigrationTasks.Engine.Report;

namespace MigrationTasks.Tests.Report;

internal sealed class SummaryTests
{
    [Test]
    public void A_dry_run_says_which_rule_would_touch_which_file() => Assert.That(Text(Plans.Small), Is.EqualTo("""
        Dry run of Shop.sln (shop-v2)
        Packages:
          Shop.Sdk 1.0.0 -> 2.0.0
        Would change:
          App/Cart.cs: nullable, todo
        An apply would make 2 edits in 1 file and change 1 package. No file was changed.
        The result compiles. 1 place needs a person.
        Report: out/report.html
        Patch:  out/migration.patch
        Next:   read the report, then run the same command with -t:MigrateApply.
        """));

    [Test]
    public void An_apply_says_what_it_did_and_how_to_go_back()
    {
        const string Verdict =
            "Made 2 edits in 1 file and changed 1 package.\nThe result compiles. Nothing is left to do by hand.";

        var text = Text(Plans.Small with { Findings = [] }, RunKind.Apply);

        Assert.That(text, Does.Contain(Verdict).And.EndWith("-t:MigrateUndo."));
    }

    [Test]
    public void An_empty_plan_proposes_no_apply() => Assert.That(Text(Plans.Empty), Is.EqualTo("""
        Dry run of Shop.sln (shop-v2)
        No file would change.
        Nothing to migrate.
        Report: out/report.html
        """));

    [Test]
    public void Says_so_when_no_recipe_applies() => Assert.That(
        Text(Plans.Empty with { Recipes = [] }),
        Does.StartWith("Dry run of Shop.sln\n").And.Contain("no recipe applies"));

    [Test]
    public void Remaining_errors_lead_the_verdict() => Assert.That(
        Text(Plans.Small with { RemainingErrors = 1 }),
        Does.Contain("The result does not compile yet: 1 error to fix."));

    [Test]
    public void Names_swapped_added_and_removed_packages()
    {
        PackageName old = new("Old", "1.0.0"), @new = new("New", "2.0.0");
        PackageChange[] changes = [new(old, @new, "", []), new(null, @new, "", []), new(old, null, "", [])];

        Assert.That(
            Text(Plans.Small with { Packages = changes }),
            Does.Contain("  Old 1.0.0 -> New 2.0.0\n  New 2.0.0 (added)\n  Old 1.0.0 (removed)\n"));
    }

    [Test]
    public void Stays_short_on_a_huge_plan()
    {
        var text = Text(Plans.Huge);

        Assert.That(text.Split('\n'), Has.Length.LessThan(80));
        Assert.That(
            text,
            Does.Contain("... and 460 more").And.Contain("rule-0: 200").And.Contain("5,000 edits in 500 files"));
    }

    [Test]
    public void An_undo_lists_what_it_put_back()
    {
        Assert.That(
            Summary.UndoLines([Plans.At("App/Cart.cs")], Plans.Root),
            Is.EqualTo(new[] { "Put back:", "  App/Cart.cs", "Undid the last apply: 1 file restored." }));
        Assert.That(Summary.UndoLines([], Plans.Root), Is.EqualTo(new[] { "Nothing to undo." }));
    }

    private static string Text(MigrationPlan plan, RunKind kind = RunKind.DryRun) =>
        string.Join('\n', Summary.Lines(plan, "out", kind)).Replace('\\', '/');
}
