using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Model;
using MigrationTasks.Engine.Processes;

namespace MigrationTasks.Engine.BuildAndTest;

/// <summary>Runs <c>dotnet build</c> and its like as the user would, with their properties.</summary>
internal sealed class UserCommand(MigrationRequest request, CancellationToken cancellation)
{
    /// <param name="arguments">The command and its own arguments.</param>
    /// <param name="target">The project or solution that they name.</param>
    /// <param name="eventFile">Where the event logger writes, if the arguments ask for it.</param>
    public (int ExitCode, string Output) Run(IEnumerable<string> arguments, string target, string eventFile = "")
    {
        var properties = MSBuildSwitches.Properties(PropertiesFor(target));
        var process = new DotNetProcess(request.EntryDirectory, [.. arguments, .. properties])
        {
            Variables = new Dictionary<string, string>
            {
                [BuildEventLogger.FileVariable] = eventFile,
                // A node that stayed would hold our end of the output open.
                ["MSBUILDDISABLENODEREUSE"] = "1",
                ["MSBUILDTERMINALLOGGER"] = "off",
                ["DOTNET_NOLOGO"] = "1",
            },
        };
        return process.Run(cancellation);
    }

    private Dictionary<string, string> PropertiesFor(string target)
    {
        var properties = SolutionFile.Is(target) ? ForSolution(target) : GlobalProperties.Of(request);

        // It keeps our own targets, and the check on every build, out of this one.
        properties["_MigrationEngineIsRunning"] = "true";

        // Two versions of an assembly can have the same size and time, and the tests would then run on the old one.
        properties.TryAdd("SkipCopyUnchangedFiles", "false");
        return properties;
    }

    private Dictionary<string, string> ForSolution(string solution)
    {
        var properties = new Dictionary<string, string>(request.GlobalProperties, StringComparer.OrdinalIgnoreCase);

        // The request has the projects' platform, which the solution may know by another name.
        if (properties.TryGetValue("Platform", out var platform) && !SolutionFile.HasPlatform(solution, platform))
        {
            properties.Remove("Platform");
        }

        return properties;
    }
}
