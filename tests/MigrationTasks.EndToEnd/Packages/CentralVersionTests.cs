using MigrationTasks.Engine.Packages;
using static MigrationTasks.EndToEnd.Packages.PackageRepository;

namespace MigrationTasks.EndToEnd.Packages;

/// <summary>
/// A repository with central versions and transitive pinning, whose solution leaves some projects out.
/// </summary>
internal sealed class CentralVersionTests
{
    private static readonly Dictionary<string, Marked> Files = new()
    {
        ["Directory.Packages.props"] = """
            <Project>
              <PropertyGroup>
                <ManagePackageVersionsCentrally>true</ManagePackageVersionsCentrally>
                <CentralPackageTransitivePinningEnabled>true</CentralPackageTransitivePinningEnabled>
                <LibCoreVersion>«1.0.0→2.1.0»</LibCoreVersion>
                <UsedOutside>1.0.0</UsedOutside>
              </PropertyGroup>
              <ItemGroup>
                <GlobalPackageReference Include="Lib.Global" Version="«1.0.0→2.0.0»" />
                <PackageVersion Include="Json" Version="«1.0.0→2.0.0»" />
                <PackageVersion Include="Lib.A" Version="«1.0.0→2.1.0»" />
                <PackageVersion Include="Lib.B" Version="«$(UsedOutside)→2.0.5»" />
                <PackageVersion Include="Lib.C" Version="«1.0.0→2.0.0»" />
                <PackageVersion Include="Lib.Core" Version="$(LibCoreVersion)" />
                <PackageVersion Include="Lib.Retired" Version="1.0.0" />
                <PackageVersion Include="Other" Version="1.0.0" />
                <PackageVersion Include="Bundle" Version="1.0.0" />«→
                <PackageVersion Include="Wrapper" Version="2.0.0" />»
              </ItemGroup>
            </Project>
            """,
        ["Nested/Directory.Packages.props"] = """
            <Project>
              <Import Project="$([MSBuild]::GetPathOfFileAbove(Directory.Packages.props, $(MSBuildThisFileDirectory)..))" />
              <ItemGroup>
                <PackageVersion Update="Lib.A" Version="«1.1.0→2.1.0»" />
              </ItemGroup>
            </Project>
            """,
        ["Plain/Plain.csproj"] =
            ProjectText(Items(Reference("Lib.A"), Reference("Lib.B"), Reference("Lib.C"), Reference("Other"))),
        ["Nested/Nested.csproj"] = ProjectText(Items(Reference("Lib.A"))),
        ["Override/Override.csproj"] =
            ProjectText(Items("""<PackageReference Include="Lib.A" VersionOverride="«1.1.0→2.1.0»" />""")),
        ["Excluded/Excluded.csproj"] = ProjectText(Items(Reference("Lib.A"), Reference("Lib.B"))),
        ["Bundled/Bundled.csproj"] = ProjectText(Items(Reference("Bundle") + "«→", Reference("Wrapper") + "»")),
        ["OptedOut/Directory.Packages.props"] = "<Project />",
        ["OptedOut/OptedOut.csproj"] =
            ProjectText(Items(Reference("Lib.B", "«1.0.0→2.0.5»"), Reference("Other", "1.5.0"))),
        ["tools/Outside/Outside.csproj"] = ProjectText(Items(
            Reference("Lib.A"),
            """<PackageReference Include="Other" VersionOverride="$(UsedOutside)" />""")),
        ["tools/Apart/Directory.Packages.props"] = "<Project />",
        ["tools/Apart/Apart.csproj"] = ProjectText(Items(Reference("Lib.A", "1.0.0"))),
        ["tools/Apart/Caller/Caller.csproj"] =
            ProjectText(Items("""<ProjectReference Include="../../../Plain/Plain.csproj" />""")),
        ["tools/Apart/Far/Far.csproj"] = ProjectText(Items(ProjectReference("Caller"))),
    };

    private readonly PackageRepository repository = new();
    private PackagePlan plan;

    private IReadOnlyList<string> Findings => repository.Lines(plan.Findings);

    [OneTimeSetUp]
    public void Migrate()
    {
        repository.PublishLibrary()
            .Package("Json", "1.0.0")
            .Package("Json", "2.0.0", files: new()
            {
                ["buildTransitive/Json.targets"] =
                    """<Project InitialTargets="Warn"><Target Name="Warn"><Warning Text="Json is untested here." /></Target></Project>""",
            })
            .Package("Lib.C", "1.0.0")
            .Package("Lib.C", "2.0.0", dependencies: ["Json 2.0.0"])
            .Package("Wrapper", "1.0.0", dependencies: ["Lib.Core 1.0.0"])
            .Package("Wrapper", "2.0.0", dependencies: ["Lib.Core 2.0.0"])
            .Package("Bundle", "1.0.0", dependencies: ["Wrapper 1.0.0"])
            .Package("Lib.Global", "1.0.0")
            .Package("Lib.Global", "2.0.0");
        repository.AddToSolution("Plain", "Nested", "Override", "OptedOut", "Excluded", "Bundled");
        repository.WriteFiles(Files);
        repository.Files.Append(
            "Directory.Build.props",
            "<PropertyGroup><UseArtifactsOutput>true</UseArtifactsOutput></PropertyGroup>");
        plan = repository.Resolve(request: repository.Request with { ExcludedPaths = ["Excluded"] });
        Apply(plan);
    }

    [TestCaseSource(nameof(Paths))]
    public void Edits_only_what_gives_a_version(string path) =>
        Assert.That(repository.Files.Read(path), Is.EqualTo(Files[path].After));

    [Test]
    public void Says_that_it_raises_a_transitive_pin() => Assert.That(Findings, Has.One.StartsWith(
        "Directory.Packages.props(10,5): note MIG2201: Json is raised from 1.0.0 to 2.0.0: Lib.C 2.0.0 needs"));

    [Test]
    public void An_unused_version_without_a_successor_only_warns() => Assert.That(
        Findings,
        Has.One.StartsWith("Directory.Packages.props(15,5): warning MIG2104: Lib.Retired has no stable version"));

    [Test]
    public void Names_the_outside_projects_that_get_new_packages() => Assert.That(
        Findings
            .Where(line => line.Contains("MIG2101", StringComparison.Ordinal))
            .Select(line => line.Split(", outside")[0]),
        Is.EqualTo(new[]
        {
            "Directory.Packages.props: warning MIG2101: The change to Directory.Packages.props also changes the packages of tools/Outside/Outside.csproj",
            "Plain/Plain.csproj: warning MIG2101: The change to Plain.csproj also changes the packages of tools/Apart/Caller/Caller.csproj, tools/Apart/Far/Far.csproj",
        }));

    [Test]
    public void Warns_of_an_excluded_project_that_a_central_edit_reaches() => Assert.That(Findings, Has.One.StartsWith(
        "Excluded/Excluded.csproj: warning MIG2107: Excluded.csproj is excluded, but Lib.A changes for it too"));

    [Test]
    public void Passes_on_a_new_packages_own_warning() => Assert.That(
        Findings,
        Has.One.Match("note MIG2204: The build of .*Plain/Plain.csproj.* gets a new warning: Json is untested here."));

    [Test]
    public void The_result_restores() => repository.RestoresAsPlanned(plan);

    private static IEnumerable<string> Paths() => Files.Keys;
}
