using Microsoft.Extensions.FileSystemGlobbing;
using MigrationTasks.Engine.Files;
using MigrationTasks.Engine.Scan.Reading;
using MigrationTasks.Engine.Scan.Results;

namespace MigrationTasks.Engine.Scan;

/// <summary>Lists each physical file once, however many links lead to it.</summary>
internal sealed class FileWalker(IReadOnlyList<string> exclusions, Evidence evidence, CancellationToken cancellation)
{
    private static readonly string[] ToolFolders = [".git", ".hg", ".svn", ".vs", ".gradle", "node_modules"];

    private readonly HashSet<string> visited = new(PhysicalPath.Comparer);

    public IEnumerable<string> Files(string root)
    {
        // Links wait until the end, so that a file is reported under its own name where it has one here.
        var pending = new PriorityQueue<FileSystemInfo, (bool IsLink, long Order)>();
        var order = 0L;
        var isExcluded = Exclusions(root);
        pending.Enqueue(Directory.Exists(root) ? new DirectoryInfo(root) : new FileInfo(root), default);
        while (pending.TryDequeue(out var entry, out _))
        {
            cancellation.ThrowIfCancellationRequested();
            var isNew = false;
            evidence.Attempt(entry.FullName, () => isNew = IsNewAndHasContent(entry));
            if (isNew && entry is DirectoryInfo folder)
            {
                evidence.Attempt(folder.FullName, () => pending.EnqueueRange(
                    from child in Children(folder)
                    where !isExcluded(child.FullName)
                    select (child, (child.LinkTarget is not null, order++))));
            }
            else if (isNew)
            {
                yield return entry.FullName;
            }
        }
    }

    private static List<FileSystemInfo> Children(DirectoryInfo folder)
    {
        var children = folder.GetFileSystemInfos();
        var holdsProject = children.Any(child => FileKinds.IsProjectName(child.Name));
        return [.. children
            .Where(child => !ToolFolders.Contains(child.Name) && !(holdsProject && child.Name == "obj"))
            .OrderBy(child => child.Name, StringComparer.Ordinal)];
    }

    // A pattern may start above the scanned folder, so all are matched from the top of the file system.
    private Predicate<string> Exclusions(string root)
    {
        var top = Path.GetPathRoot(root)!;
        var matcher = new Matcher();
        matcher.AddIncludePatterns(exclusions.Select(pattern => Path.GetRelativePath(top, Path.GetFullPath(pattern.Replace('\\', '/'), root)).TrimEnd('/', '\\')));
        return path => exclusions.Count > 0 && matcher.Match(top, path).HasMatches;
    }

    // Pipes and devices have no length, and opening one could wait for ever.
    private bool IsNewAndHasContent(FileSystemInfo entry)
    {
        var physical = PhysicalPath.Resolve(entry.FullName);
        if (!visited.Add(physical) || !Path.Exists(physical))
        {
            return false;
        }

        var isEmpty = entry is FileInfo && new FileInfo(physical).Length == 0;
        return isEmpty && FileKinds.IsNeverEmpty(entry.Name) ? throw new InvalidDataException("it is empty") : !isEmpty;
    }
}
