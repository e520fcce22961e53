using Microsoft.Build.Framework;

namespace MigrationTasks.Engine.Processes;

/// <summary>A task for the engine's own targets, which sends lines to the <see cref="BuildEventLogger"/>.</summary>
public sealed class ReplyToEngine : ITask
{
    public IBuildEngine BuildEngine { get; set; } = null!;

    public ITaskHost? HostObject { get; set; }

    public string[] Values { get; set; } = [];

    public ITaskItem[] CompilerArguments { get; set; } = [];

    public bool Execute()
    {
        var lines = Values.Concat(CompilerArguments.Select(argument => $"Argument={Verbatim(argument)}"));
        var text = string.Join('\n', lines);
        BuildEngine.LogMessageEvent(new(text, helpKeyword: null, nameof(ReplyToEngine), MessageImportance.High));
        return true;
    }

    // The compiler's task does not escape its arguments, so unescaping would damage a path such as "feature%2Fx".
    private static string Verbatim(ITaskItem argument) => ((ITaskItem2)argument).EvaluatedIncludeEscaped;
}
