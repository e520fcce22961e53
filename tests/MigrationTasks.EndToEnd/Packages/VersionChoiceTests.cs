using static MigrationTasks.EndToEnd.Packages.PackageRepository;

namespace MigrationTasks.EndToEnd.Packages;

/// <summary>Each family of packages is moved by a rule of its own, so that one repository serves all tests.</summary>
internal sealed class VersionChoiceTests
{
    private readonly PackageRepository repository = new();

    [OneTimeSetUp]
    public void Create()
    {
        repository.PublishLibrary()
            .Package("Half.Core", "1.0.0")
            .Package("Half.Core", "2.0.0")
            .Package("Half.A", "1.0.0")
            .Package("Half.A", "2.0.0", dependencies: ["Half.Core 2.0.0"])
            .Package("Half.A", "2.1.0", dependencies: ["Half.Core 2.1.0"])
            .Package("Modern.A", "1.0.0")
            .Package("Modern.A", "2.0.0")
            .Package("Modern.A", "2.1.0")
            .Package("Modern.A", "2.2.0", framework: "net10.0")
            .Package("Own.Core", "2.0.0")
            .Package("Own.Addon", "1.5.0", dependencies: ["Own.Core 2.0.0"])
            .Package("Own.Addon", "2.0.0")
            .Package("Text", "2.0.0")
            .Package("Uses.A", "1.0.0", Types("Uses.Parser", "Uses.Writer"))
            .Package("Uses.A", "2.0.0", dependencies: ["Text 2.0.0"]);
        string[] ids = ["Lib.A", "Lib.B", "Half.A", "Modern.A", "Uses.A"];
        var items = Items([.. ids.Select(id => Reference(id, "1.0.0")), Reference("Own.Addon", "1.5.0")]);
        repository.Project("App", items, "netstandard2.0");
        repository.Use("App", "Uses.Parser");
        repository.Files.Append("Directory.Build.props", Items(Reference("Other", "1.0.0")));
        repository.Files.Write("Tool/Tool.csproj", ProjectText(
            "<PropertyGroup><ManagePackageVersionsCentrally>false</ManagePackageVersionsCentrally></PropertyGroup>"));
    }

    [Test]
    public void Takes_the_newest_stable_versions_in_the_range() =>
        Assert.That(repository.Select(), Is.EquivalentTo(["Lib.A 2.1.0", "Lib.B 2.0.5"]));

    [Test]
    public void Takes_the_version_that_the_user_names() => Assert.That(
        repository.Select(request: repository.Choosing(("lib.a", "2.2.0-beta"))),
        Is.EquivalentTo(["Lib.A 2.2.0-beta", "Lib.B 2.0.5"]));

    [Test]
    public void Lowers_the_others_to_fit_a_named_dependency() => Assert.That(
        repository.Select(request: repository.Choosing(("Lib.Core", "2.0.0"))),
        Is.EquivalentTo(["Lib.A 2.0.0", "Lib.B 2.0.5", "Lib.Core 2.0.0"]));

    [Test]
    public void Passes_over_a_version_whose_dependency_the_feeds_lack() =>
        Assert.That(repository.Select(Moving("Half")), Is.EqualTo(["Half.A 2.0.0"]));

    [Test]
    public void Passes_over_versions_that_drop_the_framework() =>
        Assert.That(repository.Select(Moving("Modern")), Is.EqualTo(["Modern.A 2.1.0"]));

    [Test]
    public void Leaves_a_package_that_is_numbered_like_the_old_library_but_built_on_the_new() =>
        Assert.That(repository.Resolve(Moving("Own")).Files, Is.Empty);

    [TestCase("Text", "Uses.Parser", false, TestName = "Adds_no_package_that_a_new_one_brings")]
    [TestCase("System.Linq", "Uses.Parser", false, TestName = "Adds_no_package_that_the_framework_has")]
    [TestCase("Half.Core", "Uses.Writer", false, TestName = "Adds_no_package_that_the_code_does_not_use")]
    [TestCase("Half.Core", "Uses.Pars*", true, TestName = "Adds_a_package_that_the_code_uses")]
    public void Adds(string id, string ifUsed, bool isAdded) => Assert.That(
        repository.Select(
            $"{Moving("Uses")}\n- {{ from: Uses.A, add: {id}, ifUsed: [{ifUsed}], version: '[2.0,3.0)' }}"),
        Is.EquivalentTo(isAdded ? ["Uses.A 2.0.0", $"{id} 2.0.0"] : new[] { "Uses.A 2.0.0" }));

    [TestCase("3.0.0", "MigrationPackageVersion asks for Lib.A 3.0.0, which is outside the range [2.0.0, 3.0.0).")]
    [TestCase("2.9.0", "MigrationPackageVersion asks for Lib.A 2.9.0, which the feeds (")]
    [TestCase("2.*", "MigrationPackageVersion gives Lib.A '2.*', which is not a version.")]
    public void Refuses_a_named_version_that_cannot_be_used(string version, string message) => Assert.That(
        repository.Blockers(request: repository.Choosing(("Lib.A", version))).Single(),
        Does.Contain($"error MIG2007: {message}"));

    [Test]
    public void Refuses_named_versions_that_do_not_fit_together() => Assert.That(
        repository.Blockers(request: repository.Choosing(("Lib.A", "2.1.0"), ("Lib.Core", "2.0.0"))).Single(),
        Does.Contain("error MIG2006: Lib.A 2.1.0 needs Lib.Core [2.1.0, 3.0.0), but Lib.Core 2.0.0 is to be used"));

    [Test]
    public void Introduces_no_central_versions_where_a_project_that_opts_out_would_lose_one()
    {
        var plan = repository.Resolve(Moving("None"), repository.Request with { IntroduceCentralVersions = true });

        Assert.That(plan.Files, Is.Empty);
        Assert.That(
            repository.Lines(plan.Findings).Single(),
            Does.StartWith("Tool/Tool.csproj: warning MIG2105: No Directory.Packages.props is created"));
    }

    [Test]
    public void The_prepare_stage_changes_no_package()
    {
        var request = repository.Request with { Stage = Rules.Hosting.MigrationStage.Prepare };

        Assert.That(repository.Resolve(request: request).Files, Is.Empty);
    }
}
