using System.ComponentModel;
using Microsoft.Build.Framework;
using MigrationTasks.Settings;

namespace MigrationTasks;

/// <summary>A task that runs the engine, and turns its output into MSBuild's messages, warnings and errors.</summary>
public abstract class EngineTask : MigrationTask, ICancelableTask
{
    // The terminal logger hides every message but those that mention "--interactive", which is how NuGet's sign-in
    // prompts get through. As the id of a hyperlink that links nothing, the word itself is not shown.
    private const string ShowInTerminal = "\u001b]8;id=--interactive;\u001b\\";

    private volatile bool cancelled;
    private volatile EngineProcess? running;
    private bool stopped;

    private protected EngineProcess? Running => running;

    public void Cancel()
    {
        cancelled = true;
        running?.Cancel();
    }

    /// <summary>The implementation also sees to its disposal.</summary>
    private protected abstract EngineProcess Engine(string toolsDirectory);

    /// <summary>Whether what stops the engine is only a warning, so that the build goes on.</summary>
    private protected virtual bool OnlyWarns(ProjectSettings settings) => false;

    private protected bool RunEngine(ProjectSettings settings, IReadOnlyList<string> arguments)
    {
        try
        {
            running = Engine(settings.ToolsDirectory);
            if (cancelled)
            {
                return false;
            }

            var (exitCode, errors) = running.Run(arguments, line => Show(line, settings));
            if (exitCode == 0)
            {
                return true;
            }

            if (!stopped && !cancelled)
            {
                Fail($"The engine stopped with exit code {exitCode}. {errors}", settings);
            }

            return !cancelled && OnlyWarns(settings);
        }
        catch (Win32Exception exception)
        {
            const string advice = "Put it on the PATH, or set DOTNET_HOST_PATH to it.";
            Fail($"dotnet could not be started: {exception.Message} {advice}", settings);
            return OnlyWarns(settings);
        }
    }

    private void Show(string line, ProjectSettings settings)
    {
        if (LoggedFinding.Parse(line) is not { } finding)
        {
            var isTerminal = settings.Is("TerminalLogger", "1") || settings.Is("TerminalLogger", "true");
            var prefix = isTerminal ? ShowInTerminal : "";
            Log.LogMessage(MessageImportance.High, "{0}", prefix + line);
        }
        else if (finding.IsError)
        {
            Stop(finding, settings);
        }
        else if (!settings.AllList("NoWarn", finding.Code))
        {
            // MSBuild applies these lists by project, and the coordinator is a project of its own.
            Report(finding, asError: settings.AllList("WarningsAsErrors", finding.Code));
        }
    }

    private void Fail(string message, ProjectSettings settings) =>
        Stop(new LoggedFinding(TaskCodes.EngineFailed, "MigrationTasks", message), settings);

    private void Stop(LoggedFinding finding, ProjectSettings settings)
    {
        stopped = true;
        Report(finding, asError: !OnlyWarns(settings));
    }
}
