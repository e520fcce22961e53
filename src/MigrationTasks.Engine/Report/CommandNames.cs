namespace MigrationTasks.Engine.Report;

/// <summary>What the user types to apply and to undo.</summary>
internal sealed record CommandNames(string Apply, string Undo)
{
    public static readonly CommandNames Targets = new("-t:MigrateApply", "-t:MigrateUndo");

    public static readonly CommandNames Tool = new("'apply'", "'undo'");
}
