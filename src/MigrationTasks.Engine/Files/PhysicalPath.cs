using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Files;

/// <summary>
/// Where a file really is, so that two names for it get one edit and no link leads a write out of the repository.
/// </summary>
internal static class PhysicalPath
{
    private const int MaxLinks = 40;

    private static readonly char[] Separators = [Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar];

    /// <summary>Compares paths as this system's usual file system does.</summary>
    public static StringComparer Comparer { get; } =
        IgnoresCase ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal;

    private static bool IgnoresCase => OperatingSystem.IsWindows() || OperatingSystem.IsMacOS();

    /// <summary>The full path with the links in every segment resolved. It need not exist.</summary>
    public static string Resolve(string path)
    {
        var links = 0;
        return Walk("", Path.GetFullPath(path));

        string Walk(string from, string route)
        {
            var root = Path.GetPathRoot(route) ?? "";
            var segments = route[root.Length..].Split(Separators, StringSplitOptions.RemoveEmptyEntries);
            return segments.Aggregate(root == "" ? from : root, Step);
        }

        string Step(string folder, string segment)
        {
            var next = Path.GetFullPath(Path.Join(folder, segment));
            if (new FileInfo(next).LinkTarget is not { } target)
            {
                return next;
            }

            links++;
            if (links > MaxLinks)
            {
                throw new MigrationException(FileCodes.Unreadable.At(path,
                    "The path's symbolic links form a loop. Repair or remove them."));
            }

            return Walk(folder, target);
        }
    }

    /// <summary>Whether the path is the root or lies below it, once the links in both are resolved.</summary>
    public static bool IsInside(string path, string root) => Relative(path, root) is not null;

    /// <summary>The path from the root, with forward slashes; null if it lies outside.</summary>
    public static string? Relative(string path, string root)
    {
        var relative = Path.GetRelativePath(Resolve(root), Resolve(path)).Replace(Path.DirectorySeparatorChar, '/');
        var leadsUp = relative == ".." || relative.StartsWith("../", StringComparison.Ordinal);
        return leadsUp || Path.IsPathRooted(relative) ? null : relative;
    }
}
