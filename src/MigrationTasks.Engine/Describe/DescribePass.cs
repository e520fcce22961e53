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
        Projects = [.. byKind[BuildEventKind.Reply].Select(reply => Read(reply, imports[reply.Project]))];
        Errors = [.. byKind[BuildEventKind.Error]];
        Warnings = [.. byKind[BuildEventKind.Warning]];
    }

    /// <summary>One that is not restored, or compiles no C#, has no compiler arguments.</summary>
    public IReadOnlyList<ProjectDescription> Projects { get; }

    public IReadOnlyList<BuildEvent> Errors { get; }

    public IReadOnlyList<BuildEvent> Warnings { get; }

    private static string TargetsDirectory => Path.Combine(AppContext.BaseDirectory, "targets");

    /// <summary>Describes the projects as they are restored today.</summary>
    public static DescribePass Current(MigrationRequest request, IReadOnlyCollection<string> projects, bool restore, CancellationToken cancellationToken) =>
        new((Driver(request, "Describe", projects, Injected(request, "current")) with { Restore = restore }).Run(cancellationToken));

    /// <summary>Restores first, unless the request trusts the last restore and that is still fresh.</summary>
    public static DescribePass Restored(MigrationRequest request, IReadOnlyCollection<string> projects, string root, CancellationToken cancellationToken)
    {
        if (!request.Restore
            && Current(request, projects, restore: false, cancellationToken) is { Errors: [] } trusting
            && !trusting.Projects.Any(project => LastRestore.MayBeStale(project, root)))
        {
            return trusting;
        }

        var pass = Current(request, projects, restore: true, cancellationToken);
        pass.Projects.ToList().ForEach(LastRestore.Note);
        return pass;
    }

    /// <summary>Restores and describes the projects under more properties.</summary>
    public static DescribePass Aside(
        MigrationRequest request, IReadOnlyCollection<string> projects, IReadOnlyDictionary<string, string> properties, CancellationToken cancellationToken)
    {
        var injected = Injected(request, "aside");
        injected["_MigrationAsideImport"] = properties.GetValueOrDefault(Hook, "");
        return new((Driver(request, "Describe", projects, [.. properties, .. injected]) with { Restore = true }).Run(cancellationToken));
    }

    /// <summary>Builds the projects as the user would, so that the user's next build finds them up to date.</summary>
    public static DescribePass Build(MigrationRequest request, IReadOnlyCollection<string> projects, CancellationToken cancellationToken) =>
        new((Driver(request, "Build", projects, []) with { Restore = true }).Run(cancellationToken));

    private static MSBuildRun Driver(
        MigrationRequest request, string target, IReadOnlyCollection<string> projects, IEnumerable<KeyValuePair<string, string>> extra)
    {
        var properties = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase) { ["_MigrationEngineIsRunning"] = "true" };
        foreach (var (name, value) in Escaped(SolutionFile.Properties(request.EntryPath)).Concat(request.GlobalProperties).Concat(Escaped(extra)))
        {
            properties[name] = value;
        }

        return new(Path.Combine(TargetsDirectory, "Describe.proj"), target, projects, request.EntryDirectory) { Properties = properties };
    }

    private static IEnumerable<KeyValuePair<string, string>> Escaped(IEnumerable<KeyValuePair<string, string>> properties) =>
        properties.Select(property => KeyValuePair.Create(property.Key, MSBuildText.Escape(property.Value)));

    private static Dictionary<string, string> Injected(MigrationRequest request, string pass) => new()
    {
        [Hook] = Path.Combine(TargetsDirectory, "BeforeDirectoryProps.props"),
        ["_MigrationUsersImport"] = request.GlobalProperties.GetValueOrDefault(Hook) ?? Environment.GetEnvironmentVariable(Hook) ?? "",
        ["_MigrationPass"] = pass,
    };

    private static ProjectDescription Read(BuildEvent reply, IEnumerable<string> imports)
    {
        var values = reply.Text.Split('\n', StringSplitOptions.TrimEntries)
            .Select(line => line.Split('=', 2))
            .Where(pair => pair is [_, { Length: > 0 }])
            .ToLookup(pair => pair[0], pair => pair[1]);
        string FullPath(string path) => Path.GetFullPath(path, Path.GetDirectoryName(reply.Project)!);
        string[] Paths(string key) => [.. values[key].Select(FullPath).Distinct(PhysicalPath.Comparer)];

        return new(reply.Project, values["TargetFramework"].FirstOrDefault(""))
        {
            CompilerArguments = [.. values["Argument"]],
            OutputAssemblies = Paths("Output"),
            AssetsFile = Paths("AssetsFile").FirstOrDefault(""),
            WorkDirectory = Paths("WorkDirectory").FirstOrDefault(""),
            ProjectReferences = Paths("ProjectReference"),
            ProjectAssemblies = [.. values["Assembly"].Select(line => line.Split('\t')).Select(fields => new ProjectAssembly(FullPath(fields[0]), fields[1], fields[2]))],
            Generators = Paths("Generator"),
            RecipeFiles = Paths("RecipeFile"),
            BuildFiles = [reply.Project, .. imports],
        };
    }
}
