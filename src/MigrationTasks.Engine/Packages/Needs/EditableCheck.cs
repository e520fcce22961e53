using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Packages.Common;
using MigrationTasks.Engine.Packages.Context;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Packages.Needs;

/// <summary>Blocks where a package must change, but no element in the repository's files declares it.</summary>
internal sealed class EditableCheck(Resolution resolution)
{
    public void Check(IEnumerable<PackageNeed> needs, IEnumerable<Removal> removals)
    {
        var upgraded = from project in resolution.OldProjects
                       from package in project.Graph.Packages
                       where resolution.Rules.Upgrades(package) && project.Pins(package.Name!)
                       select (project, package.Name!);
        var moved = needs
            .Where(need => need is { Kind: NeedKind.NewVersion, Declarations: [] })
            .Select(need => (need.Project, need.Id));
        foreach (var (project, id) in upgraded.Concat(moved))
        {
            if (!project.Evaluation.DeclarationsOf(id).Any(declaration => declaration.GivesVersion))
            {
                Report(project, id, project.Evaluation.VersionSource(id));
            }
        }

        foreach (var (project, id) in removals)
        {
            if (!project.Evaluation.DeclarationsOf(id).Any(declaration => declaration.GivesReference))
            {
                Report(project, id, project.Location(id));
            }
        }
    }

    private void Report(RestoredProject project, string id, FileLocation? source) =>
        resolution.Report(PackageCodes.NotEditable, source ?? new(project.Path),
            $"{id} must change ({project.Route(id)}), but it is declared {Obstacle(source)}.");

    private string Obstacle(FileLocation? source)
    {
        if (source is null || resolution.Files.Find(source.Path) is not null)
        {
            return "through an item list, an item definition or a target";
        }

        return resolution.IsExcluded(source.Path)
            ? "in a file that MigrationExclude names"
            : "in a file that is generated or outside the repository";
    }
}
