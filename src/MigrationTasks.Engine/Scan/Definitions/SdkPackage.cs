namespace MigrationTasks.Engine.Scan.Definitions;

/// <summary>A package of one of the SDKs, in a version that may or may not be old.</summary>
internal sealed record SdkPackage(ScanDefinition Sdk, PackageTrace Trace, string Id, string? Version)
{
    public IReadOnlyList<string> Successors =>
        [.. Trace.To.Select(target => Trace.From.Map(Id, target, ignoreCase: true)!)];

    /// <summary>
    /// Null for a package that keeps its id and has no known version. One whose id changes is old without a version.
    /// </summary>
    public bool? IsOld => Sdk.IsOld(Version) ?? (KeepsId ? null : true);

    private bool KeepsId => Successors.Contains(Id, StringComparer.OrdinalIgnoreCase);
}
