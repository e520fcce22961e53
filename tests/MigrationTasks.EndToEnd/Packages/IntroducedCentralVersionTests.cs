using MigrationTasks.Engine.Packages;
using static MigrationTasks.EndToEnd.Packages.PackageRepository;

namespace MigrationTasks.EndToEnd.Packages;

internal sealed class IntroducedCentralVersionTests
{
    private const string Central = """
        <Project>
          <PropertyGroup>
            <ManagePackageVersionsCentrally>true</ManagePackageVersionsCentrally>
            <CentralPackageFloatingVersionsEnabled>true</CentralPackageFloatingVersionsEnabled>
          </PropertyGroup>
          <ItemGroup>
            <PackageVersion Include="Floating" Version="1.*" />
            <PackageVersion Include="Lib.A" Version="2.1.0" />
            <PackageVersion Include="Lib.B" Version="2.0.5" />
            <PackageVersion Include="Other" Version="1.0.0" />
            <PackageVersion Include="Tool" Version="$(ToolVersion)" />
          </ItemGroup>
        </Project>

        """;

    private static readonly Dictionary<string, Marked> Files = new()
    {
        ["Directory.Build.props"] = """
            <Project>
              <PropertyGroup><ToolVersion>1.0.0</ToolVersion><RestorePackagesWithLockFile>true</RestorePackagesWithLockFile></PropertyGroup>
              <ItemGroup><PackageReference Include="Tool"« Version="$(ToolVersion)"→» PrivateAssets="all" /></ItemGroup>
            </Project>
            """,
        ["One/One.csproj"] = ProjectText(
            Items(
                """<PackageReference Include="Lib.A"« Version="1.0.0"→» />""",
                """<PackageReference Include="Other"« Version="1.0.0"→» />"""),
            "netstandard2.0"),
        ["Two/Two.csproj"] = ProjectText("""
            <PropertyGroup><Local>«1.0.0→2.0.5»</Local></PropertyGroup>
            <ItemGroup>
              <PackageReference Include="Floating"«>
                <Version>1.*</Version>
              </PackageReference>→ />»
              <PackageReference Include="Lib.B" «Version→VersionOverride»="$(Local)" />
              <PackageReference Include="Other" «Version→VersionOverride»="1.5.0" />
            </ItemGroup>
            """),
        ["Own/Directory.Packages.props"] = """
            <Project>
              <PropertyGroup><ManagePackageVersionsCentrally>true</ManagePackageVersionsCentrally></PropertyGroup>
              <ItemGroup><PackageVersion Include="Lib.B" Version="«1.0.0→2.0.5»" /><PackageVersion Include="Other" Version="1.5.0" /></ItemGroup>
            </Project>
            """,
        ["Own/Directory.Build.props"] = "<Project />",
        ["Own/Own.csproj"] = ProjectText(Items(Reference("Lib.B"), Reference("Other"))),
        ["tools/Outside/Outside.csproj"] =
            ProjectText(Items("""<PackageReference Include="Other"« Version="1.0.0"→» />""")),
    };

    private readonly PackageRepository repository = new();
    private PackagePlan plan;

    [OneTimeSetUp]
    public void Migrate()
    {
        repository.PublishLibrary().Package("Tool", "1.0.0").Package("Floating", "1.2.0");
        repository.AddToSolution("One", "Two", "Own");
        repository.WriteFiles(Files);
        plan = repository.Resolve(request: repository.Request with { IntroduceCentralVersions = true });
        Apply(plan);
    }

    [Test]
    public void Creates_the_central_file() =>
        Assert.That(repository.Files.Read("Directory.Packages.props"), Is.EqualTo(Central));

    [TestCaseSource(nameof(Paths))]
    public void Each_project_keeps_its_versions(string path) =>
        Assert.That(repository.Files.Read(path), Is.EqualTo(Files[path].After));

    [Test]
    public void Names_the_outside_projects_that_it_converts() => Assert.That(
        repository.Lines(plan.Findings),
        Has.One.Contains("MIG2203").And.One.Contains("tools/Outside/Outside.csproj"));

    [Test]
    public void The_result_restores_in_locked_mode() => repository.RestoresAsPlanned(plan, "--locked-mode");

    private static IEnumerable<string> Paths() => Files.Keys;
}
