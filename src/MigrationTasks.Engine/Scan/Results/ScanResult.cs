namespace MigrationTasks.Engine.Scan.Results;

/// <summary>
/// The content of <c>scan.json</c>. Users' scripts read it: add to it freely, but any other change needs a new format.
/// </summary>
internal sealed record ScanResult(
    int Format,
    IReadOnlyList<string> Paths,
    int FilesRead,
    IReadOnlyList<SdkSummary> Sdks,
    IReadOnlyList<ProjectUse> Projects,
    IReadOnlyList<BuildFileUse> BuildFiles,
    IReadOnlyList<ArtifactUse> Artifacts,
    IReadOnlyList<LogUse> Logs,
    IReadOnlyList<CallerUse> Callers,
    IReadOnlyList<ScanProblem> Problems)
{
    public const int CurrentFormat = 1;

    public bool Found => Sdks.Any(sdk => sdk.Found);
}

internal sealed record SdkSummary(string Name, string Title, string? Advice, bool Found);

/// <summary>A project that depends on an old SDK. Its services are null where its source could not be bound.</summary>
internal sealed record ProjectUse(
    string Sdk, string Path, ProjectBasis Basis, IReadOnlyList<PackageChain> Packages, IReadOnlyList<string>? Services);

/// <summary>What a project's packages were read from.</summary>
internal enum ProjectBasis
{
    Restore,
    LockFile,
    ProjectFile,
    DependencyTree,
    Imports,
}

/// <summary>
/// An old package, and the projects and packages that lead to it, outermost first: none for a direct reference.
/// </summary>
internal sealed record PackageChain(string Id, string? Version, IReadOnlyList<string> Via);

internal sealed record BuildFileUse(
    string Sdk,
    string Path,
    int Line,
    string Package,
    string? Version,
    IReadOnlyList<string> Successors,
    string? SuccessorVersion,
    string? Note);

internal sealed record ArtifactUse(string Sdk, string Path, ArtifactRelation Relation, string Package, string? Version);

internal enum ArtifactRelation
{
    Contains,
    References,
}

/// <summary>
/// The first line of a log that has a trace of the SDK, and how many lines have it. A warning has its text, a user
/// agent its version.
/// </summary>
internal sealed record LogUse(string Sdk, string Path, long Line, string? Text, string? Version, long Count);

/// <summary>
/// The recorded calls of one caller to one service.
/// The last address and session are what leads to the host or function.
/// </summary>
internal sealed record CallerUse(
    string Sdk,
    string Caller,
    string Version,
    string? Service,
    long Count = 0,
    DateTime? FirstSeen = null,
    DateTime? LastSeen = null,
    string? LastAddress = null,
    string? LastSession = null);

internal sealed record ScanProblem(string Code, string Path, int Line, string Message);
