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
        foreach (var need in needs.Where(need => !need.IsOptional && versions.ContainsKey(need.Id)))
        {
            foreach (var project in resolution.Projects.Where(need.Reaches))
            {
                Check(project, need, versions[need.Id]);
            }
        }
    }

    private void Check(RestoredProject project, PackageNeed need, FeedPackage package)
    {
        var framework = project.Graph.Framework;
        if (need.Rule?.MinimumAbove(framework) is { } minimum)
        {
            Report(project, need, $"{package} needs {minimum.GetShortFolderName()} or later");
        }
        else if (!package.Supports(framework))
        {
            var supported = package.Frameworks.Select(each => each.GetShortFolderName()).Order(StringComparer.Ordinal);
            Report(project, need, $"{package} supports only {string.Join(", ", supported)}");
        }
    }

    private void Report(RestoredProject project, PackageNeed need, string lack)
    {
        var framework = project.Graph.Framework.GetShortFolderName();
        resolution.Report(PackageCodes.DroppedFramework, project.Location(need.OldId),
            $"{lack}, but {project.Name} targets {framework} ({project.Route(need.OldId)}).");
    }
}
