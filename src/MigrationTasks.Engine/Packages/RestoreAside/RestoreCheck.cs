using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Files;
using MigrationTasks.Engine.Packages.Common;
using MigrationTasks.Engine.Packages.Context;
using MigrationTasks.Engine.Processes;
using NuGet.Common;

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
                $"{Path.GetFileName(project)} does not restore with the new packages: {Quote(error.Code, error.Text)}");
        }
    }

    /// <summary>What the new packages' own targets warn of, such as a framework that they do not support.</summary>
    public void PackageWarnings(IEnumerable<BuildEvent> warnings, IEnumerable<ProjectDescription> restored)
    {
        var newImports = restored.SelectMany(project => project.BuildFiles).ToHashSet(PhysicalPath.Comparer);
        newImports.ExceptWith(resolution.Solution.Projects.SelectMany(project => project.BuildFiles));
        var projectsByText = warnings
            .Where(warning => newImports.Contains(warning.File))
            .GroupBy(warning => Quote(warning.Code, warning.Text), warning => warning.Project);
        foreach (var same in projectsByText)
        {
            var projects = same.Order(StringComparer.Ordinal).ToList();
            resolution.Report(PackageCodes.BuildWarning, new(projects[0]),
                $"The build of {Sentences.Paths(projects, resolution.Solution)} gets a new warning: {same.Key}");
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

        NewWarnings(project, after);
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

    private void NewWarnings(RestoredProject project, PackageGraph after)
    {
        var known = project.Graph.Messages.Select(message => (message.Code, message.LibraryId));
        var warnings = after.Messages.Where(message => message.Level == LogLevel.Warning);
        foreach (var warning in warnings.ExceptBy(known, message => (message.Code, message.LibraryId)))
        {
            resolution.Report(PackageCodes.RestoreWarning, new(project.Path),
                $"{project.Name} restores with a new warning: {Quote($"{warning.Code}", warning.Message)}");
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

    private static string Quote(string code, string text) => $"{code} {text}".Trim().TrimEnd('.') + ".";
}
