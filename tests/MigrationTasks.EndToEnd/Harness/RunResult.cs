using System.Text.RegularExpressions;

namespace MigrationTasks.EndToEnd.Harness;

internal sealed partial record RunResult(int ExitCode, string Output)
{
    /// <summary>Each warning line of any tool, as often as it was printed.</summary>
    public IReadOnlyList<string> Warnings => Lines(": warning ");

    public IReadOnlyList<string> Errors => Lines(": error ");

    /// <summary>The output without a terminal's colours, links and cursor moves.</summary>
    public string VisibleText => TerminalCodes().Replace(Output, "");

    public IReadOnlyList<string> Lines(string containing)
    {
        var lines = VisibleText.Split('\n', StringSplitOptions.TrimEntries);
        return [.. lines.Where(line => line.Contains(containing, StringComparison.Ordinal))];
    }

    public RunResult Succeeds() =>
        ExitCode == 0 ? this : throw new AssertionException($"Exit code {ExitCode}:\n{Output}");

    /// <summary>Checks that the run failed with this error, and with no stack trace.</summary>
    public RunResult FailsWith(string code)
    {
        var hasStackTrace = Output.Contains("   at ", StringComparison.Ordinal);
        if (ExitCode == 0 || Lines($"error {code}").Count == 0 || hasStackTrace)
        {
            throw new AssertionException($"Expected error {code}, but exit code {ExitCode}:\n{Output}");
        }

        return this;
    }

    [GeneratedRegex(@"\e\[[\d;?]*[A-Za-z]|\e\][^\e]*\e\\")]
    private static partial Regex TerminalCodes();
}
