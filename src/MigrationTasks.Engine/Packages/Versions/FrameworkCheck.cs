using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Packages.Common;
using MigrationTasks.Engine.Packages.Context;
using MigrationTasks.Engine.Packages.Feeds;
using MigrationTasks.Engine.Packages.Needs;

namespace MigrationTasks.Engine.Packages.Versions;

/// <summary>Blocks where a project targets a framework that one of its new packages drops.</summary>
internal sealed class FrameworkCheck(Resolution resolution)
{
    public void Check(IEnumerable<PackageNeed> needs, IReadOnlyDictionary<string, FeedPackage> versions)
    {
        var takers = from need in needs
                     where !need.IsOptional && versions.ContainsKey(need.Id)
                     from project in resolution.Projects
                     where project == need.Project || (project.References(need.Project) && project.Graph.Find(need.OldId) is not null)
                     select (project, need);
        foreach (var (project, need) in takers)
        {
            if (Lack(project, need, versions[need.Id]) is { } lack)
            {
                resolution.Report(PackageCodes.DroppedFramework, project.Location(need.OldId),
                    $"{versions[need.Id]} {lack}, but {project.Name} targets {project.Graph.Framework.GetShortFolderName()} ({project.Route(need.OldId)}).");
            }
        }
    }

    private static string? Lack(RestoredProject project, PackageNeed need, FeedPackage package) =>
        need.Rule?.MinimumAbove(project.Graph.Framework) is { } minimum ? $"needs {minimum.GetShortFolderName()} or later"
        : package.Supports(project.Graph.Framework) ? null
        : $"supports only {string.Join(", ", package.Frameworks.Select(framework => framework.GetShortFolderName()).Order(StringComparer.Ordinal))}";
}
