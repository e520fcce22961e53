using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Files;

/// <summary>Where a file really is, so that two names for it get one edit and no link leads a write out of the repository.</summary>
internal static class PhysicalPath
{
    private const int MaxLinks = 40;

    private static readonly char[] Separators = [Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar];

    /// <summary>Compares paths as this system's usual file system does.</summary>
    public static StringComparer Comparer { get; } =
        OperatingSystem.IsWindows() || OperatingSystem.IsMacOS() ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal;

    /// <summary>The full path with the links in every segment resolved. It need not exist.</summary>
    public static string Resolve(string path)
    {
        var links = 0;
        return Walk("", Path.GetFullPath(path));

        string Walk(string from, string route)
        {
            var root = Path.GetPathRoot(route) ?? "";
            return route[root.Length..].Split(Separators, StringSplitOptions.RemoveEmptyEntries).Aggregate(root == "" ? from : root, Step);
        }

        string Step(string folder, string segment)
        {
            var next = Path.GetFullPath(Path.Join(folder, segment));
            if (new FileInfo(next).LinkTarget is not { } target)
            {
                return next;
            }

            return ++links <= MaxLinks
                ? Walk(folder, target)
                : throw new MigrationException(FileCodes.Unreadable.At(path, "The path's symbolic links form a loop. Repair or remove them."));
        }
    }

    /// <summary>Whether the path is the root or lies below it, once the links in both are resolved.</summary>
    public static bool IsInside(string path, string root) => Relative(path, root) is not null;

    /// <summary>The path from the root, with forward slashes; null if it lies outside.</summary>
    public static string? Relative(string path, string root)
    {
        var relative = Path.GetRelativePath(Resolve(root), Resolve(path)).Replace(Path.DirectorySeparatorChar, '/');
        return relative == ".." || relative.StartsWith("../", StringComparison.Ordinal) || Path.IsPathRooted(relative) ? null : relative;
    }
}
