using System.Text.RegularExpressions;
using Microsoft.Build.Utilities;

namespace MigrationTasks;

internal static class LiteralItem
{
    /// <summary>A <see cref="TaskItem"/> expects its name to be escaped already.</summary>
    public static TaskItem Create(string path) => new(Regex.Replace(path, "[%*?@$();']", Escape));

    private static string Escape(Match special) => Uri.HexEscape(special.Value[0]);
}
