using MigrationTasks.Engine;
using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Recipes;
using MigrationTasks.Engine.Resolve;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.EndToEnd.Packages;

/// <summary>
/// Runs the package half of the engine in this process, on a real repository with real restores.
/// The repository is described once, so a test that only needs a selection costs no MSBuild run.
/// </summary>
internal sealed class PackageRepository : ILibraryUsage
{
    public const string Upgrade = """
        - from: Lib.*
          fromVersions: "[1.0,2.0-0)"
          version: "[2.0,3.0)"
        """;

    private readonly Dictionary<string, List<UsedSymbol>> uses = [];
    private readonly Lazy<SolutionDescription> solution;

    public PackageRepository(string name = "repository")
    {
        Files = new TestRepository(name);
        Request = new(Files["All.slnx"], Files["obj/migration"]);
        solution = new(() =>
        {
            Files.Solution("All.slnx");
            return Describer.Describe(Request);
        });
    }

    public TestRepository Files { get; }

    public MigrationRequest Request { get; }

    public SolutionDescription Solution => solution.Value;

    /// <summary>Publishes the library that <see cref="Upgrade"/> moves. Its newest stable versions in range are Lib.A 2.1.0 and Lib.B 2.0.5.</summary>
    public TestFeed PublishLibrary() => Files.Feed
        .Package("Lib.Core", "1.0.0", "public class Client { }")
        .Package("Lib.Core", "2.0.0", "public class Client { }")
        .Package("Lib.Core", "2.1.0", "public class Client { }")
        .Package("Lib.A", "1.0.0", dependencies: ["Lib.Core [1.0.0,2.0.0)"])
        .Package("Lib.A", "1.1.0", dependencies: ["Lib.Core [1.0.0,2.0.0)"])
        .Package("Lib.A", "2.0.0", dependencies: ["Lib.Core [2.0.0,3.0.0)"])
        .Package("Lib.A", "2.1.0", dependencies: ["Lib.Core [2.1.0,3.0.0)"])
        .Package("Lib.A", "2.2.0-beta", dependencies: ["Lib.Core [2.1.0,3.0.0)"])
        .Package("Lib.A", "3.0.0")
        .Package("Lib.B", "1.0.0", dependencies: ["Lib.Core [1.0.0,2.0.0)"])
        .Package("Lib.B", "2.0.5", dependencies: ["Lib.Core [2.0.0,3.0.0)"])
        .Package("Other", "1.0.0")
        .Package("Other", "1.5.0");

    /// <summary>A project of the solution with this XML in it, as written.</summary>
    public void Project(string name, string xml, string frameworks = "net10.0")
    {
        Files.Project(name);
        Files.Write($"{name}/{name}.csproj", ProjectText(xml, frameworks));
    }

    /// <summary>The rule <see cref="Upgrade"/> for another family of packages.</summary>
    public static string Moving(string family) => Upgrade.Replace("Lib.", $"{family}.");

    public static string ProjectText(string xml, string frameworks = "net10.0")
    {
        var property = frameworks.Contains(';') ? "TargetFrameworks" : "TargetFramework";
        return $"<Project Sdk=\"Microsoft.NET.Sdk\">\n  <PropertyGroup><{property}>{frameworks}</{property}></PropertyGroup>\n{Indented(xml)}\n</Project>\n";
    }

    public static string Items(params string[] items) => $"<ItemGroup>\n{Indented(string.Join('\n', items))}\n</ItemGroup>";

    public static string Reference(string id, string version = null) =>
        $"<PackageReference Include=\"{id}\"{(version is null ? "" : $" Version=\"{version}\"")} />";

    public static string ProjectReference(string name) => $"<ProjectReference Include=\"../{name}/{name}.csproj\" />";

    /// <summary>Makes a project's source use a type of an old assembly.</summary>
    public void Use(string project, string assembly, string type, bool stays = false)
    {
        Files.Write($"{project}/{type}.cs", $"// {type}\n");
        uses.TryAdd(project, []);
        uses[project].Add(new(assembly, type[..type.LastIndexOf('.')], type, stays));
    }

    public IReadOnlyCollection<UsedSymbol> Of(ProjectDescription project) => uses.GetValueOrDefault(Path.GetFileNameWithoutExtension(project.Path), []);

    public PackagePlan Resolve(string rules = Upgrade, MigrationRequest request = null) =>
        PackageResolver.Resolve(request ?? Request, Solution, Recipes(rules), this, new Progress(_ => { }));

    /// <summary>The versions that are chosen, with no restore.</summary>
    public IEnumerable<string> Select(string rules = Upgrade, MigrationRequest request = null)
    {
        using var resolution = new Resolution(request ?? Request, Solution, Recipes(rules), new Progress(_ => { }), CancellationToken.None);
        return [.. PackageSelection.Make(resolution, this).Versions.Values.Select(package => package.ToString())];
    }

    public IReadOnlyList<string> Blockers(string rules = Upgrade, MigrationRequest request = null) =>
        Lines(Assert.Throws<MigrationException>(() => Resolve(rules, request)).Findings);

    public MigrationRequest Choosing(params (string Id, string Version)[] versions) => Request with { PackageVersions = versions.ToDictionary() };

    public void Apply(PackagePlan plan) => plan.Files.ToList().ForEach(file => File.WriteAllBytes(file.Path, file.After));

    /// <summary>Restores as the user would after an apply, and checks that each project gets the packages that the plan was verified with.</summary>
    public void RestoresAsPlanned(PackagePlan plan, params string[] arguments)
    {
        Files.DotNet(["restore", "All.slnx", "-warnAsError", .. arguments]).Succeeds();
        Assert.That(Solution.Projects.SelectMany(Restored), Is.EquivalentTo(plan.Upgraded.Projects.SelectMany(Restored)));
    }

    /// <summary>As they are printed, with paths from the repository's root.</summary>
    public IReadOnlyList<string> Lines(IEnumerable<Finding> findings) =>
        [.. findings.Select(finding => finding.ToString().Replace(Files.Root + Path.DirectorySeparatorChar, "").Replace('\\', '/'))];

    private static IEnumerable<string> Restored(ProjectDescription project) =>
        PackageGraph.Of(project).Packages.Select(package => $"{project.Path} {project.TargetFramework} {PackageGraph.Label(package)}");

    private static string Indented(string text) => "  " + text.Replace("\n", "\n  ");

    private IReadOnlyList<Rules.Recipes.Recipe> Recipes(string rules)
    {
        Files.Write("obj/recipe.yaml", $"format: 1\nname: test\npackages:\n{rules}\n");
        return new RecipeCatalog([Files["obj/recipe.yaml"]]).Select(["test"], Request.EntryPath);
    }
}
