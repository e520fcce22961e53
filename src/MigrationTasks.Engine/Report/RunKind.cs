namespace MigrationTasks.Engine.Report;

/// <summary>What became of a plan.</summary>
internal enum RunKind
{
    DryRun,
    Apply,

    /// <summary>Errors ended the run, and no file was changed.</summary>
    Stopped,
}
