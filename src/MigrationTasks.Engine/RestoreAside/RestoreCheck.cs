using MigrationTasks.Engine.Processes;
using MigrationTasks.Engine.Resolve;
using NuGet.Common;

namespace MigrationTasks.Engine.RestoreAside;

/// <summary>Reports what a restore aside shows to be wrong with the edited projects.</summary>
internal sealed class RestoreCheck(Resolution resolution)
{
    private const string FeedError = "NU1301";

    public void Errors(IEnumerable<BuildEvent> errors)
    {
        foreach (var error in errors)
        {
            var project = error.Project.Length > 0 ? error.Project : resolution.Request.EntryPath;
            resolution.Report(error.Code == FeedError ? PackageCodes.UnreachableFeed : PackageCodes.RestoreFailed, new(project),
                $"{Path.GetFileName(project)} does not restore with the new packages: {Quote(error.Code, error.Text)}");
        }
    }

    public void Result(RestoredProject project, PackageGraph after)
    {
        foreach (var package in after.Packages.Where(resolution.Rules.Upgrades))
        {
            var route = string.Join(" > ", after.Chain(package.Name!).Append(package).Select(PackageGraph.Label));
            resolution.Report(PackageCodes.NotEditable, new(project.Path),
                $"After the edits, {project.Name} still has the old {package.Name} ({route}), from a place that is not migrated.");
        }

        var known = project.Graph.Messages.Select(message => (message.Code, message.LibraryId));
        foreach (var warning in after.Messages.Where(message => message.Level == LogLevel.Warning).ExceptBy(known, message => (message.Code, message.LibraryId)))
        {
            resolution.Report(PackageCodes.RestoreWarning, new(project.Path), $"{project.Name} restores with a new warning: {Quote($"{warning.Code}", warning.Message)}");
        }
    }

    private static string Quote(string code, string text) => $"{code} {text}".Trim().TrimEnd('.') + ".";
}
