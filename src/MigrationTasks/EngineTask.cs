using System.ComponentModel;
using Microsoft.Build.Framework;
using MigrationTasks.Settings;

namespace MigrationTasks;

/// <summary>A task that runs the engine, and turns what it prints into MSBuild's messages, warnings and errors.</summary>
public abstract class EngineTask : MigrationTask, ICancelableTask
{
    // The terminal logger hides every message but those that mention "--interactive", which is how NuGet's sign-in
    // prompts get through. As the id of a hyperlink that links nothing, the word itself is not shown.
    private const string ShowInTerminal = "\u001b]8;id=--interactive;\u001b\\";

    private readonly TaskCompletionSource<bool> cancelled = new();

    private protected IReadOnlyDictionary<string, string> GlobalProperties => BuildEngine6.GetGlobalProperties();

    public void Cancel() => cancelled.TrySetResult(true);

    private protected bool RunEngine(ProjectSettings settings, IEnumerable<string> arguments)
    {
        var prefix = GlobalProperties.TryGetValue("_MSBuildTLEnabled", out var enabled) && enabled is "1" or "true" ? ShowInTerminal : "";
        try
        {
            var (exitCode, errors) = EngineProcess.Run(settings.ToolsDirectory, arguments, line => Show(line, prefix, settings), cancelled.Task);
            if (exitCode != 0 && !Log.HasLoggedErrors && !cancelled.Task.IsCompleted)
            {
                Fail($"The engine stopped with exit code {exitCode}. {errors}");
            }

            return exitCode == 0;
        }
        catch (Win32Exception exception)
        {
            Fail($"dotnet could not be started: {exception.Message} Put it on the PATH, or set DOTNET_HOST_PATH to it.");
            return false;
        }
    }

    private void Show(string line, string prefix, ProjectSettings settings)
    {
        if (LoggedFinding.Parse(line) is not { } finding)
        {
            Log.LogMessage(MessageImportance.High, "{0}", prefix + line);
        }
        else if (finding.IsError || !settings.AllList("NoWarn", finding.Code))
        {
            // MSBuild applies these lists by project, and the coordinator is a project of its own.
            Report(finding, finding.IsError || settings.AllList("WarningsAsErrors", finding.Code));
        }
    }

    private void Fail(string message) => Report(new LoggedFinding(TaskCodes.EngineFailed, "MigrationTasks", message), asError: true);
}
