namespace MigrationTasks.Engine.BuildAndTest;

internal enum TestOutcome
{
    Passed,
    Failed,
    Skipped,
}

/// <summary>One test case.</summary>
/// <param name="Assembly">Tells a project's target frameworks apart.</param>
/// <param name="Name">With its class and its arguments.</param>
/// <param name="Outcome">How it ended.</param>
internal sealed record TestCase(string Assembly, string Name, TestOutcome Outcome)
{
    public string Message { get; init; } = "";

    public string StackTrace { get; init; } = "";

    /// <summary>The name without the arguments, which can differ from run to run.</summary>
    public string Method => Name.Split('(')[0].TrimEnd();
}

/// <summary>What <c>dotnet test</c> gave for one project.</summary>
/// <param name="Succeeded">By its exit code.</param>
/// <param name="Cases">Empty where the runner gives no result for each test.</param>
internal sealed record TestRun(bool Succeeded, IReadOnlyList<TestCase> Cases)
{
    /// <summary>Whether it ran on Microsoft.Testing.Platform, which writes no results without an extension.</summary>
    public bool IsOnTestingPlatform { get; init; }

    /// <summary>The file that holds all that it printed.</summary>
    public string Log { get; init; } = "";
}

/// <summary>The user's build and tests on one side of an apply.</summary>
/// <param name="Build">The build.</param>
/// <param name="Tests">By project, for those that were run.</param>
internal sealed record Trial(BuildResult Build, IReadOnlyDictionary<string, TestRun> Tests);
