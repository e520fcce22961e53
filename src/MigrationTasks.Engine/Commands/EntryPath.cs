using MigrationTasks.Engine.Describe;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Commands;

internal static class EntryPath
{
    /// <summary>The project or solution that a path means: itself or, in a folder, its only solution or else its only project.</summary>
    public static string Find(string path)
    {
        path = Path.GetFullPath(path);
        return Candidates(path) switch
        {
            [var only] => only,
            [] => throw Error(path, Path.Exists(path) ? "This is not a project or solution, and holds none." : "There is no such file or folder."),
            var several => throw Error(path, $"The folder holds {string.Join(" and ", several.Select(Path.GetFileName))}."),
        };
    }

    public static IReadOnlyList<string> Candidates(string path)
    {
        string[] files = Directory.Exists(path) ? [.. Directory.GetFiles(path).Order(StringComparer.Ordinal)] : File.Exists(path) ? [path] : [];
        return [.. files.Any(SolutionFile.Is) ? files.Where(SolutionFile.Is) : files.Where(ProjectFile.Is)];
    }

    private static MigrationException Error(string path, string cause) => new(CommandCodes.NoEntry.At(path, $"{cause} Name one project, .sln or .slnx."));
}
