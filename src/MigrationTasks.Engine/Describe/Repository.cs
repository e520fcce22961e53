using System.IO.Enumeration;

namespace MigrationTasks.Engine.Describe;

/// <summary>The tree around a project or solution.</summary>
internal static class Repository
{
    private static readonly EnumerationOptions Walk = new()
    {
        RecurseSubdirectories = true,
        AttributesToSkip = FileAttributes.Hidden | FileAttributes.ReparsePoint,
    };

    /// <summary>The git root, else the folder of the solution that is or lists the entry, else the entry's own.</summary>
    public static string Root(string entryPath)
    {
        var directory = Path.GetDirectoryName(entryPath)!;
        return Ancestors(directory).FirstOrDefault(IsGitRoot)
            ?? (SolutionFile.Is(entryPath) ? null : Ancestors(directory).FirstOrDefault(folder => HasSolutionWith(folder, entryPath)))
            ?? directory;
    }

    /// <summary>Every project under the folder, but for build output and other repositories.</summary>
    public static IEnumerable<string> Projects(string root) =>
        new FileSystemEnumerable<string>(root, (ref entry) => entry.ToFullPath(), Walk)
        {
            ShouldIncludePredicate = (ref entry) => !entry.IsDirectory && entry.FileName.EndsWith("proj") && ProjectFile.Is(entry.FileName.ToString()),
            ShouldRecursePredicate = (ref entry) => !IsBuildOutput(entry.FileName) && !IsGitRoot(entry.ToFullPath()),
        };

    public static IEnumerable<string> Ancestors(string directory)
    {
        for (var current = directory; current is not null; current = Path.GetDirectoryName(current))
        {
            yield return current;
        }
    }

    public static bool IsBuildOutput(ReadOnlySpan<char> folderName) => folderName is "bin" or "obj" or "node_modules";

    private static bool IsGitRoot(string directory) => Path.Exists(Path.Combine(directory, ".git"));

    private static bool HasSolutionWith(string directory, string project) =>
        Directory.EnumerateFiles(directory, "*.sln*", new EnumerationOptions()).Where(SolutionFile.Is)
            .Any(solution => File.ReadAllText(solution).Contains(Path.GetFileName(project), StringComparison.OrdinalIgnoreCase));
}
