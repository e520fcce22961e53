using MigrationTasks.Engine.Files;
using MigrationTasks.Engine.Model;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Report;

/// <summary>Follows a place through a plan's edits, in either direction.</summary>
internal sealed class LineMap
{
    private readonly ReportPaths paths;
    private readonly Dictionary<string, FileChange> files;
    private readonly Dictionary<FileChange, LineDiff> forward = [];
    private readonly Dictionary<FileChange, LineDiff> backward = [];

    public LineMap(MigrationPlan plan)
    {
        paths = new ReportPaths(plan.RootDirectory);
        files = plan.Files.ToDictionary(file => paths.Of(file.Path), PhysicalPath.Comparer);
    }

    /// <summary>Null for a file that the plan leaves alone.</summary>
    public FileChange? ChangeOf(string path) => files.GetValueOrDefault(paths.Of(path));

    public FileLocation ToNew(FileLocation place) => Move(place, file => forward.GetOrAdd(file, SourceDiff.Of));

    public FileLocation ToOld(FileLocation place) => Move(place, file => backward.GetOrAdd(file, Reversed));

    private static LineDiff Reversed(FileChange file) =>
        SourceDiff.Of(file with { Before = file.After, After = file.Before ?? [] });

    private FileLocation Move(FileLocation place, Func<FileChange, LineDiff> diffOf)
    {
        if (place.Line <= 0 || ChangeOf(place.Path) is not { } file)
        {
            return place;
        }

        return place with { Line = diffOf(file).NewLineOf(place.Line) };
    }
}
