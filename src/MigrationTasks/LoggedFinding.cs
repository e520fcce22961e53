using System.Globalization;
using System.Text.RegularExpressions;

namespace MigrationTasks;

/// <summary>A warning or an error, as the engine prints it.</summary>
internal sealed record LoggedFinding(
    string Code, string File, string Message, int Line = 0, int Column = 0, bool IsError = false)
{
    private const string Place = @"(?<file>\S.*?)(\((?<line>\d+),(?<column>\d+)\))?";

    // MSBuild's own parser takes any line with "error:" in it for one, and misreads paths with parentheses.
    private static readonly Regex Form = new($@"^{Place}: (?<kind>warning|error) (?<code>MIG\d{{4}}): (?<text>.*)$");

    /// <summary>Null for any other line.</summary>
    public static LoggedFinding? Parse(string line)
    {
        var match = Form.Match(line);
        if (!match.Success)
        {
            return null;
        }

        var groups = match.Groups;
        return new LoggedFinding(groups["code"].Value, groups["file"].Value, groups["text"].Value)
        {
            Line = Number(groups["line"]),
            Column = Number(groups["column"]),
            IsError = groups["kind"].Value == "error",
        };
    }

    private static int Number(Group group) => group.Success ? int.Parse(group.Value, CultureInfo.InvariantCulture) : 0;
}
