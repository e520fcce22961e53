namespace MigrationTasks.Tests.Generated;

internal enum TrialResult
{
    /// <summary>Its forms do not fit together, so it does not compile on V3.</summary>
    Invalid,

    Same,

    /// <summary>It does something else or does not compile, and has a warning where it uses the SDK.</summary>
    Told,

    Silent,
}

/// <summary>What became of one program.</summary>
internal sealed record Trial(GeneratedProgram Program, TrialResult Result)
{
    /// <summary>The codes of its warnings.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    public string Migrated { get; init; }

    /// <summary>What it does on V3 for all the inputs.</summary>
    public string Before { get; init; }

    /// <summary>The first input for which it does something else, with both results.</summary>
    public string Difference { get; init; }

    public override string ToString() => $"{Program.Code}\n-- migrated:\n{Migrated}\n-- {Difference}\n";
}
