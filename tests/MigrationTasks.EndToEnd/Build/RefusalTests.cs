namespace MigrationTasks.EndToEnd.Build;

internal sealed class RefusalTests
{
    [Test]
    public void Changes_nothing_until_every_project_has_the_package_and_the_settings_are_right()
    {
        var repository = new TestRepository().WithAcme().Install();
        var library = repository.Project("Library")
            .Package("Acme.Sdk", "1.0.0")
            .Source("Sizes.cs", Acme.Reader("Sizes"));
        repository.Project("Apart").Source("Directory.Build.props", "<Project />");
        repository.Project("Old")
            .Source("Directory.Build.props", "<Project />")
            .Source("packages.config", "<packages />");
        repository.Solution().Snapshot();

        var lacking = repository.Target("MigrateApply").FailsWith("MIG0003");
        Assert.That(lacking.Lines("MIG0003"), Has.Count.EqualTo(2)
            .And.One.Contain("Apart.csproj lacks the MigrationTasks package")
            .And.One.Contain("Old.csproj uses packages.config"));

        var mistyped = repository.Target("MigrateApply", library.Path, "-p:MigrationStage=prepar").FailsWith("MIG0001");
        Assert.That(
            mistyped.Errors,
            Has.Exactly(1).Items.And.All.Contain("MigrationStage is 'prepar'. Set it to one of: all, prepare."));
        Assert.That(repository.Changes(), Is.Empty);
    }

    [Test]
    public void Refuses_a_strict_apply_that_would_not_compile_and_names_the_projects_left_out()
    {
        var repository = new TestRepository().WithAcme().Install();
        repository.Project("Library")
            .Package("Acme.Sdk", "1.0.0")
            .Source("Folder.cs", "class Folder { void Fold(Acme.Page page) => page.Fold(); }");
        repository.Project("Basic", ".vbproj");
        repository.Solution().Snapshot();

        var run = repository.Target("MigrateApply", "-p:MigrationStrict=true").FailsWith("MIG0007");

        Assert.That(run.Warnings, Has.Count.EqualTo(2)
            .And.One.Contain("MIG0104: Basic.vbproj is not a C# project")
            .And.One.Contain("Folder.cs(1,50): warning MIG3002"));
        Assert.That(repository.Changes(), Is.Empty);
    }

    [Test]
    public void Leaves_a_report_but_no_earlier_patch_when_a_project_does_not_load()
    {
        var repository = new TestRepository().Write("obj/migration/migration.patch", "earlier");
        var project = repository.Project("Broken");
        repository.Append(project.Path, """<Import Project="Missing.props" />""").Solution();

        var run = repository.Engine("dry-run").FailsWith("MIG0102");

        Assert.That(run.Errors, Has.Exactly(1).Items.And.All.Contain("Missing.props"));
        Assert.That(repository["obj/migration/migration.patch"], Does.Not.Exist);
        Assert.That(repository.Read("obj/migration/report.sarif"), Does.Contain("MIG0102"));
    }
}
