namespace MigrationTasks.Engine.Model;

/// <summary>The new bytes of one physical file.</summary>
/// <param name="Path">The full path, with links resolved.</param>
/// <param name="Before">Null for a file that the migration creates.</param>
/// <param name="After">The whole new content.</param>
/// <param name="Edits">Why each part changes.</param>
/// <param name="Projects">The project files that compile or import it.</param>
internal sealed record FileChange(
    string Path,
    byte[]? Before,
    byte[] After,
    IReadOnlyList<EditNote> Edits,
    IReadOnlyList<string> Projects);

/// <summary>The rule and the reason for one edit, at its one-based line in the old file.</summary>
internal sealed record EditNote(string RuleId, string Reason, int Line);
