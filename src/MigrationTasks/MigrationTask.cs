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

    /// <summary>A file that the last check stored; empty if there is none.</summary>
    private protected static string[] StoredLines(string directory, string name)
    {
        var path = Path.Combine(directory, name);
        return File.Exists(path) ? File.ReadAllLines(path) : [];
    }

    private protected void Report(LoggedFinding finding, bool asError)
    {
        var (code, file, message, line, column, _) = finding;
        if (asError)
        {
            Log.LogError(null, code, null, file, line, column, 0, 0, "{0}", message);
        }
        else
        {
            Log.LogWarning(null, code, null, file, line, column, 0, 0, "{0}", message);
        }
    }

    private static ProjectValues Read(ITaskItem project)
    {
        var names = project.CloneCustomMetadata().Keys.Cast<string>();
        var values = names.ToDictionary(name => name, project.GetMetadata, StringComparer.OrdinalIgnoreCase);
        return new(project.ItemSpec, values);
    }
}
