using System.Text.RegularExpressions;

namespace MigrationTasks.Engine.Scan.Reading;

internal static partial class FileKinds
{
    // The names that leave open what a file is.
    private const string NoExtension = @"^[^.]*$|\.(?-i:[A-Z][a-z]\w*)$"; // app, Shop.Worker
    private const string Rotated = @"\.[^.]*\d\d[^.]*$|\.\d$"; // app.2026-01-31, app.log.1
    private const string Log = @"[._-]log([._-]\d.*|\.old|\.bak)?$";
    private const string TextOrExport = @"\.(txt|out|err|stdout|stderr|trace|json|jsonl|ndjson|csv|tsv)$";

    private static readonly string[] NeverEmptyExtensions = [".gz", ".zip", ".nupkg", ".jar", ".war", ".ear", ".dll"];

    /// <summary>Whether only its content tells what the file is: a log, a trail, a download, a program.</summary>
    public static bool NeedsSniffing(this ScanFile file) =>
        file.IsNamed || OpenName().IsMatch(file.Name) || MayBeLogByFolder(file);

    /// <summary>Whether an empty file of this name is a failed copy or download.</summary>
    public static bool IsNeverEmpty(string name) =>
        NeverEmptyExtensions.Contains(Path.GetExtension(name).ToLowerInvariant());

    public static bool IsProjectName(string name) => ProjectName().IsMatch(name);

    public static bool IsMavenMetadata(this ScanFile file) =>
        file.SlashedPath.Contains("/META-INF/maven/", StringComparison.Ordinal);

    private static bool MayBeLogByFolder(ScanFile file) =>
        LogFolder().IsMatch(file.SlashedPath) && !SourceName().IsMatch(file.Name);

    [GeneratedRegex($"{NoExtension}|{Rotated}|{Log}|{TextOrExport}", RegexOptions.IgnoreCase)]
    private static partial Regex OpenName();

    [GeneratedRegex(@"/logs?/[^/]+$", RegexOptions.IgnoreCase)]
    private static partial Regex LogFolder();

    [GeneratedRegex(@"\.(class|cs|go|java|js|kt|md|py|scala|ts)$", RegexOptions.IgnoreCase)]
    private static partial Regex SourceName();

    [GeneratedRegex(@"\.(cs|fs|vb)proj$", RegexOptions.IgnoreCase)]
    private static partial Regex ProjectName();
}
