namespace MigrationTasks.Rules.Hosting;

internal enum MigrationStage
{
    /// <summary>The project is on the old library and moves to the new one.</summary>
    All,

    /// <summary>The project stays on the old library; only edits that are harmless there stand.</summary>
    Prepare,

    /// <summary>The project is already on the new library, so both compilations are the same.</summary>
    Migrated,
}
