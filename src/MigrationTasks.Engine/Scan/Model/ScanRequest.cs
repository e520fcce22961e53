using MigrationTasks.Engine.Model;

namespace MigrationTasks.Engine.Scan.Model;

/// <param name="Paths">Full paths of files and folders.</param>
internal sealed record ScanRequest(IReadOnlyList<string> Paths)
{
    /// <summary>Files, folders and globs, full or relative to each scanned folder.</summary>
    public IReadOnlyList<string> ExcludedPaths { get; init; } = [];

    /// <summary>Keeps MSBuild from running, so that nothing is restored and no build logic is executed.</summary>
    public bool FilesOnly { get; init; }

    /// <inheritdoc cref="MigrationRequest.Restore"/>
    public bool Restore { get; init; } = true;

    /// <inheritdoc cref="MigrationRequest.GlobalProperties"/>
    public IReadOnlyDictionary<string, string> GlobalProperties { get; init; } = new Dictionary<string, string>();

    public ScanLimits Limits { get; init; } = new();
}
