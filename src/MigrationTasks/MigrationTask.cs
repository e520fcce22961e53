using Microsoft.Build.Framework;
using MigrationTasks.Settings;

namespace MigrationTasks;

/// <summary>A task that works from checked settings.</summary>
public abstract class MigrationTask : Microsoft.Build.Utilities.Task
{
    /// <summary>What <c>_MigrationGetSettings</c> returned for each project.</summary>
    [Required]
    public ITaskItem[] Settings { get; set; } = [];

    public sealed override bool Execute()
    {
        try
        {
            var settings = new ProjectSettings(Array.ConvertAll(Settings, Read));
            settings.Validate();
            return Execute(settings) && !Log.HasLoggedErrors;
        }
        catch (InvalidSettingException exception)
        {
            Report(new LoggedFinding(TaskCodes.InvalidSetting, exception.Project, exception.Message), asError: true);
            return false;
        }
    }

    private protected abstract bool Execute(ProjectSettings settings);

    private protected void Report(LoggedFinding finding, bool asError)
    {
        if (asError)
        {
            Log.LogError(null, finding.Code, null, finding.File, finding.Line, finding.Column, 0, 0, "{0}", finding.Message);
        }
        else
        {
            Log.LogWarning(null, finding.Code, null, finding.File, finding.Line, finding.Column, 0, 0, "{0}", finding.Message);
        }
    }

    private static ProjectValues Read(ITaskItem project) =>
        new(project.ItemSpec, project.CloneCustomMetadata().Keys.Cast<string>().ToDictionary(name => name, project.GetMetadata, StringComparer.OrdinalIgnoreCase));
}
