using System.Globalization;
using System.Text.RegularExpressions;

namespace MigrationTasks.Engine.Processes;

internal static partial class MSBuildText
{
    /// <summary>Makes MSBuild take the text literally, in a project file or on its command line.</summary>
    public static string Escape(string text) =>
        Special().Replace(text, match => "%" + ((int)match.Value[0]).ToString("X2", CultureInfo.InvariantCulture));

    /// <summary>The entries of a list such as <c>A; B</c>; none for null.</summary>
    public static string[] SplitList(string? list) =>
        list?.Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries) ?? [];

    [GeneratedRegex("""[%*?@$();'",\x00-\x20]""")]
    private static partial Regex Special();
}
