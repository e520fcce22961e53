using MigrationTasks.Engine.Commands;
using MigrationTasks.Engine.Model;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Settings;
using MigrationTasks.Tests.Files;

namespace MigrationTasks.Tests.Tasks;

internal sealed class SettingsTests
{
    [Test]
    public void Every_property_reaches_the_engine()
    {
        using var folder = new TemporaryFolder();
        folder.Write("B/own.yaml", "");
        var one = Project(
            folder,
            "A",
            "MigrationRecipes=one, two",
            "MigrationStage=Prepare",
            "MigrationStrict=TRUE",
            "MigrationFailOnChanges=true",
            "MigrationFailOnFindings=true",
            "MigrationVerify=Test",
            "MigrationOutputDir=out\\a b");
        var other = Project(
            folder,
            "B",
            "MigrationRecipes=TWO;three",
            "MigrationCentralVersions=true",
            "MigrationRecipeFiles=own.yaml",
            "MigrationExclude=Old/**/*.cs",
            "MigrationExcludeRules=r1;r2",
            "MigrationAcceptPackages=Third.Party",
            "MigrationPackageVersion=Lib=2.0.0;Lib.Core=2.1.0");
        Dictionary<string, string> globalProperties =
            new() { ["DefineConstants"] = "A%3BB", ["_Private"] = "1", ["SolutionDir"] = "x" };

        var request = Request(folder, globalProperties, one, other);

        Assert.Multiple(() =>
        {
            Assert.That(request.RecipeNames, Is.EqualTo(new[] { "one", "two", "three" }));
            Assert.That(request.RecipeFiles, Is.EqualTo(new[] { folder["B/own.yaml"] }));
            Assert.That(request.ExcludedPaths.Select(Path.GetFullPath), Is.EqualTo(new[] { folder["Old/**/*.cs"] }));
            Assert.That(request.ExcludedRules, Is.EqualTo(new[] { "r1", "r2" }));
            Assert.That(request.AcceptedPackages, Is.EqualTo(new[] { "Third.Party" }));
            Assert.That(
                request.PackageVersions,
                Is.EqualTo(new Dictionary<string, string> { ["Lib"] = "2.0.0", ["Lib.Core"] = "2.1.0" }));
            Assert.That(request.GlobalProperties, Is.EqualTo(new Dictionary<string, string>
            {
                ["DefineConstants"] = "A%3BB",
                ["Configuration"] = "Release",
            }));
            Assert.That((request.Verify, request.FailOnFindings), Is.EqualTo((VerifyLevel.Test, true)));
            Assert.That(request.OutputDirectory, Is.EqualTo(folder["out/a b"]));
            Assert.That(
                (request.Stage, request.Strict, request.FailOnChanges, request.IntroduceCentralVersions),
                Is.EqualTo((MigrationStage.Prepare, true, true, true)));
        });
    }

    [TestCase("x64", "x64", "x64")]
    [TestCase("x64", "AnyCPU", null)]
    [TestCase("AnyCPU", "AnyCPU", null)]
    public void The_platform_that_a_solution_gives_all_its_projects_reaches_the_engine(
        string one,
        string other,
        string expected)
    {
        using var folder = new TemporaryFolder();
        var request = Request(
            folder,
            new() { ["BuildingSolutionFile"] = "true" },
            Project(folder, "A", $"Platform={one}"),
            Project(folder, "B", $"Platform={other}"));
        Assert.That(request.GlobalProperties.GetValueOrDefault("Platform"), Is.EqualTo(expected));
    }

    [TestCase(
        "MigrationStage=all",
        "MigrationStage=prepare",
        "MigrationStage is 'all' in A.csproj but 'prepare' in B.csproj")]
    [TestCase("MigrationStrict=", "MigrationStrict=yes", "MigrationStrict is 'yes'. Set it to one of: false, true.")]
    public void Refuses_a_wrong_value_and_projects_that_disagree(string one, string other, string message)
    {
        using var folder = new TemporaryFolder();
        Assert.That(
            () => Request(folder, [], Project(folder, "A", one), Project(folder, "B", other)),
            Throws.TypeOf<InvalidSettingException>().With.Message.Contain(message));
    }

    [TestCase("MigrationPackageVersion=Lib=", "lacks a name or a value")]
    [TestCase("MigrationPackageVersion=Lib=2.0.0;lib=2.1.0", "both '2.0.0' and '2.1.0'")]
    public void Refuses_a_chosen_version_that_is_missing_or_given_twice(string setting, string message)
    {
        using var folder = new TemporaryFolder();
        Assert.That(
            () => Request(folder, [], Project(folder, "A", setting)),
            Throws.TypeOf<MigrationException>().With.Message.Contain(message));
    }

    [Test]
    public void An_unknown_level_of_verification_is_a_coded_error()
    {
        using var folder = new TemporaryFolder();
        var parsed = MigrateCommands.Apply().Parse([folder.Write("All.sln", ""), "--verify", "tests"]);

        Assert.That(
            () => RequestOptions.Read(parsed),
            Throws.TypeOf<MigrationException>().With.Message.Contain("MIG0001: MigrationVerify (--verify) is 'tests'"));
        Assert.That(
            () => Request(folder, [], Project(folder, "A", "MigrationVerify=tests")),
            Throws.TypeOf<InvalidSettingException>().With.Message.Contain("one of: compile, build, test"));
    }

    [TestCase("/a (x86)/b(1).cs", 3, 7)]
    [TestCase(@"C:\a, b\c.csproj", 0, 0)]
    public void A_task_reads_a_finding_as_the_engine_prints_it(string path, int line, int column)
    {
        const string Text = "Not this: error CS0001: text (1,2)";
        var printed = CommandCodes.UnknownProperty.At(new FileLocation(path, line, column), Text).ToString();

        Assert.That(
            LoggedFinding.Parse(printed),
            Is.EqualTo(new LoggedFinding(TaskCodes.UnknownProperty, path, Text, line, column)));
    }

    [Test]
    public void The_tasks_use_the_codes_that_the_engine_documents() => Assert.That(
        new[] { TaskCodes.InvalidSetting, TaskCodes.PackageMissing, TaskCodes.EngineFailed },
        Is.EqualTo(new[]
        {
            CommandCodes.InvalidSetting.Id, CommandCodes.PackageMissing.Id, CommandCodes.EngineFailed.Id,
        }));

    private static ProjectValues Project(TemporaryFolder folder, string name, params string[] settings)
    {
        var values = settings
            .Concat(["Configuration=Release", $"SolutionDirectory={folder.Root}", $"StartupDirectory={folder.Root}"])
            .Select(setting => setting.Split('=', 2))
            .ToDictionary(pair => pair[0], pair => pair[1]);
        return new(folder[$"{name}/{name}.csproj"], values);
    }

    private static MigrationRequest Request(
        TemporaryFolder folder,
        Dictionary<string, string> globalProperties,
        params ProjectValues[] projects)
    {
        var settings = new ProjectSettings(projects);
        settings.Validate();
        var arguments = new EngineArguments(settings).For("dry-run", folder.Write("All.sln", ""), globalProperties);
        var parsed = MigrateCommands.DryRun().Parse([.. arguments]);
        Assert.That(parsed.Errors, Is.Empty);
        return RequestOptions.Read(parsed);
    }
}
