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
        var path = Path.Combine(Directory, "findings.txt");
        foreach (var finding in (File.Exists(path) ? File.ReadAllLines(path) : []).Select(LoggedFinding.Parse).OfType<LoggedFinding>())
        {
            Report(finding, asError: settings.Is("MigrationCheck", "error") && !settings.AllList("NoWarn", finding.Code));
        }

        return true;
    }
}
