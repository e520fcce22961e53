namespace MigrationTasks.Engine.Describe;

/// <summary>The C# projects that move together, once for each target framework.</summary>
/// <param name="RootDirectory">The git root, else the solution's folder. Nothing outside it is written.</param>
/// <param name="Projects">In no particular order.</param>
internal sealed record SolutionDescription(string RootDirectory, IReadOnlyList<ProjectDescription> Projects);
