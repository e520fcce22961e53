using System.Text.RegularExpressions;
using Microsoft.Build.Utilities;

namespace MigrationTasks;

internal static class LiteralItem
{
    /// <summary>A <see cref="TaskItem"/> expects its name to be escaped already.</summary>
    public static TaskItem Create(string path) => new(Regex.Replace(path, "[%*?@$();']", match => Uri.HexEscape(match.Value[0])));
}
