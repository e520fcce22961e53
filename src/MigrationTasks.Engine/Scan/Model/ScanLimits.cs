namespace MigrationTasks.Engine.Scan.Model;

/// <summary>
/// What keeps a hostile or broken file from taking all memory or time. docs/scan.md states the same figures.
/// </summary>
internal sealed record ScanLimits
{
    /// <summary>How deep XML and JSON may nest.</summary>
    public const int Nesting = 256;

    private const int Megabyte = 1024 * 1024;

    /// <summary>How many archives may lie one inside another. A gzip layer counts as one.</summary>
    public int Depth { get; init; } = 8;

    /// <summary>
    /// How many bytes a file on disk may unpack to, over all levels, on top of <see cref="ExpansionRatio"/> times
    /// its size.
    /// </summary>
    public long Expansion { get; init; } = 4096L * Megabyte;

    public int ExpansionRatio { get; init; } = 100;

    /// <summary>
    /// The size of a zip or an assembly inside an archive: reading one needs random access, so it is held in memory.
    /// </summary>
    public int Buffered { get; init; } = 512 * Megabyte;

    /// <summary>The size of what is parsed whole: a build file, a manifest, or one record of a trail.</summary>
    public int Document { get; init; } = 16 * Megabyte;

    /// <summary>How many combinations of caller, version and service are told apart.</summary>
    public int CallerGroups { get; init; } = 100_000;

    public static string Describe(long bytes) => bytes < Megabyte ? $"{bytes} bytes" : $"{bytes / Megabyte} MB";
}

/// <summary>Ends the reading of a file, and of the archives around it up to <paramref name="outermostPath"/>.</summary>
internal sealed class ScanLimitException(string message, string? outermostPath = null) : Exception(message)
{
    public string? OutermostPath { get; } = outermostPath;
}
