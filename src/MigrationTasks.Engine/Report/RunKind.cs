namespace MigrationTasks.Engine.Report;

/// <summary>What became of a plan.</summary>
internal enum RunKind
{
    DryRun,
    Apply,

    /// <summary>It was applied, failed the user's build or tests, and was taken back.</summary>
    Undone,

    /// <summary>Errors ended the run before a plan was reported or applied.</summary>
    Stopped,
}
