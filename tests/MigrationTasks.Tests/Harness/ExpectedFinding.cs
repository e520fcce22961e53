using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Tests.Harness;

/// <summary>A finding that a test expects. Its place is the next <see cref="TestCode.Mark"/> in the code.</summary>
/// <param name="Name">The id of its code, or of its rule.</param>
/// <param name="Says">Its message, or a distinctive part of it.</param>
internal sealed record ExpectedFinding(string Name, string Says)
{
    /// <summary>False for a finding about the whole solution, which takes no mark.</summary>
    public bool HasPlace { get; init; } = true;

    public bool Describes(Finding finding) =>
        (Name == finding.Code.Id || Name == finding.RuleId) && finding.Message.Contains(Says, StringComparison.Ordinal);
}

internal static class ExpectedFindings
{
    public static ExpectedFinding Saying(this DiagnosticCode code, string message) => new(code.Id, message);

    public static ExpectedFinding SayingOfTheSolution(this DiagnosticCode code, string message) =>
        new(code.Id, message) { HasPlace = false };
}
