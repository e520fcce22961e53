using System.IO.Enumeration;

namespace MigrationTasks.Engine.Describe;

/// <summary>The tree around a project or solution.</summary>
internal static class Repository
{
    /// <summary>Goes into every folder that is neither hidden nor a link.</summary>
    public static readonly EnumerationOptions Walk = new()
    {
        RecurseSubdirectories = true,
        AttributesToSkip = FileAttributes.Hidden | FileAttributes.ReparsePoint,
    };

    /// <summary>
    /// The git root, else the folder of the solution that is or lists the entry, else the entry's own.
    /// </summary>
    public static string Root(string entryPath)
    {
        var directory = Path.GetDirectoryName(entryPath)!;
        if (Ancestors(directory).FirstOrDefault(IsGitRoot) is { } gitRoot)
        {
            return gitRoot;
        }

        if (SolutionFile.Is(entryPath))
        {
            return directory;
        }

        return Ancestors(directory).FirstOrDefault(folder => HasSolutionWith(folder, entryPath), directory);
    }

    /// <summary>Every project under the folder, but for build output and other repositories.</summary>
    public static IEnumerable<string> Projects(string root) =>
        new FileSystemEnumerable<string>(root, (ref entry) => entry.ToFullPath(), Walk)
        {
            ShouldIncludePredicate = (ref entry) => !entry.IsDirectory && IsProject(entry.FileName),
            ShouldRecursePredicate = (ref entry) => !IsBuildOutput(entry.FileName) && !IsGitRoot(entry.ToFullPath()),
        };

    public static IEnumerable<string> Ancestors(string directory)
    {
        for (var current = directory; current is not null; current = Path.GetDirectoryName(current))
        {
            yield return current;
        }
    }

    /// <summary>The file of that name in the folder, else in the nearest one above; null if there is none.</summary>
    public static string? NearestFile(string directory, string name) =>
        Ancestors(directory).Select(folder => Path.Combine(folder, name)).FirstOrDefault(File.Exists);

    public static bool IsBuildOutput(ReadOnlySpan<char> folderName) => folderName is "bin" or "obj" or "node_modules";

    private static bool IsProject(ReadOnlySpan<char> fileName) =>
        fileName.EndsWith("proj") && ProjectFile.Is(fileName.ToString());

    private static bool IsGitRoot(string directory) => Path.Exists(Path.Combine(directory, ".git"));

    private static bool HasSolutionWith(string directory, string project) =>
        Directory.EnumerateFiles(directory, "*.sln*", new EnumerationOptions())
            .Where(SolutionFile.Is)
            .Select(File.ReadAllText)
            .Any(text => text.Contains(Path.GetFileName(project), StringComparison.OrdinalIgnoreCase));
}
