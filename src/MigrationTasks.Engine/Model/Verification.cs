using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Model;

/// <summary>How the user's own build and tests did after an apply, against how they did before it.</summary>
/// <param name="Level">What was run.</param>
internal sealed record Verification(VerifyLevel Level)
{
    public int NewErrors { get; init; }

    /// <summary>The tests that passed before, and now fail or do not run.</summary>
    public int BrokenTests { get; init; }

    /// <summary>The errors and failing tests that were there before too.</summary>
    public int OldFailures { get; init; }

    /// <summary>Of the tests that can be told apart.</summary>
    public int PassedTests { get; init; }

    /// <summary>What could not be built, run or compared, each with the reason.</summary>
    public IReadOnlyList<string> Unverified { get; init; } = [];

    /// <summary>All of that for a person, at the lines of the files as the run leaves them.</summary>
    public IReadOnlyList<Finding> Findings { get; init; } = [];

    public bool Failed => NewErrors + BrokenTests > 0;
}
