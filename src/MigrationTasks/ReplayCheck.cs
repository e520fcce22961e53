using Microsoft.Build.Framework;
using MigrationTasks.Settings;

namespace MigrationTasks;

/// <summary>Reports what the last check stored, at the severity that is set now.</summary>
public sealed class ReplayCheck : MigrationTask
{
    [Required]
    public string Directory { get; set; } = "";

    private protected override bool Execute(ProjectSettings settings)
    {
        var findings = StoredLines(Directory, "findings.txt").Select(LoggedFinding.Parse).OfType<LoggedFinding>();
        foreach (var finding in findings)
        {
            var asError = settings.Is("MigrationCheck", "error") && !settings.AllList("NoWarn", finding.Code);
            Report(finding, asError);
        }

        return true;
    }
}
