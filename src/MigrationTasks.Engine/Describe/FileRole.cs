namespace MigrationTasks.Engine.Describe;

internal enum FileRole
{
    Editable,

    /// <summary>Generated, or outside the repository: its edits become findings.</summary>
    ReadOnly,

    /// <summary>The user left it out: no edit and no finding.</summary>
    Excluded,

    /// <summary>Generated from a project's <c>Using</c> items, to which its edits are carried.</summary>
    ProjectUsings,
}
