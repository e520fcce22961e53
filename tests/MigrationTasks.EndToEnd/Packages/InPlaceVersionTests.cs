using System.Text;
using MigrationTasks.Engine.Packages;
using MigrationTasks.Engine.Packages.Common;
using static MigrationTasks.EndToEnd.Packages.PackageRepository;

namespace MigrationTasks.EndToEnd.Packages;

/// <summary>
/// A repository without central versions, with a project for each way to declare one. «old→new» marks all that may
/// change.
/// </summary>
internal sealed class InPlaceVersionTests
{
    private const string Import = "<Import Project=\"../build/versions.props\" />\n";

    private static readonly Dictionary<string, Marked> Projects = new()
    {
        ["Spellings"] = """
            <ItemGroup>
              <packagereference  version = '«1.0.0→2.1.0»'  Include='lib.a'/> <!-- Lib.A 1.0.0 -->
              <PackageReference Include="Lib.B">
                <Version> <!-- why --> «1.0.0→2.0.5» </Version>
              </PackageReference>
              <PackageReference Include="Other" Version="1.0.0" />
            </ItemGroup>
            """,
        ["Ranges"] = Items(
            Reference("Lib.A", "«1.*→2.1.0»"),
            Reference("Lib.B", "«[1.0.0, 2.0.0)→[2.0.5, 3.0.0)»"),
            Reference("Lib.Core", "«[1.0.0]→[2.1.0]»")),
        ["Updates"] = Items(
            Reference("Lib.A"),
            Reference("Lib.B", "«1.0.0→2.0.5»"),
            """<PackageReference Update="@(PackageReference)" PrivateAssets="none" />"""),
        ["Pattern"] = Items(
            Reference("Lib.A"),
            Reference("Lib.B"),
            """<PackageReference Update="Lib.*" Version="«1.0.0→2.1.0»" />«→""",
            """<PackageReference Update="Lib.B" Version="2.0.5" />»"""),
        ["Imported"] = Import + Items(Reference("Lib.A", "$(LibAVersion)"), Reference("Lib.B", "[$(Chained)]")),
        ["SharedProperty"] = "<PropertyGroup><Common>1.0.0</Common></PropertyGroup>\n"
            + Items(Reference("Lib.A", "«$(Common)→2.1.0»"), Reference("Other", "$(Common)")),
        ["PartingProperty"] = "<PropertyGroup><LibVersion>«1.0.0→2.1.0»</LibVersion></PropertyGroup>\n" + Items(
            Reference("Lib.A", "$(LibVersion)"),
            Reference("Lib.B", "«$(LibVersion)→2.0.5»"),
            Reference("Lib.Core", "$(LibVersion)")),
        ["List"] = Items(
            """<PackageReference Include="«Lib.A;Other→Other»" Version="1.0.0" />«→""",
            """<PackageReference Include="Lib.A" Version="2.1.0" />»"""),
        ["PackagedSdk"] = """<Sdk Name="Team.Sdk" Version="1.0.0" />""" + "\n"
            + Items(Reference("Lib.A", "«$(TeamLibVersion)→2.1.0»")),
        ["Excluded"] = Import + Items(Reference("Lib.A", "$(AlsoExcluded)")),
        ["BesideExcluded"] = Import + Items(Reference("Lib.A", "«$(AlsoExcluded)→2.1.0»")),
        ["RestoresMoreThanItBuilds"] =
            "<PropertyGroup><TargetFrameworks>net10.0;netstandard2.0</TargetFrameworks></PropertyGroup>\n"
            + Items(Reference("Lib.A", "«1.0.0→2.1.0»")),
        ["Transitive"] = Items(ProjectReference("Spellings")),
        ["Raised"] = Items(
            Reference("Lib.C", "«1.0.0→2.0.0»"),
            Reference("Json", "«1.0.0→2.0.0»"),
            Reference("Buffers", "«1.0.0→1.2.0»")),
        ["ThirdParty"] = "<PropertyGroup><Family>«1.0.0→3.0.0»</Family></PropertyGroup>\n"
            + Items(Reference("Wrapper", "$(Family)"), Reference("Wrapper.Core", "$(Family)")),
    };

    private static readonly Marked PerFramework = """
        <ItemGroup Condition="'$(TargetFramework)' == 'net10.0'">
          <PackageReference Include="Lib.A" Version="«1.1.0→2.1.0»" />
        </ItemGroup>
        <Choose>
          <When Condition="'$(TargetFramework)' == 'netstandard2.0'">
            <ItemGroup><PackageReference Include="Lib.A" Version="«1.0.0→2.1.0»" /></ItemGroup>
          </When>
        </Choose>
        <ItemGroup Condition="'$(Configuration)' == 'Release'">
          <PackageReference Include="Lib.B" Version="«1.0.0→2.0.5»" />
        </ItemGroup>
        """;

    private static readonly Dictionary<string, Marked> Imports = new()
    {
        ["Updates/Directory.Build.targets"] =
            """<Project><ItemGroup><PackageReference Update="Lib.A" Version="«1.0.0→2.1.0»" /></ItemGroup></Project>""",
        ["NotInSolution/NotInSolution.csproj"] = ProjectText(
            """<Import Project="../Updates/Directory.Build.targets" />""" + "\n"
                + Import
                + Items(Reference("Lib.B", "1.0.0"))),
        ["build/versions.props"] = """
            <Project xmlns="http://schemas.microsoft.com/developer/msbuild/2003">
              <PropertyGroup>
                <LibAVersion Condition="'$(UseOlder)' == 'true'">«1.0.0→2.1.0»</LibAVersion>
                <libaversion Condition="'$(LibAVersion)' == ''">«1.1.0→2.1.0»</libaversion>
                <LibBVersion>«1.0.0→2.0.5»</LibBVersion>
                <Chained>$(LibBVersion)</Chained>
                <AlsoExcluded>1.0.0</AlsoExcluded>
              </PropertyGroup>
            </Project>
            """,
    };

    private static readonly Marked Wide = ProjectText(Items("<!-- é -->" + Reference("Lib.A", "«1.0.0→2.1.0»")))
        .Replace("\n", "\r\n")
        .Replace("  ", "\t")
        .TrimEnd();

    private readonly PackageRepository repository = new("dépôt & co's $(x)");
    private Dictionary<string, byte[]> restoreOutput;
    private Dictionary<string, byte[]> restoreOutputAfterPlanning;
    private PackagePlan plan;

    [OneTimeSetUp]
    public void Migrate()
    {
        repository.PublishLibrary()
            .Package("Team.Sdk", "1.0.0", files: new()
            {
                ["Sdk/Sdk.props"] =
                    "<Project><PropertyGroup><TeamLibVersion>1.0.0</TeamLibVersion></PropertyGroup></Project>",
                ["Sdk/Sdk.targets"] = "<Project />",
            })
            .Package("Buffers", "1.0.0")
            .Package("Buffers", "1.2.0")
            .Package("Buffers", "1.3.0")
            .Package("Json", "1.0.0")
            .Package("Json", "2.0.0", dependencies: ["Buffers 1.2.0"])
            .Package("Json", "2.5.0")
            .Package("Lib.C", "1.0.0")
            .Package("Lib.C", "2.0.0", dependencies: ["Json 2.0.0"])
            .Package("Wrapper", "1.0.0", dependencies: ["Lib.B 1.0.0"])
            .Package("Wrapper", "2.0.0", dependencies: ["Lib.B 1.0.0"])
            .Package("Wrapper.Core", "1.0.0")
            .Package("Wrapper.Core", "3.0.0")
            .Package("Wrapper", "3.0.0", dependencies: ["Lib.B 2.0.5", "Wrapper.Core 3.0.0"])
            .Package("Wrapper", "4.0.0", dependencies: ["Lib.B 2.0.5"]);
        repository.WriteProjects(Projects);
        repository.WriteFiles(Imports);
        repository.Project("PerFramework", PerFramework.Before, "net10.0;netstandard2.0");
        repository.Project("Wide", "");
        File.WriteAllText(repository.Files["Wide/Wide.csproj"], Wide.Before, Encoding.Unicode);
        repository.Files.Append(
            "Directory.Build.props",
            "<PropertyGroup><RestorePackagesWithLockFile>true</RestorePackagesWithLockFile></PropertyGroup>");
        _ = repository.Solution;
        repository.Files.Append(
            "Directory.Build.props",
            "<PropertyGroup><RestoreLockedMode>true</RestoreLockedMode></PropertyGroup>");
        var lockFile = repository.Files.Read("Ranges/packages.lock.json");
        repository.Files.Write("Ranges/packages.lock.json", lockFile.ReplaceLineEndings("\r\n") + "\r\n");

        restoreOutput = RestoreOutput();
        plan = repository.Resolve(request: repository.Request with { ExcludedPaths = ["Excluded"] });
        restoreOutputAfterPlanning = RestoreOutput();
        Apply(plan);
    }

    [TestCaseSource(nameof(ProjectNames))]
    public void Edits_the_version_where_it_is_declared(string name) =>
        Assert.That(repository.Files.Read($"{name}/{name}.csproj"), Is.EqualTo(ProjectText(Projects[name].After)));

    [Test]
    public void Edits_imported_files() =>
        Assert.That(Imports.Keys.Select(repository.Files.Read), Is.EqualTo(Imports.Values.Select(text => text.After)));

    [Test]
    public void Edits_every_framework_and_configuration() => Assert.That(
        repository.Files.Read("PerFramework/PerFramework.csproj"),
        Is.EqualTo(ProjectText(PerFramework.After, "net10.0;netstandard2.0")));

    [Test]
    public void Keeps_the_encoding_and_layout() => Assert.That(
        File.ReadAllBytes(repository.Files["Wide/Wide.csproj"]),
        Is.EqualTo(Encoding.Unicode.GetBytes("\uFEFF" + Wide.After)));

    [Test]
    public void Tells_only_of_the_pins_that_it_raises() => Assert.That(
        repository.Lines(plan.Findings.Where(finding => finding.Code != PackageCodes.MajorVersion))
            .Select(line => line.Replace($" {PackageCodes.PinRaised.Advice}", "")),
        Is.EquivalentTo(new[]
        {
            "Raised/Raised.csproj(5,5): note MIG2201: Json is raised from 1.0.0 to 2.0.0: Lib.C 2.0.0 needs Json 2.0.0 or higher.",
            "Raised/Raised.csproj(6,5): note MIG2201: Buffers is raised from 1.0.0 to 1.2.0: Json 2.0.0 needs Buffers 1.2.0 or higher.",
            "ThirdParty/ThirdParty.csproj(6,5): note MIG2201: Wrapper.Core is raised from 1.0.0 to 3.0.0: Wrapper 3.0.0 needs Wrapper.Core 3.0.0 or higher.",
        }));

    [Test]
    public void Warns_of_the_other_packages_that_change_their_major_version() => Assert.That(
        plan.Findings.Where(finding => finding.Code == PackageCodes.MajorVersion)
            .Select(finding => finding.Message.Split(". ")[0]),
        Is.EqualTo(["Json moves from 1.0.0 to 2.0.0", "Wrapper moves from 1.0.0 to 3.0.0, and with it Wrapper.Core"]));

    [Test]
    public void Lists_the_packages_that_move() => Assert.That(Moves(plan), Is.EqualTo(new[]
    {
        "Buffers 1.0.0 > Buffers 1.2.0",
        "Json 1.0.0 > Json 2.0.0",
        "Lib.A 1.0.0 > Lib.A 2.1.0",
        "Lib.A 1.1.0 > Lib.A 2.1.0",
        "Lib.B 1.0.0 > Lib.B 2.0.5",
        "Lib.C 1.0.0 > Lib.C 2.0.0",
        "Lib.Core 1.0.0 > Lib.Core 2.0.0",
        "Lib.Core 1.0.0 > Lib.Core 2.1.0",
        "Wrapper 1.0.0 > Wrapper 3.0.0",
        "Wrapper.Core 1.0.0 > Wrapper.Core 3.0.0",
    }));

    [Test]
    public void Planning_leaves_the_restore_output_and_lock_files_alone() =>
        Assert.That(restoreOutputAfterPlanning, Has.Count.GreaterThan(Projects.Count).And.EqualTo(restoreOutput));

    [Test]
    public void Compiles_against_the_new_packages_through_a_project_reference()
    {
        var transitive = plan.Upgraded.Projects
            .Single(project => project.Path.EndsWith("Transitive.csproj", StringComparison.Ordinal));

        Assert.That(transitive.CompilerArguments, Has.One.Matches(@"^/reference:.*lib\.a.2\.1\.0.*Lib\.A\.dll"));
    }

    [Test]
    public void Keeps_the_line_ends_of_a_lock_file() => Assert.That(
        repository.Files.Read("Ranges/packages.lock.json"),
        Does.Contain("2.1.0").And.EndWith("}\r\n").And.Not.Match("[^\r]\n"));

    [Test]
    public void The_result_restores_in_locked_mode() => repository.RestoresAsPlanned(plan);

    private static IEnumerable<string> ProjectNames() => Projects.Keys;

    private Dictionary<string, byte[]> RestoreOutput()
    {
        var projects = repository.Solution.Projects;
        var outputs = projects.SelectMany(project => Directory.GetFiles(Path.GetDirectoryName(project.AssetsFile)));
        var locks = projects.Select(project => Path.Combine(Path.GetDirectoryName(project.Path), "packages.lock.json"));
        return outputs.Union(locks).ToDictionary(path => path, File.ReadAllBytes);
    }
}
