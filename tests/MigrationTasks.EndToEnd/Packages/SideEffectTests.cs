using System.Text;
using Microsoft.CodeAnalysis;
using MigrationTasks.EndToEnd.Packages;
using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Packages;
using MigrationTasks.Rules.Diagnostics;

using static MigrationTasks.EndToEnd.Packages.PackageRepository;

/// <summary>
/// What the new packages do beside the library itself: warnings, vulnerabilities, other packages' major versions, and
/// other projects' central versions. One run serves all tests, and asks for a static graph restore.
/// </summary>
internal sealed class SideEffectTests
{
    private const string Rules = $$"""
        {{Upgrade}}
        - from: Old.Sql
          to: New.Sql
          version: "[2.0,3.0)"
          conflictsWith: { Mapper: It makes old commands. }
          dependentsWarning: They do not mix.
        """;

    /// <summary>Each project's settings for the warnings LIB1, which is new, and LIB0, which is not.</summary>
    private static readonly Dictionary<string, string> Noisy = new()
    {
        ["All"] = "<MSBuildTreatWarningsAsErrors>true</MSBuildTreatWarningsAsErrors><NoWarn>LIB0</NoWarn>",
        ["Named"] = "<WarningsAsErrors>CS0168,LIB1</WarningsAsErrors>",
        ["CompilerOnly"] = "<TreatWarningsAsErrors>true</TreatWarningsAsErrors>",
        ["Spared"] = "<MSBuildTreatWarningsAsErrors>true</MSBuildTreatWarningsAsErrors>"
            + "<WarningsNotAsErrors>LIB0;LIB1</WarningsNotAsErrors>",
        ["Silenced"] = "<WarningsAsErrors>LIB1</WarningsAsErrors><NoWarn>LIB1</NoWarn>",
    };

    /// <summary>Each project's settings for a vulnerability of high severity in a new inner dependency.</summary>
    private static readonly Dictionary<string, string> Audited = new()
    {
        ["AuditAll"] = "<TreatWarningsAsErrors>true</TreatWarningsAsErrors>",
        ["AuditNamed"] = "<WarningsAsErrors>$(WarningsAsErrors);NU1903</WarningsAsErrors>",
        ["AuditSpared"] = "<TreatWarningsAsErrors>true</TreatWarningsAsErrors>"
            + "<WarningsNotAsErrors>NU1903</WarningsNotAsErrors>",
        ["AuditDirect"] = "<WarningsAsErrors>NU1903</WarningsAsErrors><NuGetAuditMode>direct</NuGetAuditMode>",
        ["AuditNoData"] = "<TreatWarningsAsErrors>true</TreatWarningsAsErrors>",
    };

    private static readonly Marked CentralFile = """
        <Project>
          <PropertyGroup><ManagePackageVersionsCentrally>true</ManagePackageVersionsCentrally></PropertyGroup>
          <ItemGroup>
            <PackageVersion Include="Lib.A" Version="«1.0.0→2.1.0»" />
            <PackageVersion Include="Lib.B" Version="1.0.0" />
            <PackageVersion Include="Lib.Spare" Version="«1.0.0→2.0.0»" />
            <PackageVersion Include="Lib.Second" Version="«1.0.0→2.0.0»" />
          </ItemGroup>
        </Project>
        """;

    private readonly PackageRepository repository = new();
    private PackagePlan plan;

    [OneTimeSetUp]
    public void Migrate()
    {
        using var audited = new HttpFeed(repository.Files.Feed.Folder, "None")
        {
            Vulnerable = { ["Leaky"] = "[1.0.0]", ["Lib.Flawed"] = "[1.0.0,3.0.0)" },
        };
        using var plain = new HttpFeed(repository.Files.Feed.Folder, "None");
        repository.PublishLibrary();
        AddNoisyProjects();
        AddAuditedProjects(audited, plain);
        AddProjectsWithOtherPackages();
        AddCentralProjects();

        var request = repository.Request with
        {
            GlobalProperties = new Dictionary<string, string> { ["RestoreUseStaticGraphEvaluation"] = "true" },
            AcceptedPackages = ["Mapper"],
        };
        plan = repository.Resolve(Rules, request);
    }

    [Test]
    public void A_static_graph_restore_gets_the_new_packages() => Assert.That(
        plan.Upgraded.Projects.Single(project => project.Path == repository.Files["Central/Central.csproj"])
            .CompilerArguments,
        Has.One.Matches(@"^/reference:.*lib\.a.2\.1\.0.*Lib\.A\.dll"));

    [Test]
    public void A_packages_new_warning_breaks_the_builds_that_make_it_an_error()
    {
        const string Fails = "will fail, as its settings make an error of a new warning";
        Assert.That(Causes("MIG2206"), Is.EquivalentTo([
            $"The build of All/All.csproj, Named/Named.csproj {Fails}: LIB1 Untested.",
            $"The build of Watchful/Watchful.csproj {Fails}: OWN1 Not approved."]));
        Assert.That(Causes("MIG2204"), Is.EqualTo([
            "The build of CompilerOnly/CompilerOnly.csproj, Spared/Spared.csproj gets a new warning: LIB1 Untested."]));
    }

    [Test]
    public void A_new_vulnerability_follows_the_projects_audit_settings()
    {
        Assert.That(Projects("MIG2207"), Is.EquivalentTo(["AuditAll", "AuditNamed"]));
        Assert.That(Projects("MIG2106"), Is.EqualTo(["AuditSpared"]), "Flawed has its advisory today too.");
        Assert.That(Causes("MIG2207"), Has.All.Contains("will fail").And.All.Contains("NU1903 Package 'Leaky' 1.0.0"));
    }

    [Test]
    public void Only_what_fails_a_build_says_so() => Assert.That(
        plan.Findings.Where(finding => finding.BreaksBuild).Select(finding => finding.Code.Id),
        Is.EquivalentTo(["MIG2206", "MIG2206", "MIG2207", "MIG2207"]));

    [Test]
    public void Warns_of_a_major_version_of_what_the_project_chose_or_uses()
    {
        Assert.That(Causes("MIG2208"), Is.EquivalentTo(new[]
        {
            "Driver moves from 2.0.0 to 3.0.0, and with it Driver.Bson. No recipe covers that major version. "
                + "Driver 3.0.0 is built for the library's new version.",
            "Parser moves from 1.0.0 to 2.0.0. No recipe covers that major version. "
                + "Driver 3.0.0 needs it (Store.csproj > Driver 3.0.0).",
        }));
        Assert.That(Moves(plan), Does.Contain("Parser 1.0.0 > Parser 2.0.0"));
    }

    [Test]
    public void Warns_of_the_packages_that_stay_on_a_replaced_one_and_does_not_lower_it()
    {
        Assert.That(Causes("MIG2211"), Is.EquivalentTo(new[]
        {
            "Mapper 1.0.0 (Sql.csproj > Mapper 1.0.0) does not work with New.Sql as it is. It makes old commands.",
            "Jobs (Sql.csproj > Jobs 1.0.0) stays on Old.Sql, while the code moves to New.Sql. They do not mix.",
            "Mapper 1.0.0 (Both.csproj > Mapper 1.0.0) does not work with New.Sql as it is. It makes old commands.",
        }));
        Assert.That(Causes("MIG2202"), Is.EqualTo([
            "Old.Sql stays, as Jobs 1.0.0 still uses it, and would bring Sql.csproj a lower version."]));
        Assert.That(Moves(plan), Does.Contain(" > New.Sql 2.0.0").And.None.StartsWith("Old.Sql"));
    }

    [Test]
    public void A_central_version_that_only_an_unrelated_project_uses_stays()
    {
        var central = plan.Files.Single(file => file.Path == repository.Files["Central/Directory.Packages.props"]);
        var changed = plan.Packages.Select(change => change.Old?.Id);

        Assert.That(central.After, Is.EqualTo(Encoding.UTF8.GetBytes(CentralFile.After)));
        Assert.That(Causes("MIG2209").Single(), Does.StartWith("Lib.B stays at 1.0.0").And.Contain("Worker.csproj"));
        Assert.That(Causes("MIG2101").Single(), Does.Contain("Sharer.csproj").And.Not.Contain("Worker.csproj"));
        Assert.That(changed, Is.SupersetOf(["Lib.A", "Lib.Spare", "Lib.Second"]));
    }

    [Test]
    public void A_project_takes_those_along_that_share_a_version_with_it()
    {
        var project = repository.Solution.Projects.Single(each => each.Path.EndsWith("Central.csproj", Ordinal));
        var recipe = new RecipeCatalog([repository.Files["obj/recipe.yaml"]]).Select(["test"], project.Path).Single();
        var versions = new SharedVersions(new(repository.Files.Root));

        Assert.That(
            versions.Sharers(project, () => recipe.Packages, isKnown: path => path == project.Path),
            Is.EqualTo([repository.Files["Central/Sharer/Sharer.csproj"]]));
    }

    private static StringComparison Ordinal => StringComparison.Ordinal;

    private static string Properties(string xml) => $"<PropertyGroup>{xml}</PropertyGroup>\n";

    private static Dictionary<string, string> Warning(string xml) => new()
    {
        ["build/Lib.Noisy.targets"] =
            $"""<Project><Target Name="Warn" BeforeTargets="CoreCompile">{xml}</Target></Project>""",
    };

    private IEnumerable<Finding> Findings(string code) => plan.Findings.Where(finding => finding.Code.Id == code);

    private IEnumerable<string> Causes(string code) =>
        Findings(code).Select(finding => finding.Message.Replace($" {finding.Code.Advice}", ""));

    private IEnumerable<string> Projects(string code) =>
        Findings(code).Select(finding => Path.GetFileNameWithoutExtension(finding.Location.Path));

    private void AddNoisyProjects()
    {
        const string Known = """<Warning Code="LIB0" Text="Known." />""";
        repository.Files.Feed
            .Package("Lib.Noisy", "1.0.0", files: Warning(Known))
            .Package("Lib.Noisy", "2.0.0", files: Warning(Known + """<Warning Code="LIB1" Text="Untested." />"""));
        foreach (var (name, settings) in Noisy)
        {
            repository.Project(name, Properties(settings) + Items(Reference("Lib.Noisy", "1.0.0")));
        }

        repository.Project("Watchful", Properties(Noisy["All"]) + Items(Reference("Lib.B", "1.0.0")) + """
            <Target Name="Watch" BeforeTargets="CoreCompile">
              <Warning Code="OWN1" Text="Not approved." Condition="'%(ReferencePath.NuGetPackageVersion)' == '2.0.5'" />
            </Target>
            """);
    }

    private void AddAuditedProjects(HttpFeed audited, HttpFeed plain)
    {
        repository.Files.Feed
            .Package("Leaky", "1.0.0")
            .Package("Lib.Audited", "1.0.0")
            .Package("Lib.Audited", "2.0.0", dependencies: ["Leaky 1.0.0"])
            .Package("Lib.Flawed", "1.0.0")
            .Package("Lib.Flawed", "2.0.0");
        foreach (var (name, settings) in Audited)
        {
            repository.Project(name, Properties(settings) + Items(Reference("Lib.Audited", "1.0.0")));
            AddSource(name, name == "AuditNoData" ? plain : audited);
        }

        repository.Project("Flawed", Items(Reference("Lib.Flawed", "1.0.0")));
        AddSource("Flawed", audited);
    }

    private void AddSource(string project, HttpFeed feed) => repository.Files.Write($"{project}/nuget.config", $"""
        <configuration>
          <packageSources><add key="team" value="{feed.Address}" allowInsecureConnections="true" /></packageSources>
          <packageSourceCredentials>
            <team><add key="Username" value="user" /><add key="ClearTextPassword" value="{HttpFeed.Password}" /></team>
          </packageSourceCredentials>
        </configuration>
        """);

    private void AddProjectsWithOtherPackages()
    {
        string[] inner = ["Inner", "Parser", "System.Made"];
        foreach (var id in inner)
        {
            repository.Files.Feed.Package(id, "1.0.0", Types($"{id}.Thing")).Package(id, "2.0.0");
        }

        string[] Needs(string version) => [.. inner.Append("Lib.Core").Select(id => $"{id} {version}")];
        repository.Files.Feed
            .Package("Driver.Bson", "2.0.0", Types("Driver.Document"))
            .Package("Driver.Bson", "3.0.0")
            .Package("Driver", "2.0.0", dependencies: [.. Needs("1.0.0"), "Driver.Bson 2.0.0"])
            .Package("Driver", "3.0.0", dependencies: [.. Needs("2.0.0"), "Driver.Bson 3.0.0"])
            .Package("Old.Sql", "1.0.0", Types("Old.Sql.Command"))
            .Package("Old.Sql", "1.1.0")
            .Package("Old.Sql", "1.5.0")
            .Package("New.Sql", "2.0.0")
            .Package("Mapper", "1.0.0", dependencies: ["Old.Sql 1.0.0"])
            .Package("Jobs", "1.0.0", dependencies: ["Old.Sql 1.1.0"]);
        repository.Project("Store", Items(Reference("Driver", "2.0.0")));
        repository.Use("Store", "Driver.Document");
        repository.Use("Store", "Parser.Thing");
        repository.Use("Store", "System.Made.Thing");
        repository.Project(
            "Sql", Items(Reference("Jobs", "1.0.0"), Reference("Mapper", "1.0.0"), Reference("Old.Sql", "1.5.0")));
        repository.Project("Both", Items(Reference("Mapper", "1.0.0"), Reference("New.Sql", "2.0.0")));
        repository.Use("Both", "Old.Sql.Command");
    }

    private void AddCentralProjects()
    {
        repository.Files.Feed
            .Package("Lib.Spare", "2.0.0")
            .Package("Lib.Second", "2.0.0");
        repository.Project("Central", Items(Reference("Lib.A")));
        repository.Files
            .Write("Central/Directory.Packages.props", CentralFile.Before)
            .Write("Central/Sharer/Sharer.csproj", ProjectText(Items(Reference("Lib.A"), Reference("Lib.Second"))))
            .Write("Central/Worker/Worker.csproj", ProjectText(Items(
                Reference("Lib.B"), """<PackageReference Include="Lib.A" VersionOverride="1.0.0" />""")));
    }
}
