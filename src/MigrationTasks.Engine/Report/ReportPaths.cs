using MigrationTasks.Engine.Files;

namespace MigrationTasks.Engine.Report;

/// <summary>Paths as the reports show them. Each is resolved once: thousands of edits name the same files.</summary>
internal sealed class ReportPaths(string root)
{
    private readonly Dictionary<string, string?> known = [];

    /// <summary>From the root, or in full if the file lies outside it.</summary>
    public string Of(string path) => Relative(path) ?? path;

    /// <summary>Null if the file lies outside the root.</summary>
    public string? Relative(string path)
    {
        if (!known.TryGetValue(path, out var relative))
        {
            relative = path == "" ? null : PhysicalPath.Relative(Path.Combine(root, path), root);
            known[path] = relative;
        }

        return relative;
    }
}
