namespace MigrationTasks.EndToEnd.Build;

internal sealed class CheckTests
{
    private const string Stored = "Library/obj/migration/check/Library/findings.txt";
    private const string StoredPlan = "App/obj/migration/current/App/plan.cache";

    [Test]
    public void Warns_once_for_each_project_on_every_build_and_breaks_none()
    {
        var repository = new TestRepository().WithAcme().Install();
        var library = repository.Project("Library")
            .Frameworks("net10.0", "netstandard2.0")
            .Property("TreatWarningsAsErrors", "true")
            .Package("Acme.Sdk", "1.0.0");
        repository.Project("App").References(library);
        repository.Project("Quiet").References(library).Property("NoWarn", "MIG4001");
        repository.Solution();

        var first = repository.Build("-m:2", "-warnAsError").Succeeds();
        Assert.That(first.Warnings, Has.Count.EqualTo(2)
            .And.All.Contain("dotnet msbuild -restore -t:MigrateDryRun")
            .And.One.Contain("MIG4001: Library is still on Acme.Sdk 1.0.0")
            .And.One.Contain("MIG4001: App is still on Acme.Sdk 1.0.0"));

        var checkedAt = File.GetLastWriteTimeUtc(repository[Stored]);
        Assert.That(repository.Build().Succeeds().Warnings, Is.EquivalentTo(first.Warnings));
        repository.Build(library.Path, "-p:MigrationCheck=error").FailsWith("MIG4001");
        Assert.That(File.GetLastWriteTimeUtc(repository[Stored]), Is.EqualTo(checkedAt), "The check ran again.");

        repository.DotNet("msbuild", "-t:Clean", library.Path).Succeeds();
        Assert.That(repository[Stored], Does.Not.Exist);
    }

    [Test]
    public void Notices_a_changed_recipe_property_or_package_and_a_removed_file()
    {
        var repository = new TestRepository().WithAcme().Install();
        var library = repository.Project("Library").Package("Acme.Sdk", "1.0.0");
        IReadOnlyList<string> Check(params string[] arguments) =>
            repository.DotNet(["msbuild", "-t:MigrateCheck", library.Path, .. arguments]).Succeeds().Warnings;

        Assert.That(Check("-restore", "-p:DesignTimeBuild=true"), Is.Empty);
        Assert.That(Check("-p:MigrationCheck=off"), Is.Empty);
        Assert.That(repository["Library/obj/migration"], Does.Not.Exist);

        Assert.That(Check("-p:MigrationRecipes=aws-sdk-v4"), Is.Empty);
        Assert.That(Check(), Has.One.Contain("'Acme 1 to 2'"));

        repository.Write("acme.yaml", Acme.Recipe.Replace("Acme 1 to 2", "Renamed"));
        Assert.That(Check(), Has.One.Contain("'Renamed'"));

        repository.Write(library.Path, repository.Read(library.Path).Replace("1.0.0", "2.0.0"));
        Assert.That(Check("-restore"), Is.Empty);

        File.Delete(repository["acme.yaml"]);
        Assert.That(Check(), Has.One.Contain("acme.yaml does not exist"));
    }

    [Test]
    public void Runs_one_dry_run_before_a_build_and_then_replays_it()
    {
        var repository = new TestRepository().WithAcme().Install();
        var library = repository.Project("Library")
            .Package("Acme.Sdk", "1.0.0")
            .Source("Sizes.cs", Acme.Reader("Sizes"));
        repository.Project("App").References(library);
        repository.Solution().Snapshot();

        var first = repository.Build("-m:2", "-p:MigrationOnBuild=true").Succeeds();
        var second = repository.Build("-m:2", "-p:MigrationOnBuild=true").Succeeds();

        Assert.That(first.Lines("Library/Sizes.cs: acme-values"), Has.Count.EqualTo(1), first.Output);
        Assert.That(second.Lines("Library/Sizes.cs: acme-values"), Has.Count.EqualTo(1), second.Output);
        Assert.That(second.Output, Does.Not.Contain("Reading the projects"));
        Assert.That(repository.Changes(), Is.Empty);

        Assert.That(repository[StoredPlan], Does.Exist);
        repository.DotNet("msbuild", "-t:Clean", "-p:MigrationOnBuild=true").Succeeds();
        Assert.That(repository[StoredPlan], Does.Not.Exist);
    }

    [Test]
    public void A_dry_run_that_is_stopped_fails_only_a_strict_build()
    {
        var repository = new TestRepository().WithAcme().Install();
        var library = repository.Project("Library")
            .Property("MigrationOnBuild", "true")
            .Property("MigrationPackageVersion", "Acme.Sdk");

        Assert.That(
            repository.Build(library.Path).Succeeds().Warnings,
            Has.One.Contain("MIG0001: MigrationPackageVersion"));
        repository.DotNet("msbuild", library.Path, "-p:MigrationCheck=error").FailsWith("MIG0001");
    }
}
