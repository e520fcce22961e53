using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.BuildAndTest;

/// <summary>An error of the build, or a test that fails or is gone.</summary>
/// <param name="Code">Which kind of failure it is.</param>
/// <param name="What">A sentence that names it.</param>
/// <param name="Project">The project that was built or tested.</param>
/// <param name="Places">An error's place, or a stack trace from the top; at the lines of the migrated files.</param>
internal sealed record Failure(DiagnosticCode Code, string What, string Project, IReadOnlyList<FileLocation> Places);

/// <summary>What comparing the two sides of an apply has found.</summary>
internal sealed class Differences
{
    public List<Failure> NewFailures { get; } = [];

    /// <summary>What failed on both sides.</summary>
    public List<Failure> OldFailures { get; } = [];

    public List<Unverified> Unverified { get; } = [];
}

/// <param name="Project">The project or solution that it concerns.</param>
/// <param name="What">What was not verified, and why.</param>
internal sealed record Unverified(string Project, string What);
