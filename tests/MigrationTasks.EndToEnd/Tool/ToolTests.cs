using MigrationTasks.EndToEnd.Build;

namespace MigrationTasks.EndToEnd.Tool;

/// <summary>The .NET tool, installed from a local feed, on repositories that lack the MigrationTasks package.</summary>
internal sealed class ToolTests
{
    private string tool;

    [OneTimeSetUp]
    public void Install()
    {
        var home = new TestRepository();
        string[] package = ["MigrationTasks.Tool", "--version", Product.Version, "--add-source", Product.ToolFeed];
        home.DotNet(["tool", "install", .. package, "--tool-path", "tools"]).Succeeds();
        tool = home["tools/migration-tasks"];
    }

    [Test]
    public void Explains_itself_and_tells_wrong_arguments_from_failures()
    {
        var folder = new TestRepository();

        Assert.That(
            Run(folder, "--help").Succeeds().Output,
            Does.Contain("migration-tasks [command]").And.Contain("dry-run").And.Contain("Exit codes"));
        Assert.That(Run(folder, "scan", "--fail-on-fond").ExitCode, Is.EqualTo(2));
        Assert.That(Run(folder, "scan", "nowhere").FailsWith("MIG6001").ExitCode, Is.EqualTo(1));
    }

    [Test]
    public void Scans_a_folder_with_no_project_past_a_damaged_file()
    {
        var folder = new TestRepository().Write("app.log", "WARNING: The AWS SDK for Java 1.x reached end of support");
        File.WriteAllBytes(folder["a.log.gz"], [0x1F, 0x8B, 8, 0, 0, 0, 0, 0, 0, 3]);

        var scan = Run(folder, "scan").Succeeds();

        Assert.That(scan.Warnings, Has.One.Items.And.All.Contain("a.log.gz: warning MIG6002"));
        Assert.That(scan.Output, Does.StartWith("Scanning ").And.Contain("app.log:1"));
        Assert.That(folder.Read("obj/migration/scan.json"), Does.Contain("reached end of support"));
        Assert.That(Run(folder, "scan", "--fail-on-found").FailsWith("MIG6005").ExitCode, Is.EqualTo(3));
        Run(folder, "scan", "--fail-on-found", "--exclude", "app.log").Succeeds();
    }

    [Test]
    public void Plans_applies_and_undoes()
    {
        var repository = new TestRepository().WithAcme();
        repository.Project("App")
            .Package("Acme.Sdk", "1.0.0")
            .Source("Pages.cs", "class Pages { int Size(Acme.Page page) => page.Size; }\n");
        repository.Snapshot();

        var gate = Run(repository, "dry-run", "App", "--recipe-file", "acme.yaml", "--fail-on-changes");
        Assert.That(gate.FailsWith("MIG0006").ExitCode, Is.EqualTo(3));
        Assert.That(repository.Changes(), Is.Empty);

        Run(repository, "apply", "App", "--recipe-file", "acme.yaml", "--strict", "--no-restore").Succeeds();
        Assert.That(repository.Changes(), Is.EqualTo(new[] { "App/App.csproj", "App/Pages.cs" }));
        Assert.That(repository.Read("App/App.csproj"), Does.Contain("Version=\"2.1.0\""));

        Run(repository, "undo", "App").Succeeds();
        Assert.That(repository.Changes(), Is.Empty);
    }

    private RunResult Run(TestRepository repository, params string[] arguments) =>
        Cli.Run(tool, repository.Root, arguments);
}
