using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Files;
using MigrationTasks.Engine.Packages.Common;
using MigrationTasks.Engine.Packages.Context;
using MigrationTasks.Engine.Processes;
using NuGet.Common;
using NuGet.ProjectModel;

namespace MigrationTasks.Engine.Packages.RestoreAside;

/// <summary>Reports what NuGet and the new packages' targets warn of, and whether that fails the build.</summary>
internal sealed partial class NewWarnings(Resolution resolution)
{
    /// <summary>
    /// What the new packages' own targets warn of, such as a framework that they do not support. Any other target's
    /// new warning, such as of a conflict between assemblies, counts if it is an error.
    /// </summary>
    public void OfBuild(IEnumerable<BuildEvent> warnings, SolutionDescription restored)
    {
        var newImports = restored.ImportsNotIn(resolution.Solution);
        var alike = warnings
            .Where(warning => newImports.Contains(warning.File) || (IsError(warning) && !IsNuGets(warning)))
            .Where(warning => !WasGivenBefore(warning, restored))
            .GroupBy(warning => (Text: Sentences.Quote(warning.Code, warning.Text), IsError: IsError(warning)));
        foreach (var same in alike)
        {
            var projects = same.Select(warning => warning.Project).Order(StringComparer.Ordinal).ToList();
            var build = $"The build of {Sentences.Paths(projects, resolution.Solution)}";
            if (same.Key.IsError)
            {
                resolution.ReportBrokenBuild(PackageCodes.WarningIsError, new(projects[0]),
                    $"{build} will fail, as its settings make an error of a new warning: {same.Key.Text}");
            }
            else
            {
                resolution.Report(PackageCodes.BuildWarning, new(projects[0]),
                    $"{build} gets a new warning: {same.Key.Text}");
            }
        }
    }

    public void OfRestore(RestoredProject project, PackageGraph after)
    {
        var warnings = after.Messages.Where(message => message.Level == LogLevel.Warning);
        var known = project.Graph.Messages.Select(Identity);
        foreach (var warning in warnings.ExceptBy(known, Identity).Where(IsCausedByMigration))
        {
            Report(project, warning);
        }

        bool IsCausedByMigration(IAssetsLogMessage warning)
        {
            if (!Audit.Codes.Contains(warning.Code))
            {
                return true;
            }

            // The last restore may be older than the advisory, which then concerns today's packages too.
            return Audit.IsVulnerability(warning.Code) && HasChanged(warning.LibraryId, project.Graph, after);
        }
    }

    /// <summary>One package can have several advisories of the same severity.</summary>
    private static string Identity(IAssetsLogMessage message) => Audit.IsVulnerability(message.Code)
        ? $"{message.LibraryId} {Address().Match(message.Message).Value}"
        : $"{message.LibraryId} {message.Code}";

    /// <summary>A project may audit only its direct references, so becoming one counts.</summary>
    private static bool HasChanged(string id, PackageGraph before, PackageGraph after) =>
        before.Find(id)?.Version != after.Find(id)?.Version || before.IsDirect(id) != after.IsDirect(id);

    /// <summary>Those are read from the restore's own record.</summary>
    private static bool IsNuGets(BuildEvent warning) => Enum.IsDefined(typeof(NuGetLogCode), warning.Code);

    /// <summary>A text often names the package's version.</summary>
    private static string Identity(BuildEvent warning) =>
        warning.Code.Length > 0 ? warning.Code : Number().Replace(warning.Text, "");

    [GeneratedRegex(@"https?://\S+")]
    private static partial Regex Address();

    [GeneratedRegex(@"\d+(\.\d+)*")]
    private static partial Regex Number();

    private IEnumerable<ProjectDescription> Today(BuildEvent warning) =>
        resolution.Solution.Projects.Where(project => PhysicalPath.Comparer.Equals(project.Path, warning.Project));

    private bool WasGivenBefore(BuildEvent warning, SolutionDescription restored)
    {
        var today = resolution.Solution with { Projects = [.. Today(warning)] };
        var given = today.Projects.SelectMany(project => project.Warnings);
        return given.Concat(LateWarnings.Written(today.ImportsNotIn(restored)))
            .Any(old => Identity(old) == Identity(warning));
    }

    private bool IsError(BuildEvent warning) =>
        Today(warning).Any(project => project.WarningSettings.IsError(warning.Code));

    private void Report(RestoredProject project, IAssetsLogMessage warning)
    {
        var code = warning.Code.ToString();
        var text = Sentences.Quote(code, warning.Message);

        // Each build repeats the restore's warnings, and MSBuild's settings then apply to them.
        var isError = WarningSettings.OfRestore(project.Graph).IsError(code)
            || project.Description.WarningSettings.IsError(code);
        if (!isError)
        {
            resolution.Report(PackageCodes.RestoreWarning, new(project.Path),
                $"{project.Name} restores with a new warning: {text}");
            return;
        }

        var kind = Audit.IsVulnerability(warning.Code) ? PackageCodes.AuditFails : PackageCodes.WarningIsError;
        resolution.ReportBrokenBuild(kind, new(project.Path),
            $"The build of {project.Name} will fail, as its settings make an error of a new restore warning: {text}");
    }
}
