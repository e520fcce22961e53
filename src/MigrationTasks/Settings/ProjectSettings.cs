namespace MigrationTasks.Settings;

/// <summary>The settings of one or more projects, taken as one: lists add up, and single values must agree.</summary>
internal sealed class ProjectSettings(IReadOnlyList<ProjectValues> projects)
{
    private static readonly string[] Booleans = ["false", "true"];

    private static readonly Dictionary<string, string[]> Choices = new()
    {
        ["MigrationCentralVersions"] = ["auto", "true"],
        ["MigrationCheck"] = ["warn", "error", "off"],
        ["MigrationFailOnChanges"] = Booleans,
        ["MigrationFailOnFindings"] = Booleans,
        ["MigrationOnBuild"] = Booleans,
        ["MigrationScanFailOnFound"] = Booleans,
        ["MigrationStage"] = ["all", "prepare"],
        ["MigrationStrict"] = Booleans,
        ["MigrationTimings"] = Booleans,
        ["MigrationVerify"] = ["compile", "build", "test"],
    };

    public IEnumerable<string> Projects => projects.Select(project => project.Path);

    public string Configuration => projects[0]["Configuration"];

    /// <summary>The platform that every project has, unless that is the default.</summary>
    public string? Platform => DistinctValues("Platform") is [{ Value: not "AnyCPU" } shared] ? shared.Value : null;

    /// <summary>The solution's folder, else the project's.</summary>
    public string BaseDirectory =>
        projects[0]["SolutionDirectory"] is { Length: > 0 } solution and not "*Undefined*"
            ? solution
            : Path.GetDirectoryName(projects[0].Path);

    public string ToolsDirectory
    {
        get
        {
            if (DistinctValues("ToolsDirectory") is [var one, var other, ..])
            {
                throw new InvalidSettingException(other.Project,
                    $"{one.ProjectName} and {other.ProjectName} have different versions of the MigrationTasks package. "
                    + "Install one version for all.");
            }

            return projects[0]["ToolsDirectory"];
        }
    }

    public void Validate()
    {
        foreach (var choice in Choices)
        {
            Validate(choice.Key, allowed: choice.Value);
        }
    }

    public bool Knows(string name) => projects[0].Values.ContainsKey(name);

    /// <summary>Null where no project sets it.</summary>
    public string? Value(string name)
    {
        var settings = DistinctValues(name);
        if (settings is [var one, var other, ..])
        {
            throw new InvalidSettingException(other.Project,
                $"{name} is '{one.Value}' in {one.ProjectName} but '{other.Value}' in {other.ProjectName}. "
                + "The projects move as one: set it once, in Directory.Build.props.");
        }

        return settings.FirstOrDefault()?.Value;
    }

    public bool Is(string name, string value) => value.Equals(Value(name), StringComparison.OrdinalIgnoreCase);

    /// <summary>For a setting in which projects may differ.</summary>
    public bool AnyIs(string name, string value) => Values(name).Any(setting => setting.Is(value));

    public IEnumerable<string> Names(string name) =>
        Entries(name, ';', ',').Select(entry => entry.Value).Distinct(StringComparer.OrdinalIgnoreCase);

    public IEnumerable<Setting> Entries(string name, params char[] separators) =>
        from setting in Values(name)
        from entry in setting.Value.Split(separators)
        where !string.IsNullOrWhiteSpace(entry)
        select setting with { Value = entry.Trim() };

    /// <summary>A relative path may have been written for the solution, for a project or on the command line.</summary>
    public IEnumerable<string> Paths(string name) => Entries(name, ';').Select(FullPath).Distinct();

    /// <summary>Whether every project has the code in a list such as <c>NoWarn</c>.</summary>
    public bool AllList(string name, string code)
    {
        var listing = Entries(name, ';', ',', ' ').Where(entry => entry.Is(code)).Select(entry => entry.Project);
        return listing.Distinct().Count() == projects.Count;
    }

    private void Validate(string name, string[] allowed)
    {
        if (Values(name).FirstOrDefault(setting => !allowed.Any(setting.Is)) is { } wrong)
        {
            var message = $"{name} is '{wrong.Value}'. Set it to one of: {string.Join(", ", allowed)}.";
            throw new InvalidSettingException(wrong.Project, message);
        }
    }

    private string FullPath(Setting entry) =>
        entry.FullPath(BaseDirectory, Path.GetDirectoryName(entry.Project), projects[0]["StartupDirectory"]);

    private List<Setting> DistinctValues(string name)
    {
        var byValue = Values(name).GroupBy(setting => setting.Value, StringComparer.OrdinalIgnoreCase);
        return [.. byValue.Select(same => same.First())];
    }

    private IEnumerable<Setting> Values(string name) => projects
        .Select(project => new Setting(project.Path, project[name].Trim()))
        .Where(setting => setting.Value.Length > 0);
}
