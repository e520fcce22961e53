using System.Text.RegularExpressions;

namespace MigrationTasks.Engine.Scan.Reading;

internal static partial class FileKinds
{
    /// <summary>Whether the name leaves open what the file is, so that only its content tells: a log, a trail, a download, a program.</summary>
    public static bool NeedsSniffing(this ScanFile file) =>
        file.IsNamed || OpenName().IsMatch(file.Name) || (LogFolder().IsMatch(file.SlashedPath) && !SourceName().IsMatch(file.Name));

    /// <summary>Whether an empty file of this name is a failed copy or download.</summary>
    public static bool IsNeverEmpty(string name) => Path.GetExtension(name).ToLowerInvariant() is ".gz" or ".zip" or ".nupkg" or ".jar" or ".war" or ".ear" or ".dll";

    public static bool IsProjectName(string name) => ProjectName().IsMatch(name);

    public static bool IsMavenMetadata(this ScanFile file) =>
        file.SlashedPath.Contains("/META-INF/maven/", StringComparison.Ordinal);

    // No extension (app, Shop.Worker), a rotated name (app.log.1, app.2026-01-31), or an extension that logs and exports have.
    [GeneratedRegex(@"^[^.]*$|\.(?-i:[A-Z][a-z]\w*)$|\.[^.]*\d\d[^.]*$|\.\d$|[._-]log([._-]\d.*|\.old|\.bak)?$|\.(txt|out|err|stdout|stderr|trace|json|jsonl|ndjson|csv|tsv)$", RegexOptions.IgnoreCase)]
    private static partial Regex OpenName();

    [GeneratedRegex(@"/logs?/[^/]+$", RegexOptions.IgnoreCase)]
    private static partial Regex LogFolder();

    [GeneratedRegex(@"\.(class|cs|go|java|js|kt|md|py|scala|ts)$", RegexOptions.IgnoreCase)]
    private static partial Regex SourceName();

    [GeneratedRegex(@"\.(cs|fs|vb)proj$", RegexOptions.IgnoreCase)]
    private static partial Regex ProjectName();
}
