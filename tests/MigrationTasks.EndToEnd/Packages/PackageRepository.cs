using MigrationTasks.Engine.Bind;
using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Model;
using MigrationTasks.Engine.Packages;
using MigrationTasks.Engine.Packages.Context;
using MigrationTasks.Engine.Packages.Needs;
using MigrationTasks.Engine.Packages.Versions;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Recipes;

namespace MigrationTasks.EndToEnd.Packages;

/// <summary>
/// Runs the package half of the engine in this process, on a real repository with real restores.
/// The repository is described once, so a test that only needs a selection costs no MSBuild run.
/// </summary>
internal sealed class PackageRepository
{
    public const string Upgrade = """
        - from: Lib.*
          fromVersions: "[1.0,2.0-0)"
          version: "[2.0,3.0)"
        """;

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

    /// <summary>
    /// Publishes the library that <see cref="Upgrade"/> moves. Its newest stable versions in range are Lib.A 2.1.0 and
    /// Lib.B 2.0.5.
    /// </summary>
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

    /// <summary>Adds empty projects, whose files a test then writes.</summary>
    public void AddToSolution(params string[] names)
    {
        foreach (var name in names)
        {
            Files.Project(name);
        }
    }

    /// <summary>Writes each project, by its name, with its XML from before the migration.</summary>
    public void WriteProjects(Dictionary<string, Marked> projects)
    {
        foreach (var (name, xml) in projects)
        {
            Project(name, xml.Before);
        }
    }

    /// <summary>Writes each file, by its path, as it is before the migration.</summary>
    public void WriteFiles(Dictionary<string, Marked> files)
    {
        foreach (var (path, text) in files)
        {
            Files.Write(path, text.Before);
        }
    }

    /// <summary>The rule <see cref="Upgrade"/> for another family of packages.</summary>
    public static string Moving(string family) => Upgrade.Replace("Lib.", $"{family}.");

    public static string ProjectText(string xml, string frameworks = "net10.0")
    {
        var property = frameworks.Contains(';') ? "TargetFrameworks" : "TargetFramework";
        var properties = $"<PropertyGroup><{property}>{frameworks}</{property}></PropertyGroup>";
        return $"<Project Sdk=\"Microsoft.NET.Sdk\">\n  {properties}\n{Indented(xml)}\n</Project>\n";
    }

    public static string Items(params string[] items) =>
        $"<ItemGroup>\n{Indented(string.Join('\n', items))}\n</ItemGroup>";

    public static string Reference(string id, string version = null) =>
        $"<PackageReference Include=\"{id}\"{(version is null ? "" : $" Version=\"{version}\"")} />";

    public static string ProjectReference(string name) => $"<ProjectReference Include=\"../{name}/{name}.csproj\" />";

    /// <summary>The source of a package with these empty types.</summary>
    public static string Types(params string[] names) => string.Concat(names.Select(EmptyType));

    /// <summary>Makes a project's source use a type.</summary>
    public void Use(string project, string type, string extension = ".cs") =>
        Files.Write($"{project}/{type}{extension}", $"class Uses{type.Replace(".", "")} : {type} {{ }}\n");

    public PackagePlan Resolve(string rules = Upgrade, MigrationRequest request = null)
    {
        var (recipes, usage) = Load(rules, request ??= Request);
        return PackageResolver.Resolve(request, Solution, recipes, usage, new Progress(_ => { }));
    }

    /// <summary>The versions that are chosen, with no restore.</summary>
    public IEnumerable<string> Select(string rules = Upgrade, MigrationRequest request = null)
    {
        var (recipes, usage) = Load(rules, request ??= Request);
        using var resolution = new Resolution(request, Solution, recipes, CancellationToken.None);
        return [.. PackageSelection.Make(resolution, usage).Versions.Values.Select(package => package.ToString())];
    }

    public IReadOnlyList<string> Blockers(string rules = Upgrade, MigrationRequest request = null) =>
        Lines(Assert.Throws<MigrationException>(() => Resolve(rules, request)).Findings);

    public MigrationRequest Choosing(params (string Id, string Version)[] versions) =>
        Request with { PackageVersions = versions.ToDictionary() };

    public static void Apply(PackagePlan plan)
    {
        foreach (var file in plan.Files)
        {
            File.WriteAllBytes(file.Path, file.After);
        }
    }

    /// <summary>Each change of a package, as <c>old > new</c>.</summary>
    public static IEnumerable<string> Moves(PackagePlan plan) =>
        plan.Packages.Select(change => $"{change.Old} > {change.New}");

    /// <summary>
    /// Restores as the user would after an apply, and checks that each project gets the packages that the plan was
    /// verified with.
    /// </summary>
    public void RestoresAsPlanned(PackagePlan plan, params string[] arguments)
    {
        Files.DotNet(["restore", "All.slnx", "-warnAsError", .. arguments]).Succeeds();
        Assert.That(
            Solution.Projects.SelectMany(Restored),
            Is.EquivalentTo(plan.Upgraded.Projects.SelectMany(Restored)));
    }

    /// <summary>As they are printed, with paths from the repository's root.</summary>
    public IReadOnlyList<string> Lines(IEnumerable<Finding> findings)
    {
        var root = Files.Root + Path.DirectorySeparatorChar;
        return [.. findings.Select(finding => finding.ToString().Replace(root, "").Replace('\\', '/'))];
    }

    private static IEnumerable<string> Restored(ProjectDescription project) => PackageGraph.Of(project).Packages
        .Select(package => $"{project.Path} {project.TargetFramework} {PackageGraph.Label(package)}");

    private static string EmptyType(string name) =>
        $"namespace {name[..name.LastIndexOf('.')]} {{ public class {name.Split('.')[^1]} {{ }} }}";

    private static string Indented(string text) => "  " + text.Replace("\n", "\n  ");

    private (IReadOnlyList<Recipe> Recipes, ILibraryUsage Usage) Load(string rules, MigrationRequest request)
    {
        Files.Write(
            "obj/recipe.yaml",
            $"format: 1\nname: test\nassemblies: [Lib.*, Old.*, Monolith, Uses.*]\npackages:\n{rules}\n");
        var recipes = new RecipeCatalog([Files["obj/recipe.yaml"]]).Select(["test"], request.EntryPath);
        return (recipes, new SolutionBinder(Solution, recipes, request.Stage, new FileRoles(request, Solution)).Usage);
    }
}
