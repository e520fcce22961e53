namespace MigrationTasks.Engine.Commands;

internal enum ExitCode
{
    Success = 0,
    Failed = 1,
    Usage = 2,

    /// <summary>The run itself went well, and found what the user asked it to fail on.</summary>
    Gate = 3,

    Cancelled = 130,
}
