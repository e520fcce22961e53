namespace MigrationTasks.Rules.Diagnostics;

/// <summary>Something a person must know. The message names the cause and what to do.</summary>
internal sealed record Finding(DiagnosticCode Code, string Message, FileLocation? Location)
{
    public Severity Severity { get; init; } = Code.Severity;

    public string? RuleId { get; init; }

    public string? Link { get; init; }

    /// <summary>The project files that compile the place it concerns.</summary>
    public IReadOnlyList<string> Projects { get; init; } = [];

    /// <summary>Whether a build or a restore is known to fail after the apply, until this is dealt with.</summary>
    public bool BreaksBuild { get; init; }

    /// <summary>MSBuild's canonical form, on one line.</summary>
    public override string ToString()
    {
        var origin = Location?.ToString() ?? "MigrationTasks";
        var oneLine = Message.Replace("\r", "").Replace('\n', ' ');
        return $"{origin}: {Severity.ToString().ToLowerInvariant()} {Code.Id}: {oneLine}";
    }
}
