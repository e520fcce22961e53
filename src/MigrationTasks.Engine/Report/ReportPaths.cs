using MigrationTasks.Engine.Files;

namespace MigrationTasks.Engine.Report;

/// <summary>Paths as the reports show them. Each is resolved once, since thousands of edits name the same few files.</summary>
internal sealed class ReportPaths(string root)
{
    private readonly Dictionary<string, string?> known = [];

    /// <summary>From the root, or in full if the file lies outside it.</summary>
    public string Of(string path) => Relative(path) ?? path;

    public string? Relative(string path) =>
        known.TryGetValue(path, out var relative) ? relative : known[path] = path == "" ? null : PhysicalPath.Relative(Path.Combine(root, path), root);
}
