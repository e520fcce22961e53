using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Files;
using MigrationTasks.Engine.Model;
using MigrationTasks.Engine.Processes;
using MigrationTasks.Engine.Report;
using MigrationTasks.Engine.Scan.Model;
using MigrationTasks.Engine.Scan.Results;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Scan.Projects;

/// <summary>
/// Has MSBuild restore and describe the projects of one solution at a time. One that fails is named and left out.
/// </summary>
internal sealed class ProjectRestorer(
    ScanRequest scan, Evidence evidence, Progress progress, CancellationToken cancellation)
{
    private const string Consequence = "so packages that others bring in may be missed, and its services are not known";

    /// <summary>
    /// The solution nearest above a project.
    /// Projects that share one are restored together, with its <c>SolutionDir</c>.
    /// </summary>
    public static string? SolutionOf(string project) =>
        Repository.Ancestors(Path.GetDirectoryName(project)!).SelectMany(SolutionsIn).FirstOrDefault();

    /// <param name="solution">The solution of the projects, if they have one.</param>
    /// <param name="needs">Each project, with itself and all that it references.</param>
    public RestoredProjects? Restore(string? solution, ILookup<string, string> needs)
    {
        List<string> batch = [.. needs.Select(project => project.Key)];
        var request = new MigrationRequest(solution ?? batch[0], OutputDirectory: "")
        {
            Restore = scan.Restore,
            GlobalProperties = scan.GlobalProperties,
        };
        if (!TryLoadSdk(request))
        {
            return null;
        }

        var place = solution is null ? "" : $" under {solution}";
        progress.Say($"Asking MSBuild about {Wording.Count(batch.Count, "project")}{place}...");
        var root = Repository.Root(request.EntryPath);
        while (batch.Count > 0)
        {
            var needed = batch.SelectMany(project => needs[project]).Distinct(PhysicalPath.Comparer);
            var pass = DescribePass.Restored(request, [.. needed], root, cancellation);
            if (pass.Errors.Count == 0)
            {
                return new RestoredProjects(new SolutionDescription(root, pass.Projects));
            }

            foreach (var (project, error) in Failures(batch, needs, pass.Errors))
            {
                var cause = $"{error.Code} {error.Text}".Trim();
                var message = $"The project does not restore or load, {Consequence}. Fix this and scan again: {cause}";
                evidence.Warn(ScanCodes.NotRestored.At(project, message));
                batch.Remove(project);
            }
        }

        return null;
    }

    private static IEnumerable<string> SolutionsIn(string folder) => Directory
        .EnumerateFiles(folder, "*.sln*", new EnumerationOptions())
        .Where(SolutionFile.Is)
        .Order(StringComparer.Ordinal);

    /// <summary>Each project that fails, with the first error in it or in what it references.</summary>
    private static List<(string Project, BuildEvent Error)> Failures(
        List<string> batch, ILookup<string, string> needs, IReadOnlyList<BuildEvent> errors)
    {
        var blamed =
            from project in batch
            from error in errors.Where(error => needs[project].Contains(error.Project, PhysicalPath.Comparer)).Take(1)
            select (project, error);
        var failures = blamed.ToList();

        // An error that names no project stands for them all.
        return failures.Count > 0 ? failures : [.. batch.Select(project => (project, errors[0]))];
    }

    private bool TryLoadSdk(MigrationRequest request)
    {
        try
        {
            DotNetSdk.Load(request.EntryDirectory);
            return true;
        }
        catch (MigrationException noSdk)
        {
            var message = $"It cannot be restored, {Consequence}. {noSdk.Findings[0].Message}";
            evidence.Warn(ScanCodes.NotRestored.At(request.EntryPath, message));
            return false;
        }
    }
}
