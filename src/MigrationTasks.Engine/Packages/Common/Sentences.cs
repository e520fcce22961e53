using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Files;

namespace MigrationTasks.Engine.Packages.Common;

internal static class Sentences
{
    private const int MaxNamed = 5;

    /// <summary>The distinct names, or the first few of a list too long for one line.</summary>
    public static string List(IEnumerable<string> names, int maxNamed = MaxNamed)
    {
        var all = names.Distinct().ToList();
        var named = string.Join(", ", all.Take(maxNamed));
        return all.Count > maxNamed ? $"{named} and {all.Count - maxNamed} more" : named;
    }

    public static string Paths(IEnumerable<string> paths, SolutionDescription solution) =>
        List(paths.Select(path => PhysicalPath.Relative(path, solution.RootDirectory) ?? path));

    /// <summary>Another tool's message, as one sentence.</summary>
    public static string Quote(string code, string text) => $"{code} {text}".Trim().TrimEnd('.') + ".";
}
