using System.Text.RegularExpressions;

namespace MigrationTasks.Engine.Scan.Reading;

internal static partial class JavaProperties
{
    public static Dictionary<string, string> Parse(string text) => Entry().Matches(text)
        .GroupBy(entry => entry.Groups["key"].Value)
        .ToDictionary(entries => entries.Key, entries => entries.Last().Groups["value"].Value.Trim());

    [GeneratedRegex(@"^[ \t]*(?<key>[^#!\s=:]+)[ \t]*[=:](?<value>.*)$", RegexOptions.Multiline)]
    private static partial Regex Entry();
}
