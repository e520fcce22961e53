using MigrationTasks.Engine.Files;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.BuildAndTest;

/// <summary>An error of the user's build.</summary>
/// <param name="Project">The project that raised it, else the solution.</param>
/// <param name="Place">The project itself if the error names no file of its own.</param>
/// <param name="Code">Such as <c>CS0103</c>; it can be empty.</param>
/// <param name="Text">The message.</param>
internal sealed record BuildError(string Project, FileLocation Place, string Code, string Text)
{
    public bool IsFromRestore => Code.StartsWith("NU1", StringComparison.Ordinal);

    public override string ToString() => Code.Length > 0 ? $"{Code}: {Text}" : Text;
}

/// <summary>What one build of the user's projects gave.</summary>
/// <param name="Built">The projects that built for all of their frameworks.</param>
/// <param name="Errors">Each once, however many frameworks or projects met it.</param>
internal sealed record BuildResult(IReadOnlySet<string> Built, IReadOnlyList<BuildError> Errors)
{
    /// <summary>Whether the build got to the project, and was not held up by a restore or a reference.</summary>
    public bool Reached(string project) => Built.Contains(project)
        || Errors.Any(error => !error.IsFromRestore && PhysicalPath.Comparer.Equals(error.Project, project));
}
