using MigrationTasks.Engine.Scan.Results;
using NuGet.ProjectModel;

namespace MigrationTasks.Engine.Scan.Projects;

/// <summary>Reads <c>packages.lock.json</c>, which has a project's whole graph without a restore.</summary>
internal static class NuGetLockFile
{
    public static IEnumerable<PackageChain> Packages(string path)
    {
        if (PackagesLockFileFormat.Read(path).Targets is not { Count: > 0 } targets)
        {
            throw new InvalidDataException("it is not a NuGet lock file");
        }

        return targets.Where(target => target.RuntimeIdentifier is null).SelectMany(Packages);
    }

    private static IEnumerable<PackageChain> Packages(PackagesLockFileTarget target)
    {
        var comparer = StringComparer.OrdinalIgnoreCase;
        var locked = target.Dependencies.ToDictionary(entry => entry.Id, comparer);
        var needed = target.Dependencies.SelectMany(DependencyIds).ToHashSet(comparer);
        var starts =
            from entry in target.Dependencies
            where entry.Type == PackageDependencyType.Direct || !needed.Contains(entry.Id)
            select entry.Id;
        return
            from route in Route.AllFrom(starts, id => DependencyIds(locked[id]).Where(locked.ContainsKey), comparer)
            let entry = locked[route.Name]
            where entry.Type != PackageDependencyType.Project
            let via = route.Via.Select(id => $"{id} {locked[id].ResolvedVersion}".TrimEnd())
            select new PackageChain(entry.Id, entry.ResolvedVersion?.ToNormalizedString(), [.. via]);
    }

    private static IEnumerable<string> DependencyIds(LockFileDependency entry) =>
        entry.Dependencies.Select(dependency => dependency.Id);
}
