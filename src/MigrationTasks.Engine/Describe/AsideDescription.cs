using MigrationTasks.Engine.Processes;

namespace MigrationTasks.Engine.Describe;

/// <summary>The outcome of a restore aside: one that writes to the migration's folder, not to the projects'.</summary>
/// <param name="Solution">The same projects as they then compile; null if there is an error.</param>
/// <param name="Errors">NuGet's and MSBuild's, each with its code and project.</param>
/// <param name="Warnings">Likewise.</param>
internal sealed record AsideDescription(
    SolutionDescription? Solution,
    IReadOnlyList<BuildEvent> Errors,
    IReadOnlyList<BuildEvent> Warnings);
