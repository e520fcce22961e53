using MigrationTasks.Engine.Report;
using MigrationTasks.Engine.Write;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Tests.Files;

namespace MigrationTasks.Tests.Report;

[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
internal sealed class ReportsTests : IDisposable
{
    private readonly TemporaryFolder output = new();

    private IEnumerable<string> Files => Directory.GetFiles(output.Root).Select(Path.GetFileName);

    public void Dispose() => output.Dispose();

    [Test]
    public void Writes_the_patch_and_both_reports_and_clears_only_those()
    {
        output.Write("scan.json", "{}");

        Reports.Write(Plans.Small, output.Root, RunKind.DryRun);
        Assert.That(Files, Is.EquivalentTo(new[] { "migration.patch", "report.html", "report.sarif", "scan.json" }));

        Reports.Clear(output.Root);
        Assert.That(Files, Is.EqualTo(new[] { "scan.json" }));
    }

    [TestCase("obj/migration", true)]
    [TestCase("docs/migration", false)]
    public void Only_a_new_folder_in_obj_hides_itself_from_git(string folder, bool hidden)
    {
        Reports.Write(Plans.Small, output[folder], RunKind.DryRun);

        Assert.That(File.Exists(output[$"{folder}/.gitignore"]), Is.EqualTo(hidden));
    }

    [Test]
    public void A_stopped_run_leaves_its_errors_and_no_stale_patch()
    {
        Reports.Write(Plans.Small, output.Root, RunKind.DryRun);

        var error = Plans.ByHand.At(location: null, "No successor.") with { Severity = Severity.Error };
        Reports.WriteStopped(Plans.At("Shop.sln"), Plans.Root, [error], output.Root);

        Assert.That(Files, Is.EquivalentTo(new[] { "report.html", "report.sarif" }));
        Assert.That(
            File.ReadAllText(output["report.html"]),
            Does.Contain("Stopped by 1 error.").And.Contain("No successor."));
        Assert.That(
            File.ReadAllText(output["report.sarif"]),
            Does.Contain("\"executionSuccessful\": false").And.Contain("No successor."));
    }

    [Test]
    public void A_failed_rollback_is_not_reported_as_no_change()
    {
        var error = WriteCodes.RollbackFailed.At(location: null, "The disk is gone.");
        Reports.WriteStopped(Plans.At("Shop.sln"), Plans.Root, [error], output.Root);

        Assert.That(
            File.ReadAllText(output["report.html"]),
            Does.Contain("Some files are changed.").And.Not.Contain("No file was changed."));
    }

    [Test]
    public void After_an_apply_a_finding_points_at_the_line_where_it_now_stands()
    {
        Reports.Write(Plans.Small, output.Root, RunKind.Apply);

        Assert.That(
            File.ReadAllText(output["report.html"]),
            Does.Contain("App/Cart.cs:5").And.Contain("<pre>item.Gone(2);</pre>"));
        Assert.That(File.ReadAllText(output["report.sarif"]), Does.Contain("\"startLine\": 5"));
    }

    [TestCase(1, 1)]
    [TestCase(2, 2)]
    [TestCase(3, 3)]
    [TestCase(4, 5)]
    [TestCase(5, 6)]
    public void Follows_a_line_through_the_edits(int before, int after) =>
        Assert.That(SourceDiff.Of(Plans.Small.Files[0]).NewLineOf(before), Is.EqualTo(after));

    [Test]
    public void Names_an_output_folder_that_cannot_be_written() => Assert.That(
        () => Reports.Clear(output.Write("file", "")),
        Throws.TypeOf<MigrationException>().With.Message.Contains("file: error MIG5201"));
}
