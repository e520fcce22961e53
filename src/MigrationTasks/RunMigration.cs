using System.Text.RegularExpressions;
using Microsoft.Build.Framework;
using MigrationTasks.Settings;

namespace MigrationTasks;

/// <summary>Runs one of the engine's commands on a project or solution.</summary>
public sealed class RunMigration : EngineTask
{
    [Required]
    public string Command { get; set; } = "";

    [Required]
    public string Entry { get; set; } = "";

    /// <summary>Nothing runs unless all of these have the package: MSBuild fails those that lack the target.</summary>
    public ITaskItem[] RequiredProjects { get; set; } = [];

    /// <summary>Whether a build asks for the run, rather than a person.</summary>
    public bool OnBuild { get; set; }

    private IReadOnlyDictionary<string, string> GlobalProperties => BuildEngine6.GetGlobalProperties();

    private protected override bool Execute(ProjectSettings settings)
    {
        foreach (var project in RequiredProjects.Select(item => item.ItemSpec).Except(settings.Projects))
        {
            Report(new LoggedFinding(TaskCodes.PackageMissing, project, LacksPackage(project)), asError: true);
        }

        var lookAlikes = GlobalProperties.Keys.Where(name => Regex.IsMatch(name, "^Migration[A-Z]"));
        foreach (var name in lookAlikes.Where(name => !settings.Knows(name)))
        {
            var message = $"{name} is not a property of MigrationTasks. Check its spelling.";
            Report(new LoggedFinding(TaskCodes.UnknownProperty, Entry, message), asError: false);
        }

        if (Log.HasLoggedErrors)
        {
            return false;
        }

        try
        {
            var arguments = new EngineArguments(settings).For(Command, Entry, GlobalProperties);
            return RunEngine(settings, [.. arguments]);
        }
        finally
        {
            // It holds a compilation's memory, and the assemblies of generators that a build may go on to write.
            Running?.Dispose();
        }
    }

    // A blocker, or a feed that is out of reach, must not keep anyone from building.
    private protected override bool OnlyWarns(ProjectSettings settings) => OnBuild && !HasGate(settings);

    private protected override EngineProcess Engine(string toolsDirectory) => new(toolsDirectory);

    private static bool HasGate(ProjectSettings settings) => settings.Is("MigrationFailOnChanges", "true")
        || settings.Is("MigrationFailOnFindings", "true")
        || settings.AnyIs("MigrationCheck", "error");

    private static string LacksPackage(string project)
    {
        var name = Path.GetFileName(project);
        if (File.Exists(Path.Combine(Path.GetDirectoryName(project), "packages.config")))
        {
            return $"{name} uses packages.config, so it cannot have the MigrationTasks package and nothing was done. "
                + "Convert it to PackageReference, or leave it out with the MigrationTasks.Tool .NET tool.";
        }

        return $"{name} lacks the MigrationTasks package, so nothing was done. "
            + "Install it for every project, in Directory.Build.props, and run on the whole solution with -restore. "
            + "If it cannot have packages, use the MigrationTasks.Tool .NET tool.";
    }
}
