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
            evidence.Attempt(path, () => projects[path] = new(file, evidence));
        }

        return projects[path];
    }

    /// <summary>The project itself, and all that it references, directly or not.</summary>
    public IEnumerable<(string Name, IReadOnlyList<string> Via)> Closure(string project)
    {
        var root = Repository.Root(project);
        var graph = graphs.GetValueOrDefault(root) ?? (graphs[root] = new(root));
        return Routes.From([project], path => graph.ReferencesOf(path).Where(FileKinds.IsProjectName), PhysicalPath.Comparer);
    }

    public (ProjectBasis Basis, IReadOnlyList<PackageChain> Packages) Packages(string project)
    {
        List<PackageChain>? locked = null;
        if (Beside(project, "packages.lock.json") is { } lockFile)
        {
            evidence.Attempt(lockFile, () => locked = [.. NuGetLockFile.Packages(lockFile)]);
        }

        var declared =
            from route in Closure(project)
            from package in Declared(route.Name)
            select new PackageChain(package.Id, package.Version, [.. route.Via.Append(route.Name).Skip(1).Select(path => Path.GetFileNameWithoutExtension(path))]);
        return locked is null ? (ProjectBasis.ProjectFile, [.. declared]) : (ProjectBasis.LockFile, locked);
    }

    private static string? Beside(string project, string name) =>
        new FileInfo(Path.Combine(Path.GetDirectoryName(project)!, name)) is { Exists: true, Length: > 0 } file ? file.FullName : null;

    private List<DeclaredPackage> Declared(string path)
    {
        var project = Read(path);
        List<DeclaredPackage> packages = [.. project?.Packages ?? []];
        if (Beside(path, PackagesConfigs.FileName) is { } config && packages.Count == 0)
        {
            using var file = new ScanFile(config, limits);
            evidence.Attempt(config, () => packages.AddRange(PackagesConfigs.Packages(file)));
        }

        return [.. packages, .. project?.Assemblies.ExceptBy(packages.Select(package => package.Id), assembly => assembly.Id, StringComparer.OrdinalIgnoreCase) ?? []];
    }
}
