using MigrationTasks.Engine.Bind;
using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Files;
using MigrationTasks.Engine.Scan.Definitions;
using MigrationTasks.Engine.Scan.Results;
using MigrationTasks.Rules.Recipes;

namespace MigrationTasks.Engine.Scan.Projects;

/// <summary>What NuGet and the compiler make of a set of projects. Use it only once the SDK is loaded.</summary>
internal sealed class RestoredProjects
{
    private readonly ILookup<string, ProjectDescription> frameworks;
    private readonly ProjectBinder binder;
    private readonly CompilationSet compilations = new();

    public RestoredProjects(SolutionDescription solution)
    {
        var restored = solution.Projects.Where(project => File.Exists(project.AssetsFile));
        frameworks = restored.ToLookup(project => project.Path, PhysicalPath.Comparer);
        var compiled = solution with { Projects = [.. solution.Projects.Where(Compiles)] };
        binder = new(compiled, new CompilerInputs(), new GeneratorLoader());
    }

    public bool Has(string project) => frameworks.Contains(project);

    public IEnumerable<PackageChain> Packages(string project) => frameworks[project].SelectMany(Packages);

    /// <summary>The services whose types or members the source refers to; null if it is not C#.</summary>
    public IReadOnlyList<string>? Services(string project, ScanDefinition sdk)
    {
        var compiled = frameworks[project].Where(Compiles).ToList();
        if (compiled.Count == 0)
        {
            return null;
        }

        var recipe = new Recipe([new RecipeFile { Format = RecipeFile.CurrentFormat, Assemblies = sdk.Assemblies }]);
        var usage = new LibraryUsage(binder, compilations, [recipe]);
        var usedNamespaces = compiled
            .Where(framework => HasOldPackage(framework, sdk))
            .SelectMany(usage.Of)
            .Select(symbol => symbol.Namespace)
            .Distinct();
        var services =
            from usedNamespace in usedNamespaces
            let service = sdk.Services?.Capture(usedNamespace + ".", "service")
            where !string.IsNullOrEmpty(service)
            select service;
        return [.. services.Distinct().Order(StringComparer.Ordinal)];
    }

    private static bool Compiles(ProjectDescription project) => project.CompilerArguments.Count > 0;

    private static bool HasOldPackage(ProjectDescription framework, ScanDefinition sdk) =>
        Packages(framework).Any(package => sdk.Identify(package.Id, package.Version) is { IsOld: true });

    private static IEnumerable<PackageChain> Packages(ProjectDescription framework)
    {
        var graph = PackageGraph.Of(framework);
        return
            from package in graph.Packages
            let via = graph.Chain(package.Name!).Select(PackageGraph.Label)
            select new PackageChain(package.Name!, package.Version!.ToNormalizedString(), [.. via]);
    }
}
