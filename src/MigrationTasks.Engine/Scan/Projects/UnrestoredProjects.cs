using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Files;
using MigrationTasks.Engine.Scan.BuildFiles;
using MigrationTasks.Engine.Scan.Model;
using MigrationTasks.Engine.Scan.Reading;
using MigrationTasks.Engine.Scan.Results;

namespace MigrationTasks.Engine.Scan.Projects;

/// <summary>What the files alone say of the .NET projects on disk, and of those that they reference.</summary>
internal sealed class UnrestoredProjects(Evidence evidence, ScanLimits limits)
{
    private readonly Dictionary<string, MSBuildProject?> projects = new(PhysicalPath.Comparer);
    private readonly Dictionary<string, ReferenceGraph> graphs = new(PhysicalPath.Comparer);

    /// <summary>Null if the project is damaged, which is then named.</summary>
    public MSBuildProject? Read(string path)
    {
        if (projects.TryAdd(path, null))
        {
            using var file = new ScanFile(path, limits);
            projects[path] = evidence.AttemptOrNull(path, () => new MSBuildProject(file, evidence));
        }

        return projects[path];
    }

    /// <summary>The project itself, and all that it references, directly or not.</summary>
    public IEnumerable<Route> Closure(string project)
    {
        var root = Repository.Root(project);
        if (!graphs.TryGetValue(root, out var graph))
        {
            graph = graphs[root] = new ReferenceGraph(root);
        }

        IEnumerable<string> References(string path) => graph.ReferencesOf(path).Where(FileKinds.IsProjectName);
        return Route.AllFrom([project], References, PhysicalPath.Comparer);
    }

    public (ProjectBasis Basis, IReadOnlyList<PackageChain> Packages) Packages(string project)
    {
        if (Locked(project) is { } locked)
        {
            return (ProjectBasis.LockFile, locked);
        }

        var declared =
            from route in Closure(project)
            let via = route.Via.Append(route.Name).Skip(1).Select(path => Path.GetFileNameWithoutExtension(path))
            from package in Declared(route.Name)
            select new PackageChain(package.Id, package.Version, [.. via]);
        return (ProjectBasis.ProjectFile, [.. declared]);
    }

    private static string? Beside(string project, string name)
    {
        var file = new FileInfo(Path.Combine(Path.GetDirectoryName(project)!, name));
        return file is { Exists: true, Length: > 0 } ? file.FullName : null;
    }

    private List<PackageChain>? Locked(string project) => Beside(project, "packages.lock.json") is { } lockFile
        ? evidence.AttemptOrNull(lockFile, () => NuGetLockFile.Packages(lockFile).ToList())
        : null;

    private List<DeclaredPackage> Declared(string path)
    {
        var project = Read(path);
        List<DeclaredPackage> packages = [.. project?.Packages ?? []];
        if (Beside(path, PackagesConfigs.FileName) is { } config && packages.Count == 0)
        {
            using var file = new ScanFile(config, limits);
            evidence.Attempt(config, () => packages.AddRange(PackagesConfigs.Packages(file)));
        }

        var ids = packages.Select(package => package.Id);
        var assemblies = project?.Assemblies.ExceptBy(ids, assembly => assembly.Id, StringComparer.OrdinalIgnoreCase);
        return [.. packages, .. assemblies ?? []];
    }
}
