using MigrationTasks.Engine.Scan.Definitions;
using MigrationTasks.Engine.Scan.Model;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Scan.Results;

/// <summary>What the readers have found so far.</summary>
internal sealed class Evidence(OldSdks sdks, Action<Finding> warn)
{
    private readonly List<BuildFileUse> buildFiles = [];
    private readonly HashSet<ScanProblem> problems = [];

    public OldSdks Sdks { get; } = sdks;

    public List<ProjectUse> Projects { get; } = [];

    public IReadOnlyList<BuildFileUse> BuildFiles => buildFiles;

    public HashSet<ArtifactUse> Artifacts { get; } = [];

    public List<LogUse> Logs { get; } = [];

    public List<CallerUse> Callers { get; } = [];

    /// <summary>Takes any dependency of a build file, and keeps it if it is old.</summary>
    public void Declared(Ecosystem ecosystem, DeclaredPackage declared)
    {
        var (id, version, location) = declared;
        var package = Sdks.Identify(ecosystem, id, version);
        if (package is { IsOld: true })
        {
            var successorVersion = package.Successors.Count > 0 ? package.Sdk.SuccessorVersion : null;
            buildFiles.Add(new(package.Sdk.Name, location.Path, location.Line, id, version, package.Successors, successorVersion, package.Trace.Note));
        }
        else if (package is { IsOld: null })
        {
            Warn(ScanCodes.UnknownVersion.At(location,
                $"The version of {id} is {(version is null ? "not set" : $"'{version}'")}, which may or may not be {package.Sdk.Title}. Restore the project and scan again."));
        }
    }

    /// <summary>Takes any package that an artifact holds or needs, and keeps it if it is old.</summary>
    public void Packaged(Ecosystem ecosystem, string path, ArtifactRelation relation, string id, string? version)
    {
        if (Sdks.FindOld(ecosystem, id, version) is { } package)
        {
            Artifacts.Add(new(package.Sdk.Name, path, relation, id, version));
        }
    }

    /// <summary>Names the file if the work fails. Parsers throw many kinds of exception at damaged input, and none may end the scan.</summary>
    public void Attempt(string path, Action work)
    {
        try
        {
            work();
        }
        catch (ScanLimitException exception) when (exception.OutermostPath is null || exception.OutermostPath == path)
        {
            Warn(ScanCodes.OverLimit.At(path, $"{exception.Message} Unpack or split it, and scan the parts."));
        }
        catch (MigrationException exception)
        {
            Warn(ScanCodes.Unreadable.At(path, $"Not read in full. {exception.Findings[0].Location}: {exception.Findings[0].Message}"));
        }
        catch (Exception exception) when (exception is not (OperationCanceledException or ScanLimitException))
        {
            Warn(ScanCodes.Unreadable.At(path, $"Not read in full: {exception.Message.TrimEnd('.')}. Repair it and scan it again, or exclude it."));
        }
    }

    public void Warn(Finding problem)
    {
        if (problems.Add(new(problem.Code.Id, problem.Location!.Path, problem.Location.Line, problem.Message)))
        {
            warn(problem);
        }
    }

    public ScanResult ToResult(IReadOnlyList<string> paths, int filesRead)
    {
        var order = StringComparer.Ordinal;
        HashSet<string> found =
        [
            .. Projects.Select(use => use.Sdk), .. buildFiles.Select(use => use.Sdk), .. Artifacts.Select(use => use.Sdk),
            .. Logs.Select(use => use.Sdk), .. Callers.Select(use => use.Sdk),
        ];
        return new(ScanResult.CurrentFormat, paths, filesRead,
            [.. Sdks.All.Select(sdk => new SdkSummary(sdk.Name, sdk.Title, sdk.Advice, found.Contains(sdk.Name)))],
            [.. Projects.OrderBy(use => use.Path, order)],
            [.. buildFiles.DistinctBy(use => (use.Path, use.Line, use.Package, use.Version)).OrderBy(use => use.Path, order).ThenBy(use => use.Line)],
            [.. Artifacts.OrderBy(use => use.Path, order).ThenBy(use => use.Package, order)],
            [.. Logs.OrderBy(use => use.Path, order)],
            [.. Callers.OrderBy(use => use.Caller, order).ThenBy(use => use.Version, order).ThenBy(use => use.Service, order)],
            [.. problems.OrderBy(problem => problem.Path, order)]);
    }
}
