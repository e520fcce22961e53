using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Files;
using MigrationTasks.Engine.Model;
using MigrationTasks.Engine.Processes;
using MigrationTasks.Engine.Report;
using MigrationTasks.Engine.Scan.Model;
using MigrationTasks.Engine.Scan.Results;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Scan.Projects;

/// <summary>Has MSBuild restore and describe the projects of one solution at a time. One that fails is named and left out.</summary>
internal sealed class ProjectRestorer(ScanRequest scan, Evidence evidence, Progress progress, CancellationToken cancellation)
{
    private const string Consequence = "so packages that others bring in may be missed, and its services are not known";

    /// <summary>The solution nearest above a project. Projects that share one are restored together, with its <c>SolutionDir</c>.</summary>
    public static string? SolutionOf(string project) => Repository.Ancestors(Path.GetDirectoryName(project)!)
        .SelectMany(folder => Directory.EnumerateFiles(folder, "*.sln*", new EnumerationOptions()).Where(SolutionFile.Is).Order(StringComparer.Ordinal))
        .FirstOrDefault();

    /// <param name="solution">The solution of the projects, if they have one.</param>
    /// <param name="needs">Each project, with itself and all that it references.</param>
    public RestoredProjects? Restore(string? solution, ILookup<string, string> needs)
    {
        List<string> batch = [.. needs.Select(project => project.Key)];
        var request = new MigrationRequest(solution ?? batch[0], OutputDirectory: "") { Restore = scan.Restore, GlobalProperties = scan.GlobalProperties };
        if (!TryLoadSdk(request))
        {
            return null;
        }

        progress.Say($"Asking MSBuild about {Wording.Count(batch.Count, "project")}{(solution is null ? "" : $" under {solution}")}...");
        var root = Repository.Root(request.EntryPath);
        while (batch.Count > 0)
        {
            var pass = DescribePass.Restored(request, [.. batch.SelectMany(project => needs[project]).Distinct(PhysicalPath.Comparer)], root, cancellation);
            if (pass.Errors.Count == 0)
            {
                return new(new(root, pass.Projects));
            }

            var failures = batch.Select(project => (Project: project, Error: pass.Errors.FirstOrDefault(error => needs[project].Contains(error.Project, PhysicalPath.Comparer))))
                .Where(failure => failure.Error is not null).ToList();

            // An error that names no project stands for them all.
            foreach (var (project, error) in failures.Count > 0 ? failures : [.. batch.Select(project => (project, pass.Errors[0]))])
            {
                evidence.Warn(ScanCodes.NotRestored.At(project, $"The project does not restore or load, {Consequence}. Fix this and scan again: {$"{error!.Code} {error.Text}".Trim()}"));
                batch.Remove(project);
            }
        }

        return null;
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
            evidence.Warn(ScanCodes.NotRestored.At(request.EntryPath, $"It cannot be restored, {Consequence}. {noSdk.Findings[0].Message}"));
            return false;
        }
    }
}
