namespace MigrationTasks.Engine.Report;

/// <summary>What the user types to apply, to undo, and to be strict.</summary>
internal sealed record CommandNames(string Apply, string Undo, string Strict)
{
    public static readonly CommandNames Targets = new("-t:MigrateApply", "-t:MigrateUndo", "MigrationStrict");

    public static readonly CommandNames Tool = new("'apply'", "'undo'", "--strict");
}
