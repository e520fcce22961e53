using MigrationTasks.Rules.Diagnostics;
using NuGet.Common;
using NuGet.Frameworks;
using NuGet.LibraryModel;
using NuGet.ProjectModel;

namespace MigrationTasks.Engine.Describe;

/// <summary>What NuGet restored for one project and target framework, read from its assets file.</summary>
internal sealed class PackageGraph
{
    private readonly LockFile assets;
    private readonly Dictionary<string, LockFileTargetLibrary> libraries;
    private readonly HashSet<string> direct;
    private readonly Lazy<Dictionary<string, string?>> parents;

    private PackageGraph(LockFile assets, TargetFrameworkInformation framework)
    {
        this.assets = assets;
        Framework = framework.FrameworkName;
        Alias = framework.TargetAlias;
        var targets = assets.Targets.Where(target => target.RuntimeIdentifier is null).ToList();
        var target = targets.Find(target => target.TargetAlias == Alias) ?? targets.Find(target => Framework.Equals(target.TargetFramework));
        libraries = (target?.Libraries ?? []).ToDictionary(library => library.Name!, StringComparer.OrdinalIgnoreCase);
        direct = framework.Dependencies.Select(dependency => dependency.Name).ToHashSet(StringComparer.OrdinalIgnoreCase);
        parents = new(FindParents);
    }

    public NuGetFramework Framework { get; }

    /// <summary>The framework as the project spells it.</summary>
    public string Alias { get; }

    public PackageSpec Project => assets.PackageSpec;

    public IEnumerable<string> PackageFolders => assets.PackageFolders.Select(folder => folder.Path);

    /// <summary>NuGet's warnings and errors, for all of the project's frameworks.</summary>
    public IEnumerable<IAssetsLogMessage> Messages => assets.LogMessages;

    /// <summary>Packages and referenced projects.</summary>
    public IEnumerable<LockFileTargetLibrary> Libraries => libraries.Values;

    public IEnumerable<LockFileTargetLibrary> Packages => libraries.Values.Where(IsPackage);

    /// <summary>The project files that this one references, directly or not.</summary>
    public IEnumerable<string> ReferencedProjects => libraries.Values.Where(library => !IsPackage(library))
        .Select(library => assets.GetLibrary(library.Name, library.Version)?.MSBuildProject).OfType<string>()
        .Select(path => Path.GetFullPath(path, Path.GetDirectoryName(Project.RestoreMetadata.ProjectPath)!));

    public static PackageGraph Of(ProjectDescription project) => Of(Read(project.AssetsFile), project.TargetFramework);

    /// <summary>Reads each assets file once, however many frameworks share it.</summary>
    public static IEnumerable<(ProjectDescription Project, PackageGraph Graph)> OfEach(IEnumerable<ProjectDescription> projects) =>
        from sharing in projects.GroupBy(project => project.AssetsFile)
        let graphs = Read(sharing.Key)
        from project in sharing
        select (project, Of(graphs, project.TargetFramework));

    public static PackageGraph Of(IReadOnlyList<PackageGraph> graphs, string targetFramework) =>
        graphs.FirstOrDefault(graph => graph.Alias.Equals(targetFramework, StringComparison.OrdinalIgnoreCase)) ?? graphs[0];

    /// <summary>One graph for each target framework.</summary>
    public static IReadOnlyList<PackageGraph> Read(string assetsFile)
    {
        var assets = LockFileUtilities.GetLockFile(assetsFile, NullLogger.Instance);
        return assets?.PackageSpec is { TargetFrameworks.Count: > 0 } project
            ? [.. project.TargetFrameworks.Select(framework => new PackageGraph(assets, framework))]
            : throw new MigrationException(DescribeCodes.NotRestored.At(assetsFile, $"NuGet's assets file is missing or damaged. {DescribeCodes.NotRestored.Advice}"));
    }

    public static bool IsPackage(LockFileTargetLibrary library) => library.Type == LibraryType.Package;

    public static string Label(LockFileTargetLibrary library) =>
        IsPackage(library) ? $"{library.Name} {library.Version!.ToNormalizedString()}" : library.Name!;

    /// <summary>A package or a referenced project.</summary>
    public LockFileTargetLibrary? Find(string id) => libraries.GetValueOrDefault(id);

    public bool IsDirect(string id) => direct.Contains(id);

    /// <summary>The packages and projects that depend on a package.</summary>
    public IEnumerable<LockFileTargetLibrary> Dependents(string id) => libraries.Values
        .Where(library => library.Dependencies.Any(dependency => dependency.Id.Equals(id, StringComparison.OrdinalIgnoreCase)));

    /// <summary>A package and all that it depends on.</summary>
    public IEnumerable<LockFileTargetLibrary> Closure(string id)
    {
        List<LockFileTargetLibrary> found = [libraries[id]];
        for (var index = 0; index < found.Count; index++)
        {
            found.AddRange([.. found[index].Dependencies.Select(dependency => Find(dependency.Id)).OfType<LockFileTargetLibrary>().Except(found)]);
        }

        return found;
    }

    /// <summary>The shortest way to a package, from what the project itself references. Empty for a direct reference.</summary>
    public IReadOnlyList<LockFileTargetLibrary> Chain(string id) =>
        parents.Value.GetValueOrDefault(id) is { } parent ? [.. Chain(parent), libraries[parent]] : [];

    /// <summary>Such as <c>App.csproj &gt; Wrapper 1.0.0 &gt; Library 3.0.0</c>.</summary>
    public string Route(string id) =>
        string.Join(" > ", [Path.GetFileName(Project.RestoreMetadata.ProjectPath), .. Chain(id).Select(Label), Find(id) is { } package ? Label(package) : id]);

    /// <summary>The full paths of the assemblies that a package puts beside the program.</summary>
    public IEnumerable<string> Assemblies(LockFileTargetLibrary package) =>
        from folder in PackageFolders
        from item in package.RuntimeAssemblies.Count > 0 ? package.RuntimeAssemblies : package.CompileTimeAssemblies
        let path = Path.Combine(folder, assets.GetLibrary(package.Name, package.Version).Path, item.Path)
        where path.EndsWith(".dll", StringComparison.OrdinalIgnoreCase) && File.Exists(path)
        select path;

    private Dictionary<string, string?> FindParents()
    {
        var needed = libraries.Values.SelectMany(library => library.Dependencies).Select(dependency => dependency.Id).ToHashSet(StringComparer.OrdinalIgnoreCase);
        var queue = new Queue<string>(libraries.Keys.Where(id => direct.Contains(id) || !needed.Contains(id)));
        var found = queue.ToDictionary(id => id, _ => (string?)null, StringComparer.OrdinalIgnoreCase);
        while (queue.TryDequeue(out var parent))
        {
            foreach (var dependency in libraries[parent].Dependencies)
            {
                if (libraries.ContainsKey(dependency.Id) && found.TryAdd(dependency.Id, parent))
                {
                    queue.Enqueue(dependency.Id);
                }
            }
        }

        return found;
    }
}
