using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Commands;

/// <summary>What a command prints. Under MSBuild, the task turns each finding into a real warning or error.</summary>
internal sealed class Output(TextWriter writer)
{
    private readonly HashSet<string> reported = [];

    public void Say(string line) => writer.WriteLine(line);

    public void Say(IEnumerable<string> lines)
    {
        foreach (var line in lines)
        {
            Say(line);
        }
    }

    /// <summary>Prints each finding once, however often it is reported.</summary>
    public void Report(params IEnumerable<Finding> findings)
    {
        lock (reported)
        {
            Say(findings.Select(finding => finding.ToString()).Where(reported.Add));
        }
    }
}
