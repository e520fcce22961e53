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
            buildFiles.Add(new BuildFileUse(
                package.Sdk.Name,
                location.Path,
                location.Line,
                id,
                version,
                package.Successors,
                successorVersion,
                package.Trace.Note));
        }
        else if (package is { IsOld: null })
        {
            var written = version is null ? "not set" : $"'{version}'";
            var doubt = $"The version of {id} is {written}, which may or may not be {package.Sdk.Title}.";
            Warn(ScanCodes.UnknownVersion.At(location, $"{doubt} Restore the project and scan again."));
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

    /// <summary>
    /// Names the file if the work fails. Parsers throw many kinds of exception at damaged input, and none may end
    /// the scan.
    /// </summary>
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
            var cause = exception.Findings[0];
            Warn(ScanCodes.Unreadable.At(path, $"Not read in full. {cause.Location}: {cause.Message}"));
        }
        catch (Exception exception) when (exception is not (OperationCanceledException or ScanLimitException))
        {
            var cause = exception.Message.TrimEnd('.');
            var message = $"Not read in full: {cause}. Repair it and scan it again, or exclude it.";
            Warn(ScanCodes.Unreadable.At(path, message));
        }
    }

    /// <summary>Like <see cref="Attempt"/>, for work that gives a result; null if it fails.</summary>
    public T? AttemptOrNull<T>(string path, Func<T?> work)
        where T : class
    {
        T? result = null;
        Attempt(path, () => result = work());
        return result;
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
        var declared = buildFiles.DistinctBy(use => (use.Path, use.Line, use.Package, use.Version));
        var callers = Callers
            .OrderBy(use => use.Caller, order)
            .ThenBy(use => use.Version, order)
            .ThenBy(use => use.Service, order);
        return new ScanResult(
            ScanResult.CurrentFormat,
            paths,
            filesRead,
            [.. Sdks.All.Select(sdk => new SdkSummary(sdk.Name, sdk.Title, sdk.Advice, IsFound(sdk.Name)))],
            [.. Projects.OrderBy(use => use.Path, order)],
            [.. declared.OrderBy(use => use.Path, order).ThenBy(use => use.Line)],
            [.. Artifacts.OrderBy(use => use.Path, order).ThenBy(use => use.Package, order)],
            [.. Logs.OrderBy(use => use.Path, order)],
            [.. callers],
            [.. problems.OrderBy(problem => problem.Path, order)]);
    }

    private bool IsFound(string sdk) =>
        Projects.Any(use => use.Sdk == sdk)
        || buildFiles.Any(use => use.Sdk == sdk)
        || Artifacts.Any(use => use.Sdk == sdk)
        || Logs.Any(use => use.Sdk == sdk)
        || Callers.Any(use => use.Sdk == sdk);
}
