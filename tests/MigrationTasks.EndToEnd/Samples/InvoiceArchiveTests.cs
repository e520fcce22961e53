using System.Text;
using System.Text.Json.Nodes;

namespace MigrationTasks.EndToEnd.Samples;

/// <summary>
/// The sample's whole way from V3 to V4 and back, from the packed package and on the real AWS packages.
/// Each step starts where the one before it ended, because every run of MSBuild takes seconds.
/// </summary>
internal sealed class InvoiceArchiveTests
{
    private const string Versions = "Directory.Packages.props";
    private const string Queue = "InvoiceArchive.Core/FilingQueue.cs";
    private const string Store = "InvoiceArchive.Core/InvoiceStore.cs";
    private const string Program = "InvoiceArchive.Worker/Program.cs";
    private const string Patch = "obj/migration/migration.patch";
    private const string WesternComment = "// © Société Générale des Factures\r\n";

    private static readonly string[] Migrated = [Versions, Queue, Store, Program];

    private TestRepository repository;

    [SetUp]
    public void CopyTheSampleAsDifferentEditorsSaveIt()
    {
        repository = new TestRepository("my invoices (é)", publicFeeds: true)
            .CopyFrom(Path.Combine(Checkout.Root, "samples", "InvoiceArchive"))
            .Install();
        Save(Versions, Encoding.UTF8, repository.Read(Versions).ReplaceLineEndings("\r\n").TrimEnd());
        Save(Queue, Encoding.Unicode, repository.Read(Queue).ReplaceLineEndings("\r\n"));
        Save(Store, Encoding.Latin1, WesternComment + repository.Read(Store).Replace("    ", "\t"));
        repository.Snapshot();
    }

    [Test]
    public void Goes_to_V4_and_back()
    {
        DryRunChangesNothing();
        ApplyEqualsThePatch();
        FilesKeepTheirForm();
        ResultBuildsOnV4();
        SecondRunChangesNothing();
        UndoPutsBackEveryByte();
    }

    [Test]
    public void Can_be_prepared_while_it_stays_on_V3()
    {
        repository.Target("MigrateApply", "-p:MigrationStage=prepare").Succeeds();

        Assert.That(repository.Changes(), Does.Contain(Queue).And.Not.Contain(Versions));
        Assert.That(repository.Read(Queue), Does.Contain("request.MessageAttributes ??="));
        repository.Build().Succeeds();
    }

    private void DryRunChangesNothing()
    {
        var run = repository.Target("MigrateDryRun").Succeeds();

        Assert.That(repository.Changes(), Is.Empty);
        Assert.That(run.Output, Does.Contain("AWSSDK.S3 3.7.511.8 -> 4.").And.Contain($"{Store}: "));
        Assert.That(run.Output, Does.Contain("The result compiles."));
        Assert.That(repository.Read("obj/migration/report.html"), Does.Contain("The result compiles."));
        var sarif = JsonNode.Parse(repository.Read("obj/migration/report.sarif"));
        Assert.That((int)sarif["runs"][0]["properties"]["changedFiles"], Is.EqualTo(Migrated.Length));
    }

    private void ApplyEqualsThePatch()
    {
        repository.Git("apply", Patch).Succeeds();
        var patched = Contents();
        repository.Git("apply", "--reverse", Patch).Succeeds();
        Assert.That(repository.Changes(), Is.Empty);

        repository.Target("MigrateApply").Succeeds();

        Assert.That(repository.Changes(), Is.EquivalentTo(Migrated));
        Assert.That(Contents(), Is.EqualTo(patched));
    }

    private void FilesKeepTheirForm()
    {
        Assert.That(Raw(Versions), Does.Match(@"^\xEF\xBB\xBF<Project>(?s:.*)</Project>\z").And.Not.Match(@"[^\r]\n"));
        Assert.That(Raw(Queue), Does.Match(@"^\xFF\xFEu\0s\0").And.Not.Match(@"[^\r]\0\n"));
        Assert.That(Raw(Store), Does.StartWith(WesternComment).And.Not.Contain("    "));
        Assert.That(Raw(Store)[WesternComment.Length..], Does.Not.Contain("\r"));
    }

    private void ResultBuildsOnV4()
    {
        var build = repository.Build().Succeeds();

        Assert.That(build.Lines("warning CS"), Is.Empty);
        var assets = repository.Read("InvoiceArchive.Worker/obj/project.assets.json");
        Assert.That(assets, Does.Contain("AWSSDK.Core/4.").And.Not.Contain("AWSSDK.Core/3."));
        Assert.That(repository.Read(Store), Does.Contain("in page.S3Objects ?? []"));
        Assert.That(repository.Read(Store), Does.Contain("TaggingDirective.REPLACE"));
    }

    private void SecondRunChangesNothing()
    {
        var migrated = Contents();

        Assert.That(repository.Target("MigrateApply").Succeeds().Output, Does.Contain("No file was changed."));
        Assert.That(Contents(), Is.EqualTo(migrated));
    }

    private void UndoPutsBackEveryByte()
    {
        var program = repository.Read(Program);
        repository.Write(Program, program + "// Later work.\n").Engine("undo").FailsWith("MIG5104");

        repository.Write(Program, program).Target("MigrateUndo").Succeeds();

        Assert.That(repository.Changes(), Is.Empty);
    }

    private string[] Contents() => [.. Migrated.Select(Raw)];

    /// <summary>The file's bytes, one to a character.</summary>
    private string Raw(string path) => Encoding.Latin1.GetString(File.ReadAllBytes(repository[path]));

    private void Save(string path, Encoding encoding, string text) =>
        File.WriteAllText(repository[path], text, encoding);
}
