using NuGet.Versioning;

namespace MigrationTasks.Engine.Packages.Common;

internal static class VersionRanges
{
    public static bool StartsAbove(this VersionRange range, NuGetVersion? version) => range.MinVersion is { } lowest && version is not null && lowest > version;

    public static VersionRange Exactly(NuGetVersion version) => new(version, includeMinVersion: true, version, includeMaxVersion: true);
}
