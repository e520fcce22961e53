namespace MigrationTasks.Settings;

/// <summary>Turns MSBuild's properties into the engine's command line.</summary>
internal sealed class EngineArguments(ProjectSettings settings)
{
    // These describe the build that started the engine, and not the projects.
    private static readonly HashSet<string> NotRepeated = new(StringComparer.OrdinalIgnoreCase)
    {
        "BuildingInsideVisualStudio", "BuildingSolutionFile", "BuildProjectReferences", "Configuration",
        "CurrentSolutionConfigurationContents", "NuGetInteractive",
        "SolutionDir", "SolutionExt", "SolutionFileName", "SolutionName", "SolutionPath",
    };

    public IEnumerable<string> For(
        string command, string entry, IReadOnlyDictionary<string, string> globalProperties) => command switch
        {
            "undo" => [command, entry],
            "scan" => [command, .. Scan(), .. Projects(globalProperties)],
            "list-recipes" => [command, entry, .. Recipes(), .. Projects(globalProperties)],
            _ => [command, entry, .. Recipes(), .. Projects(globalProperties), .. Plan()],
        };

    public IEnumerable<string> Recipes() =>
    [
        .. Each("--recipe", settings.Names("MigrationRecipes")),
        .. Each("--recipe-file", settings.Paths("MigrationRecipeFiles")),
    ];

    public static IEnumerable<string> Each(string option, IEnumerable<string> values) =>
        values.SelectMany(value => new[] { option, value });

    private IEnumerable<string> Plan() =>
    [
        .. Output(),
        .. Choice("--stage", "MigrationStage"),
        .. Choice("--verify", "MigrationVerify"),
        .. Each("--package-version", PackageVersions()),
        .. Each("--accept-package", settings.Names("MigrationAcceptPackages")),
        .. Each("--exclude", settings.Paths("MigrationExclude")),
        .. Each("--exclude-rule", settings.Names("MigrationExcludeRules")),
        .. Flag("--central-versions", "MigrationCentralVersions"),
        .. Flag("--fail-on-changes", "MigrationFailOnChanges"),
        .. Flag("--fail-on-findings", "MigrationFailOnFindings"),
        .. Flag("--strict", "MigrationStrict"),
        .. Flag("--timings", "MigrationTimings"),
    ];

    private IEnumerable<string> Scan() =>
    [
        .. settings.Paths("MigrationScanPaths").DefaultIfEmpty(settings.BaseDirectory),
        .. Output(),
        .. Each("--definitions", settings.Paths("MigrationScanDefinitions")),
        .. Each("--exclude", settings.Paths("MigrationExclude")),
        .. Flag("--fail-on-found", "MigrationScanFailOnFound"),
    ];

    private IEnumerable<string> Projects(IReadOnlyDictionary<string, string> globalProperties)
    {
        var properties = globalProperties
            .Where(property => IsRepeated(property.Key))
            .OrderBy(property => property.Key, StringComparer.OrdinalIgnoreCase)
            .Select(property => $"{property.Key}={property.Value}")
            .ToList();
        properties.Add($"Configuration={settings.Configuration}");

        // A solution maps its platform to one for each project, so that is not among the global properties.
        if (globalProperties.ContainsKey("BuildingSolutionFile") && settings.Platform is { } platform)
        {
            properties.Add($"Platform={platform}");
        }

        return ["--no-restore", .. Each("--property", properties)];
    }

    private bool IsRepeated(string name)
    {
        var isOurs = name.StartsWith("Migration", StringComparison.OrdinalIgnoreCase) && settings.Knows(name);
        return name[0] != '_' && !NotRepeated.Contains(name) && !isOurs;
    }

    private IEnumerable<string> Output()
    {
        var folder = settings.Value("MigrationOutputDir")?.Replace('\\', '/') ?? Path.Combine("obj", "migration");
        return ["--output", Path.Combine(settings.BaseDirectory, folder)];
    }

    private IEnumerable<string> Choice(string option, string property) =>
        settings.Value(property) is { } value ? [option, value.ToLowerInvariant()] : [];

    private IEnumerable<string> PackageVersions() =>
        settings.Entries("MigrationPackageVersion", ';').Select(entry => entry.Value).Distinct();

    private IEnumerable<string> Flag(string option, string property) => settings.Is(property, "true") ? [option] : [];
}
