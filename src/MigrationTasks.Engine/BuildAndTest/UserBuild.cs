using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Files;
using MigrationTasks.Engine.Model;
using MigrationTasks.Engine.Processes;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.BuildAndTest;

/// <summary>The user's real build: of the solution, or of a project and all that move with it.</summary>
/// <param name="plan">Names the entry and the projects.</param>
/// <param name="command">Runs dotnet.</param>
internal sealed class UserBuild(MigrationPlan plan, UserCommand command)
{
    private const int MaxQuoted = 500;

    private IReadOnlyList<string> Targets => SolutionFile.Is(plan.EntryPath) ? [plan.EntryPath] : plan.Projects;

    /// <param name="folder">Takes the log.</param>
    public BuildResult Run(string folder)
    {
        var events = new List<BuildEvent>();
        foreach (var target in Targets)
        {
            // One that refers to it may have built it.
            if (!ProjectsWith(BuildEventKind.Built, events).Contains(target))
            {
                events.AddRange(Build(target, folder));
            }
        }

        var built = ProjectsWith(BuildEventKind.Built, events);
        built.ExceptWith(ProjectsWith(BuildEventKind.Failed, events));
        var errors = events.Where(e => e.Kind == BuildEventKind.Error).Select(ToError);
        return new(built, [.. errors.DistinctBy(error => (error.Place, error.Code, error.Text))]);
    }

    /// <summary>Brings each project's restore in line with its files. False if that fails.</summary>
    public bool Restore()
    {
        var failures = Targets.Count(target => command.Run(["restore", target], target).ExitCode != 0);
        return failures == 0;
    }

    private static HashSet<string> ProjectsWith(BuildEventKind kind, List<BuildEvent> events) =>
        events.Where(e => e.Kind == kind).Select(e => e.Project).ToHashSet(PhysicalPath.Comparer);

    private static List<BuildEvent> ReadAndDelete(string eventFile)
    {
        var events = BuildEvent.ReadAll(eventFile);
        File.Delete(eventFile);
        return events;
    }

    private List<BuildEvent> Build(string target, string folder)
    {
        var eventFile = Path.Combine(folder, "events");
        var (exitCode, output) = command.Run(["build", target, MSBuildSwitches.EventLogger], target, eventFile);
        File.AppendAllText(Path.Combine(folder, "build.log"), output);
        var events = ReadAndDelete(eventFile);
        if (exitCode != 0 && !events.Exists(e => e.Kind == BuildEventKind.Error))
        {
            var lastWords = output[Math.Max(0, output.Length - MaxQuoted)..].Trim();
            events.Add(new(BuildEventKind.Error, target, $"dotnet build ended with exit code {exitCode}. {lastWords}"));
        }

        return events;
    }

    private BuildError ToError(BuildEvent error)
    {
        var raisedBy = error.Project.Length > 0 ? error.Project : plan.EntryPath;
        var file = Path.GetFullPath(error.File, Path.GetDirectoryName(raisedBy)!);

        // NuGet reports from the entry, and names the project that it means as the file.
        var project = ProjectFile.Is(file) ? file : raisedBy;
        var isTheUsers = File.Exists(file) && PhysicalPath.IsInside(file, plan.RootDirectory);
        var place = isTheUsers ? new FileLocation(file, error.Line, error.Column) : new FileLocation(project);

        // Errors in generated code would otherwise all be one.
        var origin = isTheUsers || error.Line == 0 ? "" : $" (in {Path.GetFileName(file)}, line {error.Line})";
        return new(project, place, error.Code, error.Text.Trim() + origin);
    }
}
