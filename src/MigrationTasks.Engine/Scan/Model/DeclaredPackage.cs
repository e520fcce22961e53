using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Scan.Model;

/// <summary>
/// A dependency as a build file has it. The version may be a range, or null where the file does not tell.
/// </summary>
internal sealed record DeclaredPackage(string Id, string? Version, FileLocation Location);
