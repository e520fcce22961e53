using MigrationTasks.Engine.Files;
using MigrationTasks.Engine.Model;
using MigrationTasks.Rules.Recipes;

namespace MigrationTasks.Engine.Describe;

/// <summary>
/// Finds the projects that take one of a project's old packages from the same Directory.Packages.props. That version
/// changes for them too, so their source must move with it. Like references, this is read from the files' text.
/// </summary>
internal sealed class SharedVersions(ReferenceGraph references)
{
    private const string CentralFile = "Directory.Packages.props";

    private readonly Dictionary<string, string[]> centralIds = new(PhysicalPath.Comparer);

    /// <param name="project">One that moves.</param>
    /// <param name="rules">Asked for only if the project has central versions.</param>
    /// <param name="isKnown">Whether a project is taken in already.</param>
    public IEnumerable<string> Sharers(
        ProjectDescription project, Func<IReadOnlyList<PackageRule>> rules, Func<string, bool> isKnown)
    {
        if (CentralFileOf(project.Path) is not { } file)
        {
            return [];
        }

        var candidates = references.Projects.Where(other => !isKnown(other) && CentralFileOf(other) == file).ToList();
        if (candidates.Count == 0)
        {
            return [];
        }

        var moving = MovingIds(PackageGraph.Of(project), rules());
        return candidates.Where(other => moving.Overlaps(CentralIdsOf(other)));
    }

    private static string? CentralFileOf(string project) =>
        Repository.NearestFile(Path.GetDirectoryName(project)!, CentralFile);

    private static HashSet<string> MovingIds(PackageGraph graph, IReadOnlyList<PackageRule> rules)
    {
        var old = graph.CentralVersions
            .Where(central => central.Value.MinVersion is { } lowest && rules.Upgrades(central.Key, lowest))
            .Select(central => central.Key)
            .ToHashSet(PackageIds.Comparer);

        // A pinned inner package, such as a library's core, is as likely to lie under each of the other old ones.
        var pinsInnerPackage = graph.Project.RestoreMetadata.CentralPackageTransitivePinningEnabled
            && old.Any(id => graph.Find(id) is not null && !graph.IsDirect(id));
        if (!pinsInnerPackage)
        {
            old.RemoveWhere(id => !graph.ReferencesCentrally(id));
        }

        return old;
    }

    private static string[] ReadCentralIds(string file) =>
    [
        .. ProjectText.Items(file, "PackageReference")
            .Where(item => item.Setting("Version") is null && item.Setting("VersionOverride") is null)
            .SelectMany(ProjectText.Includes),
    ];

    private IEnumerable<string> CentralIdsOf(string project) =>
        ProjectText.FilesOf(project).SelectMany(file => centralIds.GetOrAdd(file, ReadCentralIds));
}
