using Microsoft.Build.Framework;

namespace MigrationTasks.Engine.Processes;

/// <summary>
/// Runs inside the child MSBuild and records its events, so that nothing is parsed from localized console text.
/// </summary>
public sealed class BuildEventLogger : ILogger
{
    internal const string FileVariable = "MIGRATIONTASKS_EVENTS";

    private readonly Dictionary<int, string> evaluations = [];
    private readonly HashSet<BuildEvent> events = [];

    public LoggerVerbosity Verbosity { get; set; } = LoggerVerbosity.Quiet;

    public string? Parameters { get; set; }

    public void Initialize(IEventSource eventSource)
    {
        eventSource.ErrorRaised += OnError;
        eventSource.WarningRaised += OnWarning;
        eventSource.StatusEventRaised += OnStatus;
        eventSource.MessageRaised += OnMessage;
        eventSource.TargetFinished += OnTargetFinished;
        eventSource.ProjectFinished += OnProjectFinished;
    }

    public void Shutdown()
    {
        using var writer = new BinaryWriter(File.Create(Environment.GetEnvironmentVariable(FileVariable)!));
        foreach (var buildEvent in events)
        {
            buildEvent.Write(writer);
        }
    }

    private void OnError(object sender, BuildErrorEventArgs e) => events.Add(new(
        BuildEventKind.Error,
        Project: e.ProjectFile ?? "",
        Text: e.Message ?? "",
        Code: e.Code ?? "",
        File: e.File ?? "",
        e.LineNumber,
        e.ColumnNumber));

    private void OnWarning(object sender, BuildWarningEventArgs e) => events.Add(new(
        BuildEventKind.Warning,
        Project: e.ProjectFile ?? "",
        Text: e.Message ?? "",
        Code: e.Code ?? "",
        File: e.File ?? "",
        e.LineNumber,
        e.ColumnNumber));

    private void OnTargetFinished(object sender, TargetFinishedEventArgs e)
    {
        if (e is { TargetName: "Build", Succeeded: true, ProjectFile: { } project })
        {
            events.Add(new(BuildEventKind.Built, project, Text: ""));
        }
    }

    private void OnProjectFinished(object sender, ProjectFinishedEventArgs e)
    {
        if (e is { Succeeded: false, ProjectFile: { } project })
        {
            events.Add(new(BuildEventKind.Failed, project, Text: ""));
        }
    }

    private void OnStatus(object sender, BuildStatusEventArgs e)
    {
        if (e is ProjectEvaluationStartedEventArgs { ProjectFile: { } project, BuildEventContext: { } context })
        {
            evaluations[context.EvaluationId] = project;
        }
    }

    private void OnMessage(object sender, BuildMessageEventArgs e)
    {
        if (e is ProjectImportedEventArgs { ImportedProjectFile: { } file, ImportIgnored: false }
            && e.BuildEventContext is { } context
            && evaluations.TryGetValue(context.EvaluationId, out var project))
        {
            events.Add(new(BuildEventKind.Import, project, Text: "", File: file));
        }
        else if (e is { SenderName: nameof(ReplyToEngine), Message: { } text })
        {
            events.Add(new(BuildEventKind.Reply, e.ProjectFile, text));
        }
    }
}
