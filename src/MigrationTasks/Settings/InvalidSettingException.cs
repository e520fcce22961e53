namespace MigrationTasks.Settings;

internal sealed class InvalidSettingException(string project, string message) : Exception(message)
{
    public string Project { get; } = project;
}
