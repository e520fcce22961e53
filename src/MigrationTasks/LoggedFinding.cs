using System.Globalization;
using System.Text.RegularExpressions;

namespace MigrationTasks;

/// <summary>A warning or an error, as the engine prints it.</summary>
internal sealed record LoggedFinding(string Code, string File, string Message, int Line = 0, int Column = 0, bool IsError = false)
{
    // MSBuild's own parser takes any line with "error:" in it for one, and misreads paths with parentheses.
    private static readonly Regex Form = new(@"^(?<file>\S.*?)(\((?<line>\d+),(?<column>\d+)\))?: (?<kind>warning|error) (?<code>MIG\d{4}): (?<text>.*)$");

    /// <summary>Null for any other line.</summary>
    public static LoggedFinding? Parse(string line) => Form.Match(line) is { Success: true, Groups: var groups }
        ? new(groups["code"].Value, groups["file"].Value, groups["text"].Value, Number(groups["line"]), Number(groups["column"]), groups["kind"].Value == "error")
        : null;

    private static int Number(Group group) => group.Success ? int.Parse(group.Value, CultureInfo.InvariantCulture) : 0;
}
