using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Packages.Common;
using MigrationTasks.Engine.Packages.Context;
using MigrationTasks.Engine.Processes;

namespace MigrationTasks.Engine.Packages.RestoreAside;

/// <summary>Reports what a restore aside shows to be wrong with the edited projects.</summary>
internal sealed class RestoreCheck(Resolution resolution)
{
    private const string FeedError = "NU1301";

    public void Errors(IEnumerable<BuildEvent> errors)
    {
        foreach (var error in errors)
        {
            var project = error.Project.Length > 0 ? error.Project : resolution.Request.EntryPath;
            var code = error.Code == FeedError ? PackageCodes.UnreachableFeed : PackageCodes.RestoreFailed;
            resolution.Report(code, new(project),
                $"{Path.GetFileName(project)} does not restore with the new packages: " +
                Sentences.Quote(error.Code, error.Text));
        }
    }

    /// <summary>Without this check, the source would be verified against the old packages.</summary>
    public void NotSteered(IEnumerable<ProjectDescription> projects)
    {
        foreach (var project in projects)
        {
            resolution.Report(PackageCodes.NotRestoredAside, new(project.Path),
                $"{Path.GetFileName(project.Path)} cannot be restored aside, " +
                "as it overrides the settings that redirect its restore.");
        }
    }

    public void Result(RestoredProject project, PackageGraph after)
    {
        if (resolution.IsExcluded(project.Path))
        {
            MovedThoughExcluded(project, after);
        }
        else
        {
            LeftOld(project, after);
        }
    }

    private void MovedThoughExcluded(RestoredProject project, PackageGraph after)
    {
        var moved = project.Graph.Packages
            .Where(package => resolution.Rules.For(package) is not null)
            .FirstOrDefault(old => after.Find(old.Name!)?.Version != old.Version);
        if (moved is not null)
        {
            resolution.Report(PackageCodes.ReachesExcluded, new(project.Path),
                $"{project.Name} is excluded, but {moved.Name} changes for it too ({project.Route(moved.Name!)}).");
        }
    }

    private void LeftOld(RestoredProject project, PackageGraph after)
    {
        foreach (var package in after.Packages)
        {
            if (resolution.Rules.Upgrades(package))
            {
                resolution.Report(PackageCodes.NotEditable, new(project.Path),
                    $"After the edits, the old {package.Name} still comes from a place that is not migrated " +
                    $"({after.Route(package.Name!)}).");
            }
            else if (resolution.Rules.IsBuiltOnOld(package) && !resolution.IsAccepted(after, package))
            {
                resolution.Report(PackageCodes.BuiltAgainstOld, new(project.Path),
                    $"After the edits, {PackageGraph.Label(package)} is still built against the old library " +
                    $"({after.Route(package.Name!)}).");
            }
        }
    }
}
