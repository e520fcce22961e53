using Microsoft.Build.Framework;
using MigrationTasks.Settings;

namespace MigrationTasks;

/// <summary>Has the engine store where a project stands with each recipe.</summary>
public sealed class CheckPackages : EngineTask
{
    [Required]
    public string Directory { get; set; } = "";

    public string AssetsFile { get; set; } = "";

    /// <summary>The recipes that the project's packages add.</summary>
    public string[] RecipeFiles { get; set; } = [];

    private protected override bool Execute(ProjectSettings settings)
    {
        if (!File.Exists(AssetsFile))
        {
            return true;
        }

        string[] arguments =
        [
            "check", settings.Projects.Single(), "--assets", AssetsFile, "--store", Directory,
            .. new EngineArguments(settings).Recipes(),
            .. EngineArguments.Each("--recipe-file", RecipeFiles.Distinct()),
        ];
        return RunEngine(settings, arguments);
    }

    // Starting the engine takes far longer than a check, so one serves every project that this MSBuild node builds.
    private protected override EngineProcess Engine(string toolsDirectory)
    {
        const RegisteredTaskObjectLifetime lifetime = RegisteredTaskObjectLifetime.Build;
        var key = (typeof(EngineProcess), toolsDirectory);
        if (BuildEngine4.GetRegisteredTaskObject(key, lifetime) is not EngineProcess engine)
        {
            engine = new EngineProcess(toolsDirectory);
            BuildEngine4.RegisterTaskObject(key, engine, lifetime, allowEarlyCollection: false);
        }

        return engine;
    }
}
