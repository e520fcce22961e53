using NuGet.Versioning;

namespace MigrationTasks.Engine.Packages.Common;

internal static class VersionRanges
{
    public static bool StartsAbove(this VersionRange range, NuGetVersion? version) =>
        range.MinVersion is { } lowest && version is not null && lowest > version;

    public static VersionRange Exactly(NuGetVersion version) =>
        new(version, includeMinVersion: true, version, includeMaxVersion: true);

    /// <summary>Null if the text is no version or range, or has no lower bound.</summary>
    public static NuGetVersion? LowestOf(string text) =>
        VersionRange.TryParse(text, out var range) ? range.MinVersion : null;
}
