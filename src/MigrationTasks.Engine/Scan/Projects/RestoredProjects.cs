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
        frameworks = solution.Projects.Where(project => File.Exists(project.AssetsFile)).ToLookup(project => project.Path, PhysicalPath.Comparer);
        binder = new(solution with { Projects = [.. solution.Projects.Where(Compiles)] }, new CompilerInputs(), new GeneratorLoader());
    }

    public bool Has(string project) => frameworks.Contains(project);

    public IEnumerable<PackageChain> Packages(string project) => frameworks[project].SelectMany(Packages);

    /// <summary>The services whose types or members the source refers to; null if it is not C#.</summary>
    public IReadOnlyList<string>? Services(string project, ScanDefinition sdk)
    {
        if (!frameworks[project].Any(Compiles))
        {
            return null;
        }

        var usage = new LibraryUsage(binder, compilations, [new Recipe([new RecipeFile { Format = RecipeFile.CurrentFormat, Assemblies = sdk.Assemblies }])]);
        return
        [
            .. frameworks[project].Where(framework => Compiles(framework) && Packages(framework).Any(package => sdk.Identify(package.Id, package.Version) is { IsOld: true }))
                .SelectMany(usage.Of).Select(symbol => symbol.Namespace).Distinct()
                .Select(space => sdk.Services?.Capture(space + ".", "service")).OfType<string>().Where(service => service.Length > 0)
                .Distinct().Order(StringComparer.Ordinal),
        ];
    }

    private static bool Compiles(ProjectDescription project) => project.CompilerArguments.Count > 0;

    private static IEnumerable<PackageChain> Packages(ProjectDescription framework)
    {
        var graph = PackageGraph.Of(framework);
        return graph.Packages.Select(package =>
            new PackageChain(package.Name!, package.Version!.ToNormalizedString(), [.. graph.Chain(package.Name!).Select(PackageGraph.Label)]));
    }
}
