using MigrationTasks.Engine.Describe;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Commands;

internal static class EntryPath
{
    /// <summary>
    /// The project or solution that a path means: itself or, in a folder, its only solution or else its only project.
    /// </summary>
    public static string Find(string path)
    {
        path = Path.GetFullPath(path);
        var candidates = Candidates(path);
        if (candidates is [var only])
        {
            return only;
        }

        var cause = candidates switch
        {
            [] when Path.Exists(path) => "This is not a project or solution, and holds none.",
            [] => "There is no such file or folder.",
            _ => $"The folder holds {string.Join(" and ", candidates.Select(Path.GetFileName))}.",
        };
        throw new MigrationException(CommandCodes.NoEntry.At(path, $"{cause} Name one project, .sln or .slnx."));
    }

    public static IReadOnlyList<string> Candidates(string path)
    {
        var files = FilesAt(path);
        var solutions = files.FindAll(SolutionFile.Is);
        return solutions.Count > 0 ? solutions : files.FindAll(ProjectFile.Is);
    }

    private static List<string> FilesAt(string path)
    {
        if (Directory.Exists(path))
        {
            return [.. Directory.GetFiles(path).Order(StringComparer.Ordinal)];
        }

        return File.Exists(path) ? [path] : [];
    }
}
