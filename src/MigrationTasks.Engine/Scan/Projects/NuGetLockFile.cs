using MigrationTasks.Engine.Scan.Results;
using NuGet.ProjectModel;

namespace MigrationTasks.Engine.Scan.Projects;

/// <summary>Reads <c>packages.lock.json</c>, which has a project's whole graph without a restore.</summary>
internal static class NuGetLockFile
{
    public static IEnumerable<PackageChain> Packages(string path) => PackagesLockFileFormat.Read(path).Targets is { Count: > 0 } targets
        ? targets.Where(target => target.RuntimeIdentifier is null).SelectMany(Packages)
        : throw new InvalidDataException("it is not a NuGet lock file");

    private static IEnumerable<PackageChain> Packages(PackagesLockFileTarget target)
    {
        var comparer = StringComparer.OrdinalIgnoreCase;
        var locked = target.Dependencies.ToDictionary(entry => entry.Id, comparer);
        var needed = target.Dependencies.SelectMany(entry => entry.Dependencies).Select(dependency => dependency.Id).ToHashSet(comparer);
        var starts = target.Dependencies.Where(entry => entry.Type == PackageDependencyType.Direct || !needed.Contains(entry.Id)).Select(entry => entry.Id);
        return
            from route in Routes.From(starts, id => locked[id].Dependencies.Select(dependency => dependency.Id).Where(locked.ContainsKey), comparer)
            let entry = locked[route.Name]
            where entry.Type != PackageDependencyType.Project
            select new PackageChain(entry.Id, entry.ResolvedVersion?.ToNormalizedString(), [.. route.Via.Select(id => $"{id} {locked[id].ResolvedVersion}".TrimEnd())]);
    }
}
