namespace MigrationTasks.EndToEnd.Build;

internal sealed class SolutionTests
{
    [Test]
    public void Plans_replays_applies_and_undoes_a_solution_that_was_never_built()
    {
        var repository = new TestRepository("Café (x86) $(Home) & 100% #1").WithAcme();
        repository.Write("Directory.Packages.props", """
            <Project>
              <PropertyGroup><ManagePackageVersionsCentrally>true</ManagePackageVersionsCentrally></PropertyGroup>
              <ItemGroup><PackageVersion Include="Acme.Sdk" Version="1.0.0" /></ItemGroup>
            </Project>
            """).Install();
        var library = repository.Project("Library")
            .Frameworks("net10.0", "netstandard2.0")
            .Package("Acme.Sdk")
            .Source("Größe; 5%20.cs", Acme.Reader("Sizes"));
        repository.Project("App").References(library).Source("Main.cs", Acme.Reader("Main"));
        repository.Solution("All.slnx").Snapshot();
        string[] edited = ["App/Main.cs", "Directory.Packages.props", "Library/Größe; 5%20.cs"];

        var dryRun = repository.Target("MigrateDryRun", "-m:2", "-tl:on").Succeeds();
        Assert.That(dryRun.Lines("Reading the projects"), Has.Count.EqualTo(1), dryRun.VisibleText);
        Assert.That(
            dryRun.Lines(": acme-values"),
            Is.EqualTo(new[] { "App/Main.cs: acme-values", "Library/Größe; 5%20.cs: acme-values" }));
        Assert.That(dryRun.VisibleText, Does.Contain("Acme.Sdk 1.0.0 -> 2.1.0").And.Not.Contain("interactive"));
        Assert.That(repository.Changes(), Is.Empty);
        var patch = repository.Read("obj/migration/migration.patch");

        var gate = repository.Target("MigrateDryRun", "-p:MigrationFailOnChanges=true").FailsWith("MIG0006");
        Assert.That(gate.Errors, Has.Count.EqualTo(1), gate.Output);
        Assert.That(gate.Output, Does.Contain("Nothing has changed since").And.Not.Contain("Reading the projects"));
        Assert.That(repository.Read("obj/migration/migration.patch"), Is.EqualTo(patch));

        // A release after the review does not change what is applied.
        repository.Feed.Package("Acme.Sdk", "2.2.0");
        var apply = repository.Target("MigrateApply", "-m:2").Succeeds();
        Assert.That(apply.Lines("Made 3 edits in 3 files"), Has.Count.EqualTo(1), apply.Output);
        Assert.That(repository.Changes(), Is.EquivalentTo(edited));
        repository.Write("obj/reviewed.patch", patch);
        repository.Git("apply", "--reverse", "--check", "obj/reviewed.patch").Succeeds();
        Assert.That(repository.Build().Succeeds().Warnings, Is.Empty);

        repository.Target("MigrateUndo").Succeeds();
        Assert.That(repository.Changes(), Is.Empty);
    }
}
