using MigrationTasks.Engine.Files;
using MigrationTasks.Engine.Model;
using MigrationTasks.Engine.Processes;

namespace MigrationTasks.Engine.Describe;

/// <summary>What one run of the describing targets found.</summary>
internal sealed class DescribePass
{
    private const string Hook = "CustomBeforeDirectoryBuildProps";

    private DescribePass(IReadOnlyList<BuildEvent> events)
    {
        var byKind = events.ToLookup(e => e.Kind);
        var imports = byKind[BuildEventKind.Import].ToLookup(e => e.Project, e => e.File, PhysicalPath.Comparer);
        var replies = byKind[BuildEventKind.Reply];
        var warnings = byKind[BuildEventKind.Warning].ToLookup(e => e.Project, PhysicalPath.Comparer);
        Projects = [.. replies.Select(Describe)];
        Errors = [.. byKind[BuildEventKind.Error]];
        Warnings = [.. byKind[BuildEventKind.Warning]];

        ProjectDescription Describe(BuildEvent reply) =>
            new DescribeReply(reply).ToDescription(imports[reply.Project], warnings[reply.Project]);
    }

    /// <summary>One that is not restored, or compiles no C#, has no compiler arguments.</summary>
    public IReadOnlyList<ProjectDescription> Projects { get; }

    public IReadOnlyList<BuildEvent> Errors { get; }

    public IReadOnlyList<BuildEvent> Warnings { get; }

    private static string TargetsDirectory => Path.Combine(AppContext.BaseDirectory, "targets");

    /// <summary>Describes the projects as they are restored today.</summary>
    public static DescribePass Current(
        MigrationRequest request,
        IReadOnlyCollection<string> projects,
        bool restore,
        CancellationToken cancellationToken)
    {
        var run = Driver(request, "Describe", projects, Injected(request, "current")) with { Restore = restore };
        return new(run.Run(cancellationToken));
    }

    /// <summary>Restores first, unless the request trusts the last restore and that is still fresh.</summary>
    public static DescribePass Restored(
        MigrationRequest request,
        IReadOnlyCollection<string> projects,
        string root,
        CancellationToken cancellationToken)
    {
        if (!request.Restore)
        {
            var trusting = Current(request, projects, restore: false, cancellationToken);
            if (trusting.Errors.Count == 0 && !trusting.Projects.Any(project => LastRestore.MayBeStale(project, root)))
            {
                return trusting;
            }
        }

        var pass = Current(request, projects, restore: true, cancellationToken);
        foreach (var project in pass.Projects)
        {
            LastRestore.Note(project);
        }

        return pass;
    }

    /// <summary>Restores and describes the projects under more properties.</summary>
    public static DescribePass Aside(
        MigrationRequest request,
        IReadOnlyCollection<string> projects,
        IReadOnlyDictionary<string, string> properties,
        CancellationToken cancellationToken)
    {
        var injected = Injected(request, "aside");
        injected["_MigrationAsideImport"] = properties.GetValueOrDefault(Hook, "");
        var run = Driver(request, "Describe", projects, [.. properties, .. injected]) with { Restore = true };
        return new(run.Run(cancellationToken));
    }

    /// <summary>Builds the projects as the user would, so that the user's next build finds them up to date.</summary>
    public static DescribePass Build(
        MigrationRequest request,
        IReadOnlyCollection<string> projects,
        CancellationToken cancellationToken)
    {
        var run = Driver(request, "Build", projects, extra: []) with { Restore = true };
        return new(run.Run(cancellationToken));
    }

    private static MSBuildRun Driver(
        MigrationRequest request,
        string target,
        IReadOnlyCollection<string> projects,
        IEnumerable<KeyValuePair<string, string>> extra)
    {
        var properties = GlobalProperties.Of(request);
        properties.TryAdd("_MigrationEngineIsRunning", "true");

        // That kind of restore ignores the driver's list of projects, and the targets that steer it aside.
        properties["RestoreUseStaticGraphEvaluation"] = "false";
        foreach (var (name, value) in extra)
        {
            properties[name] = MSBuildText.Escape(value);
        }

        var driver = Path.Combine(TargetsDirectory, "Describe.proj");
        return new(driver, target, projects, request.EntryDirectory) { Properties = properties };
    }

    private static Dictionary<string, string> Injected(MigrationRequest request, string pass) => new()
    {
        [Hook] = Path.Combine(TargetsDirectory, "BeforeDirectoryProps.props"),
        ["_MigrationUsersImport"] = UsersImport(request),
        ["_MigrationPass"] = pass,
    };

    /// <summary>The user's own value of the hook, which the engine's value replaces.</summary>
    private static string UsersImport(MigrationRequest request) =>
        request.GlobalProperties.GetValueOrDefault(Hook) ?? Environment.GetEnvironmentVariable(Hook) ?? "";
}
