namespace MigrationTasks.Tests.Harness;

/// <summary>
/// A line of code and its findings. A test writes the line alone if it gets none, and else the marked line, the id
/// of the rule and a part of the message.
/// </summary>
internal sealed record ExpectedLine(string Code, IReadOnlyList<ExpectedFinding> Findings)
{
    public static implicit operator ExpectedLine(string code) => new(code, []);

    public static implicit operator ExpectedLine((string Code, string Rule, string Says) line) =>
        new(line.Code, [new(line.Rule, line.Says)]);
}
