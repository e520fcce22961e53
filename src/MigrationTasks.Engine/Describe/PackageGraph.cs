using MigrationTasks.Rules.Diagnostics;
using NuGet.Common;
using NuGet.Frameworks;
using NuGet.LibraryModel;
using NuGet.ProjectModel;
using NuGet.Versioning;

namespace MigrationTasks.Engine.Describe;

/// <summary>What NuGet restored for one project and target framework, read from its assets file.</summary>
internal sealed class PackageGraph
{
    private readonly LockFile assets;
    private readonly Dictionary<string, LockFileTargetLibrary> libraries;
    private readonly HashSet<string> direct;
    private readonly TargetFrameworkInformation declared;
    private readonly Lazy<Dictionary<string, string?>> parents;

    private PackageGraph(LockFile assets, TargetFrameworkInformation framework)
    {
        this.assets = assets;
        declared = framework;
        Framework = framework.FrameworkName;
        Alias = framework.TargetAlias;
        libraries = LibrariesOf(assets, framework).ToDictionary(library => library.Name!, PackageIds.Comparer);
        direct = framework.Dependencies.Select(dependency => dependency.Name).ToHashSet(PackageIds.Comparer);
        parents = new(FindParents);
    }

    public NuGetFramework Framework { get; }

    /// <summary>The framework as the project spells it.</summary>
    public string Alias { get; }

    public PackageSpec Project => assets.PackageSpec;

    public IEnumerable<string> PackageFolders => assets.PackageFolders.Select(folder => folder.Path);

    /// <summary>NuGet's warnings and errors, for all of the project's frameworks.</summary>
    public IEnumerable<IAssetsLogMessage> Messages => assets.LogMessages;

    /// <summary>Every <c>PackageVersion</c> that the project sees, whether it has the package or not.</summary>
    public IEnumerable<KeyValuePair<string, VersionRange>> CentralVersions => declared.CentralPackageVersions.Values
        .Select(central => KeyValuePair.Create(central.Name, central.VersionRange));

    /// <summary>Packages and referenced projects.</summary>
    public IEnumerable<LockFileTargetLibrary> Libraries => libraries.Values;

    public IEnumerable<LockFileTargetLibrary> Packages => libraries.Values.Where(IsPackage);

    /// <summary>The project files that this one references, directly or not.</summary>
    public IEnumerable<string> ReferencedProjects =>
        from library in libraries.Values
        where !IsPackage(library)
        let path = assets.GetLibrary(library.Name, library.Version)?.MSBuildProject
        where path is not null
        select Path.GetFullPath(path, Path.GetDirectoryName(ProjectPath)!);

    private string ProjectPath => Project.RestoreMetadata.ProjectPath;

    public static PackageGraph Of(ProjectDescription project) => Of(Read(project.AssetsFile), project.TargetFramework);

    /// <summary>Reads each assets file once, however many frameworks share it.</summary>
    public static IEnumerable<(ProjectDescription Project, PackageGraph Graph)> OfEach(
        IEnumerable<ProjectDescription> projects) =>
        from sharing in projects.GroupBy(project => project.AssetsFile)
        let graphs = Read(sharing.Key)
        from project in sharing
        select (project, Of(graphs, project.TargetFramework));

    /// <summary>The graph of a target framework, else the first.</summary>
    public static PackageGraph Of(IReadOnlyList<PackageGraph> graphs, string targetFramework) =>
        graphs.FirstOrDefault(graph => graph.IsFor(targetFramework)) ?? graphs[0];

    /// <summary>One graph for each target framework.</summary>
    public static IReadOnlyList<PackageGraph> Read(string assetsFile)
    {
        var assets = LockFileUtilities.GetLockFile(assetsFile, NullLogger.Instance);
        if (assets?.PackageSpec is not { TargetFrameworks.Count: > 0 } project)
        {
            throw new MigrationException(DescribeCodes.NotRestored.At(assetsFile,
                $"NuGet's assets file is missing or damaged. {DescribeCodes.NotRestored.Advice}"));
        }

        return [.. project.TargetFrameworks.Select(framework => new PackageGraph(assets, framework))];
    }

    public static bool IsPackage(LockFileTargetLibrary library) => library.Type == LibraryType.Package;

    public static string Label(LockFileTargetLibrary library) =>
        IsPackage(library) ? $"{library.Name} {library.Version!.ToNormalizedString()}" : library.Name!;

    /// <summary>The simple names of the assemblies that a package gives the compiler.</summary>
    public static IEnumerable<string> AssemblyNames(LockFileTargetLibrary package) => package.CompileTimeAssemblies
        .Where(item => item.Path.EndsWith(".dll", StringComparison.OrdinalIgnoreCase))
        .Select(item => Path.GetFileNameWithoutExtension(item.Path));

    /// <summary>A package or a referenced project.</summary>
    public LockFileTargetLibrary? Find(string id) => libraries.GetValueOrDefault(id);

    public bool IsDirect(string id) => direct.Contains(id);

    /// <summary>Whether the project references a package, and leaves its version to the central file.</summary>
    public bool ReferencesCentrally(string id) => declared.Dependencies.Any(reference =>
        PackageIds.Same(reference.Name, id) && reference is { VersionCentrallyManaged: true, VersionOverride: null });

    /// <summary>The packages and projects that depend on a package.</summary>
    public IEnumerable<LockFileTargetLibrary> Dependents(string id) =>
        libraries.Values.Where(library => library.Dependencies.Any(dependency => PackageIds.Same(dependency.Id, id)));

    /// <summary>A package and all that it depends on.</summary>
    public IEnumerable<LockFileTargetLibrary> Closure(string id)
    {
        List<LockFileTargetLibrary> found = [libraries[id]];
        for (var index = 0; index < found.Count; index++)
        {
            var unseen = DependenciesOf(found[index]).Except(found).ToList();
            found.AddRange(unseen);
        }

        return found;
    }

    /// <summary>
    /// The shortest way to a package, from what the project itself references. Empty for a direct reference.
    /// </summary>
    public IReadOnlyList<LockFileTargetLibrary> Chain(string id) =>
        parents.Value.GetValueOrDefault(id) is { } parent ? [.. Chain(parent), libraries[parent]] : [];

    /// <summary>Such as <c>App.csproj &gt; Wrapper 1.0.0 &gt; Library 3.0.0</c>.</summary>
    public string Route(string id)
    {
        var last = Find(id) is { } package ? Label(package) : id;
        return string.Join(" > ", [Path.GetFileName(ProjectPath), .. Chain(id).Select(Label), last]);
    }

    /// <summary>The full paths of the assemblies that a package puts beside the program.</summary>
    public IEnumerable<string> Assemblies(LockFileTargetLibrary package) =>
        from folder in PackageFolders
        from item in package.RuntimeAssemblies.Count > 0 ? package.RuntimeAssemblies : package.CompileTimeAssemblies
        let path = Path.Combine(folder, assets.GetLibrary(package.Name, package.Version).Path, item.Path)
        where path.EndsWith(".dll", StringComparison.OrdinalIgnoreCase) && File.Exists(path)
        select path;

    private static IList<LockFileTargetLibrary> LibrariesOf(LockFile assets, TargetFrameworkInformation framework)
    {
        var portable = assets.Targets.Where(target => target.RuntimeIdentifier is null).ToList();
        var target = portable.Find(target => target.TargetAlias == framework.TargetAlias)
            ?? portable.Find(target => framework.FrameworkName.Equals(target.TargetFramework));
        return target?.Libraries ?? [];
    }

    private bool IsFor(string targetFramework) => Alias.Equals(targetFramework, StringComparison.OrdinalIgnoreCase);

    private IEnumerable<LockFileTargetLibrary> DependenciesOf(LockFileTargetLibrary library) =>
        library.Dependencies.Select(dependency => Find(dependency.Id)).OfType<LockFileTargetLibrary>();

    /// <summary>Each library's parent in a breadth-first search; null for one that the project references.</summary>
    private Dictionary<string, string?> FindParents()
    {
        var needed = libraries.Values
            .SelectMany(library => library.Dependencies)
            .Select(dependency => dependency.Id)
            .ToHashSet(PackageIds.Comparer);
        var queue = new Queue<string>(libraries.Keys.Where(id => direct.Contains(id) || !needed.Contains(id)));
        var found = queue.ToDictionary(id => id, _ => (string?)null, PackageIds.Comparer);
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
