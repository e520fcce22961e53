using NuGet.Common;

namespace MigrationTasks.Engine.Packages.RestoreAside;

/// <summary>NuGet's check of the restored packages for known vulnerabilities.</summary>
internal static class Audit
{
    /// <summary>One for each severity of a vulnerability, and two for a feed that gives no data.</summary>
    public static IReadOnlyList<NuGetLogCode> Codes { get; } =
    [
        NuGetLogCode.NU1900, NuGetLogCode.NU1901, NuGetLogCode.NU1902, NuGetLogCode.NU1903, NuGetLogCode.NU1904,
        NuGetLogCode.NU1905,
    ];

    public static bool IsVulnerability(NuGetLogCode code) => code is >= NuGetLogCode.NU1901 and <= NuGetLogCode.NU1904;
}
