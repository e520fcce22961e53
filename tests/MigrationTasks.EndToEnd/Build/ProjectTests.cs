namespace MigrationTasks.EndToEnd.Build;

internal sealed class ProjectTests
{
    [Test]
    public void Takes_in_the_projects_that_must_move_with_one_and_obeys_its_settings()
    {
        var repository = new TestRepository().WithAcme().Install();
        var library = repository.Project("Library").Frameworks("net10.0", "netstandard2.0").Package("Acme.Sdk", "1.0.0")
            .Property("MigrationExclude", "Legacy/**")
            .Source("Sizes.cs", Acme.Reader("Sizes"))
            .Source("Legacy/Log.cs", "class Log { string Line(Acme.Page page) => page.Size.ToString(); }");
        repository.Project("App").References(library).Source("Main.cs", Acme.Reader("Main"));
        repository.Project("Unrelated").Package("Acme.Sdk", "1.0.0").Source("Other.cs", Acme.Reader("Other"));
        repository.Project("Broken").References(library).Package("Nowhere", "1.0.0");
        repository.Snapshot();

        var apply = repository.Target(
            "MigrateApply",
            library.Path,
            "-p:MigrationOutputDir=obj/a & b",
            "-p:MigrationPackageVersion=Acme.Sdk=2.0.0",
            "-p:MigrationStrickt=true").Succeeds();

        Assert.That(
            repository.Changes(),
            Is.EquivalentTo(new[] { "App/Main.cs", "Library/Library.csproj", "Library/Sizes.cs" }),
            apply.Output);
        Assert.That(repository.Read(library.Path), Does.Contain("Version=\"2.0.0\""));
        Assert.That(repository["Library/obj/a & b/report.html"], Does.Exist);
        Assert.That(apply.Warnings, Has.Count.EqualTo(2)
            .And.One.Contain("MIG0002: MigrationStrickt is not a property")
            .And.One.Contain("MIG0106: Broken.csproj"));
    }

    [Test]
    public void Lists_a_recipe_that_a_package_ships()
    {
        var repository = new TestRepository().WithAcmePackages().Install();
        repository.Feed.Package("Acme.Recipes", "1.0.0", files: new()
        {
            ["recipes/acme.yaml"] = Acme.Recipe,
            ["buildTransitive/Acme.Recipes.props"] = """
                <Project><ItemGroup><MigrationRecipeFile Include="$(MSBuildThisFileDirectory)../recipes/acme.yaml" /></ItemGroup></Project>
                """,
        });
        repository.Project("Library")
            .Frameworks("net10.0", "netstandard2.0")
            .Package("Acme.Sdk", "1.0.0")
            .Package("Acme.Recipes", "1.0.0");
        repository.Solution();

        var run = repository.Target("MigrateListRecipes;MigrateCheck").Succeeds();

        Assert.That(run.Output, Does.Match(@"acme-v2: Acme 1 to 2\n.*from .*acme\.recipes.*\n\s+Applies to Library\."));
        Assert.That(run.Output, Does.Match(@"aws-sdk-v4: .*\n.*built in\.\n\s+Not used here\."));
        Assert.That(run.Warnings, Has.Exactly(1).Items.And.All.Contain("MIG4001: Library is still on Acme.Sdk 1.0.0"));
    }
}
