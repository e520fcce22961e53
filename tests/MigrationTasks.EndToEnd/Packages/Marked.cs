using System.Text.RegularExpressions;

namespace MigrationTasks.EndToEnd.Packages;

/// <summary>A text before and after, written once: «old→new» marks each difference.</summary>
internal sealed partial record Marked(string Before, string After)
{
    public static implicit operator Marked(string text) =>
        new(Difference().Replace(text, "$1"), Difference().Replace(text, "$2"));

    [GeneratedRegex("«(.*?)→(.*?)»", RegexOptions.Singleline)]
    private static partial Regex Difference();
}
