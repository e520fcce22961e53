using MigrationTasks.Engine.Packages;
using static MigrationTasks.EndToEnd.Packages.PackageRepository;

namespace MigrationTasks.EndToEnd.Packages;

/// <summary>Rules that change ids. The projects under Central/ have central versions; the others have none.</summary>
internal sealed class PackageRuleTests
{
    private const string Rules = """
        - from: Old.Shim
          remove: true
        - from: Old.*
          to: New.*
          except: { Old.Queues: New.Messaging }
          keepIfUsed: [Old.Storage.Tape]
          version: "[2.0,3.0)"
        - from: Old.Storage
          add: New.Transfers
          ifUsed: [Old.Storage.Transfer*]
          version: "[2.0,3.0)"
        - from: Monolith
          split: { Mono.Storage: New.Storage, Mono.Queues: New.Messaging, Mono.Storage.Transfers: New.Transfers }
          version: "[2.0,3.0)"
        """;

    private static readonly Dictionary<string, Marked> Projects = new()
    {
        ["Renamed"] = """
            <ItemGroup>
              <PackageReference Include="Other" Version="1.0.0" />
              <PackageReference Include="«Old.Storage→New.Storage»" Version="«1.0.0→2.0.0»" PrivateAssets="compile" /> <!-- stays -->
              <PackageReference Include='«Old.Queues→New.Messaging»' Condition="'$(Offline)' != 'true'">
                <Version>«1.0.0→2.0.0»</Version>
              </PackageReference>
              <PackageReference Update="@(PackageReference)" ExcludeAssets="contentFiles" />
            </ItemGroup>«
            <ItemGroup>
              <PackageReference Include="Old.Shim" Version="1.0.0" />
            </ItemGroup>→»
            """,
        ["Added"] = Items(
            Reference("«Old.Storage→New.Storage»", "«1.0.0→2.0.0»") + "«→",
            Reference("New.Transfers", "2.0.0") + "»",
            Reference("Other", "1.0.0")),
        ["Split"] = Items(
            Reference("«Monolith→New.Messaging»", "«1.0.0→2.0.0»") + "«→",
            Reference("New.Transfers", "2.0.0") + "»"),
        ["SplitUser"] = Items(ProjectReference("Split")) + "«→\n" + Items(Reference("New.Storage", "2.0.0")) + "»",
        ["Partial"] = Items(Reference("Monolith", "1.0.0") + "«→", Reference("New.Storage", "2.0.0") + "»"),
        ["Kept"] = Items("«→" + Reference("New.Storage", "2.0.0"), "»" + Reference("Old.Storage", "1.0.0")),
        ["Excluded"] = Items("«→" + Reference("New.Messaging", "2.0.0"), "»" + Reference("Old.Queues", "1.0.0")),
        ["Generated"] = Items("«→" + Reference("New.Storage", "2.0.0"), "»" + Reference("Old.Storage", "1.0.0")),
        ["Finished"] = Items(Reference("New.Storage", "«1.0.0→2.0.0»") + "«", Reference("Old.Storage", "1.0.0") + "→»"),
        ["Central"] = Items(Reference("«Old.Storage→New.Storage»") + "«→", Reference("New.Transfers") + "»"),
    };

    private static readonly Marked CentralFile = """
        <Project>
          <PropertyGroup><ManagePackageVersionsCentrally>true</ManagePackageVersionsCentrally></PropertyGroup>
          <ItemGroup>
            <PackageVersion Include="Alpha" Version="1.0.0"/>«→
            <PackageVersion Include="New.Storage" Version="2.0.0"/>
            <PackageVersion Include="New.Transfers" Version="2.0.0"/>»
            <PackageVersion Include="Nice" Version="1.0.0"/>«
            <PackageVersion Include="Old.Storage" Version="1.0.0"/>→»
          </ItemGroup>
        </Project>
        """.Replace(" /", "/");

    private readonly PackageRepository repository = new();
    private PackagePlan plan;

    [OneTimeSetUp]
    public void Migrate()
    {
        repository.Files.Feed
            .Package("Old.Storage", "1.0.0", Types(
                "Old.Storage.TransferManager",
                "Old.Storage.Tape",
                "Old.Storage.Table"))
            .Package("Old.Queues", "1.0.0", Types("Old.Queues.Client"))
            .Package("Monolith", "1.0.0", Types(
                "Mono.Queues.Model.Message",
                "Mono.Queues.Client",
                "Mono.Storage.Transfers.Upload",
                "Mono.Storage.Client",
                "Mono.Compute.Client"))
            .Package("New.Storage", "1.0.0")
            .Package("Old.Shim", "1.0.0")
            .Package("Other", "1.0.0");
        foreach (var id in new[] { "New.Storage", "New.Messaging", "New.Transfers" })
        {
            repository.Files.Feed.Package(id, "2.0.0");
        }

        repository.WriteProjects(Projects);
        repository.Files.Write("Central/Directory.Packages.props", CentralFile.Before);
        repository.Use("Added", "Old.Storage.TransferManager");
        repository.Use("Central", "Old.Storage.TransferManager");
        repository.Use("Split", "Mono.Queues.Model.Message");
        repository.Use("Split", "Mono.Storage.Transfers.Upload");
        repository.Use("SplitUser", "Mono.Queues.Client");
        repository.Use("SplitUser", "Mono.Storage.Client");
        repository.Use("Partial", "Mono.Storage.Client");
        repository.Use("Partial", "Mono.Compute.Client");
        repository.Use("Kept", "Old.Storage.Tape");
        repository.Use("Excluded", "Old.Queues.Client");
        repository.Use("Generated", "Old.Storage.Table", ".Designer.cs");
        plan = repository.Resolve(Rules, repository.Request with { ExcludedPaths = ["Excluded/*.cs"] });
        Apply(plan);
    }

    [TestCaseSource(nameof(ProjectNames))]
    public void Swaps_the_references(string name) =>
        Assert.That(repository.Files.Read($"{name}/{name}.csproj"), Is.EqualTo(ProjectText(Projects[name].After)));

    [Test]
    public void Keeps_the_central_file_in_order() =>
        Assert.That(repository.Files.Read("Central/Directory.Packages.props"), Is.EqualTo(CentralFile.After));

    [Test]
    public void Says_which_use_keeps_an_old_package() => Assert.That(
        plan.Findings.Select(finding => finding.Message.Split(". ")[0]),
        Is.EquivalentTo(new[]
        {
            "Monolith stays, as Partial.csproj still uses Mono.Compute.Client",
            "Old.Queues stays, as Excluded.csproj still uses Old.Queues.Client",
            "Old.Storage stays, as Kept.csproj still uses Old.Storage.Tape",
            "Old.Storage stays, as Generated.csproj still uses Old.Storage.Table",
        }));

    [Test]
    public void Lists_what_is_replaced_added_and_removed() => Assert.That(Moves(plan), Is.SupersetOf(new[]
    {
        "Old.Queues 1.0.0 > New.Messaging 2.0.0",
        "Old.Storage 1.0.0 > New.Storage 2.0.0",
        " > New.Transfers 2.0.0",
        "Old.Shim 1.0.0 > ",
    }));

    [Test]
    public void The_result_restores() => repository.RestoresAsPlanned(plan);

    private static IEnumerable<string> ProjectNames() => Projects.Keys;
}
