namespace MigrationTasks.Engine.Report;

/// <summary>What became of a plan.</summary>
internal enum RunKind
{
    DryRun,
    Apply,

    /// <summary>Errors ended the run before a plan was reported or applied.</summary>
    Stopped,
}
