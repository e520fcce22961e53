using System.IO.Compression;
using MigrationTasks.Engine.Packages.Common;
using MigrationTasks.Rules.Diagnostics;
using static MigrationTasks.EndToEnd.Packages.PackageRepository;

namespace MigrationTasks.EndToEnd.Packages;

/// <summary>Each family of packages is moved by a rule of its own, so that one repository serves all tests.</summary>
internal sealed class BlockerTests
{
    private const string UsesClient = "public class User { public Client Client; }";
    private const string Renaming = "- from: Former\n  to: Next\n  version: '[2.0,3.0)'";

    private readonly PackageRepository repository = new();

    [OneTimeSetUp]
    public void Create()
    {
        repository.PublishLibrary()
            .Package("Lib.Retired", "1.0.0")
            .Package("Lib.Retired", "2.0.0-beta")
            .Package("Lib.Modern", "1.0.0")
            .Package("Lib.Modern", "2.0.0", framework: "net10.0")
            .Package("Abandoned", "1.0.0", dependencies: ["Lib.Core 1.0.0"])
            .Package("Abandoned", "1.1.0", dependencies: ["Lib.Core 1.0.0"])
            .Package("Bundle", "1.0.0", dependencies: ["Abandoned 1.0.0"])
            .Package("Risky.Core", "1.0.0", "public class Client { }")
            .Package("Risky.Core", "2.0.0")
            .Package("Capped", "1.0.0", UsesClient, ["Risky.Core [1.0.0,2.0.0)"])
            .Package("Loose", "1.0.0", UsesClient, ["Risky.Core 1.0.0"])
            .Package("Broken.A", "1.0.0")
            .Package("Broken.A", "2.0.0", dependencies: ["Missing 1.0.0"]);
        var loosePackage = Path.Combine(repository.Files.Feed.Folder, "Loose.1.0.0.nupkg");
        ZipFile.ExtractToDirectory(loosePackage, repository.Files["libs"]);
        repository.Files.Write("../outside.props", $"<Project>{Items(Reference("Lib.B", "1.0.0"))}</Project>");
        repository.Project(
            "Lib",
            Items(Reference("Lib.Retired", "1.0.0"), Reference("Lib.Modern", "1.0.0"), Reference("Bundle", "1.0.0")),
            "netstandard2.0");
        repository.Project(
            "App",
            Items(ProjectReference("Lib"), """<Wanted Include="Lib.A" />""", Reference("@(Wanted)", "1.0.0"))
                + """<Import Project="../../outside.props" />""");
        repository.Project("Risky", Items(
            Reference("Capped", "1.0.0"),
            """<Reference Include="../libs/lib/netstandard2.0/Loose.dll" />""",
            Reference("Broken.A", "1.0.0")));
        repository.Project("Remote", Items(Reference("Remote.A", "1.0.0")));
        repository.Files.Write(
            "Remote/nuget.config",
            """<configuration><packageSources><clear /><add key="team" value="feed" /></packageSources></configuration>""");
        new TestFeed(repository.Files["Remote/feed"]).Package("Remote.A", "1.0.0").Package("Remote.A", "2.0.0");
        repository.Files.Feed
            .Package("Fixed.A", "1.0.0")
            .Package("Fixed.A", "2.0.0")
            .Package("Fixed.B", "1.0.0")
            .Package("Fixed.B", "2.0.0", dependencies: ["Helper 1.0.0"])
            .Package("Helper", "1.0.0", dependencies: ["Fixed.A 1.0.0"]);
        repository.Project("Late", Items(Reference("Fixed.B", "1.0.0")));
        repository.Project(
            "Fixed",
            "<PropertyGroup><ProjectAssetsFile>obj/project.assets.json</ProjectAssetsFile></PropertyGroup>\n"
                + Items(Reference("Fixed.A", "1.0.0")));
        AddProjectsThatLosePackages();
        AddProjectWithLateWarning();
        _ = repository.Solution;
    }

    [Test]
    public void Finds_all_blockers_at_once() => Assert.That(BlockersWithoutAdvice(), Is.EqualTo(new[]
    {
        "Lib/Lib.csproj(4,5): error MIG2002: The feeds (made-up, product) have no stable version of Lib.Retired in [2.0.0, 3.0.0). It is needed for Lib.csproj > Lib.Retired 1.0.0.",
        "Lib/Lib.csproj(5,5): error MIG2003: Lib.Modern 2.0.0 supports only net10.0, but Lib.csproj targets netstandard2.0 (Lib.csproj > Lib.Modern 1.0.0).",
        "Lib/Lib.csproj(6,5): error MIG2005: Abandoned 1.0.0 (Lib.csproj > Bundle 1.0.0 > Abandoned 1.0.0) is built against the old Lib.Core, "
            + "and the feeds have no later stable version that supports the new one.",
        "App/App.csproj(6,5): error MIG2008: Lib.A must change (App.csproj > Lib.A 1.0.0), but it is declared through an item list, an item definition or a target.",
        $"{repository.Files["../outside.props"].Replace('\\', '/')}(2,3): error MIG2008: Lib.B must change (App.csproj > Lib.B 1.0.0), "
            + "but it is declared in a file that is generated or outside the repository.",
    }));

    [Test]
    public void A_recipes_minimum_framework_holds_also_through_a_project_reference() => Assert.That(
        repository.Blockers($"{Upgrade}\n  minimumFrameworks: [net11.0]"),
        Has.One.Contains(
            "MIG2003: Lib.Modern 2.0.0 needs net11.0 or later, but App.csproj targets net10.0 (App.csproj > Lib > Lib.Modern 1.0.0)."));

    [Test]
    public void Finds_a_plain_assembly_that_is_built_against_the_old_version() => Assert.That(
        repository.Blockers(Moving("Risky")),
        Has.One.Contains(
            "MIG2005: The assembly Loose (libs/lib/netstandard2.0/Loose.dll), which Risky.csproj references, is built against the old Risky.Core."));

    [Test]
    public void Accepted_dependencies_stay_beside_the_new_version()
    {
        var request = repository.Choosing(("Risky.Typo", "2.0.0")) with { AcceptedPackages = ["capped", "Loose"] };

        var plan = repository.Resolve(Moving("Risky"), request);

        Assert.That(Moves(plan), Is.EqualTo(["Risky.Core 1.0.0 > Risky.Core 2.0.0"]));
        Assert.That(repository.Lines(plan.Findings), Has.Count.EqualTo(4)
            .And.One.Contains("MIG2102: Capped 1.0.0")
            .And.One.Contains("MIG2102: The assembly Loose")
            .And.One.Contains("MIG2106: Risky.csproj restores with a new warning: NU1608")
            .And.One.Contains("MIG2103: MigrationPackageVersion names Risky.Typo"));
    }

    [Test]
    public void Quotes_a_failed_restore() => Assert.That(
        repository.Blockers(Moving("Broken")).Single(),
        Does.StartWith(
            "Risky/Risky.csproj: error MIG2009: Risky.csproj does not restore with the new packages: NU1101"));

    [Test]
    public void Refuses_a_restore_that_leaves_a_project_on_old_packages()
    {
        var blockers = repository.Blockers(Moving("Fixed"));

        Assert.That(blockers, Has.Count.EqualTo(3)
            .And.One.Contains(
                "MIG2005: After the edits, Helper 1.0.0 is still built against the old library (Late.csproj > Fixed.B 2.0.0 > Helper 1.0.0).")
            .And.One.Contains("MIG2008: After the edits, the old Fixed.A still comes from")
            .And.One.Contains("MIG2011: Fixed.csproj cannot be restored aside"));
    }

    [Test]
    public void Refuses_a_project_that_does_not_get_what_was_chosen_for_it() => Assert.That(
        repository.Blockers(Renaming).Select(line => line.Split(", so its source")[0]),
        Is.EqualTo(new[]
        {
            "Dropped/Dropped.csproj: error MIG2205: Dropped.csproj should get Next 2.0.0, "
                + "but the restore does not give it that package",
            "Hidden/Hidden.csproj: error MIG2205: Hidden.csproj should get Next 2.0.0, "
                + "but the compiler is not given that package's assemblies",
        }));

    [Test]
    public void Refuses_a_package_that_the_recipe_says_does_not_work_with_the_new_one() => Assert.That(
        repository.Blockers($"{Renaming}\n  conflictsWith: {{ other: It casts to the old types. }}").Single(),
        Does.StartWith("Hidden/Hidden.csproj(5,5): error MIG2210: Other 1.0.0 (Hidden.csproj > Other 1.0.0) "
            + "does not work with Next as it is. It casts to the old types."));

    [Test]
    public void Finds_a_new_warning_in_a_step_of_the_build_that_is_not_run()
    {
        var finding = repository.Resolve(Moving("Loud")).Findings.Single();

        Assert.That(finding.BreaksBuild);
        Assert.That(finding.ToString(), Does.Contain("warning MIG2206").And.Contain("LOUD1 Untested."));
    }

    [Test]
    public void Names_a_feed_that_is_gone_and_who_needs_it()
    {
        Directory.Delete(repository.Files["Remote/feed"], recursive: true);

        Assert.That(repository.Blockers(Moving("Remote")).Single(),
            Does.StartWith("Remote/nuget.config: error MIG2004: The feed 'team' cannot be asked for Remote.A: ")
                .And.Contain("It is needed for Remote.csproj > Remote.A 1.0.0."));
    }

    private void AddProjectsThatLosePackages()
    {
        repository.Files.Feed.Package("Former", "1.0.0").Package("Next", "2.0.0");
        repository.Project("Dropped", Items(Reference("Former", "1.0.0")) + """
            <Target Name="Drop" BeforeTargets="CollectPackageReferences">
              <ItemGroup><PackageReference Remove="Next" /></ItemGroup>
            </Target>
            """);
        repository.Project("Hidden", Items(Reference("Former", "1.0.0"), Reference("Other", "1.0.0")) + """
            <Target Name="Hide" AfterTargets="ResolveAssemblyReferences">
              <ItemGroup><ReferencePath Remove="@(ReferencePath)" Condition="'%(Filename)' == 'Next'" /></ItemGroup>
            </Target>
            """);
    }

    private void AddProjectWithLateWarning()
    {
        repository.Files.Feed
            .Package("Loud.A", "1.0.0", files: Targets("LOUD0"))
            .Package("Loud.A", "2.0.0", files: Targets("LOUD0", "LOUD1"));
        repository.Project("Loud", Items(Reference("Loud.A", "1.0.0"))
            + "<PropertyGroup><WarningsAsErrors>LOUD1</WarningsAsErrors></PropertyGroup>");

        static Dictionary<string, string> Targets(params string[] codes) =>
            new() { ["build/Loud.A.targets"] = $"<Project>{string.Concat(codes.Select(Target))}</Project>" };

        static string Target(string code) =>
            $"""<Target Name="{code}" BeforeTargets="Build"><Warning Code="{code}" Text="Untested." /></Target>""";
    }

    private IEnumerable<string> BlockersWithoutAdvice()
    {
        DiagnosticCode[] codes =
        [
            PackageCodes.NoSuccessor,
            PackageCodes.DroppedFramework,
            PackageCodes.BuiltAgainstOld,
            PackageCodes.NotEditable,
        ];
        return repository.Blockers()
            .Select(line => codes.Aggregate(line, (text, code) => text.Replace($" {code.Advice}", "")));
    }
}
