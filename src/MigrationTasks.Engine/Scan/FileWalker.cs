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
            if (!isNew)
            {
                continue;
            }

            if (entry is DirectoryInfo folder)
            {
                evidence.Attempt(folder.FullName, () => EnqueueChildren(folder));
            }
            else
            {
                yield return entry.FullName;
            }
        }

        void EnqueueChildren(DirectoryInfo folder)
        {
            foreach (var child in Children(folder).Where(child => !isExcluded(child.FullName)))
            {
                pending.Enqueue(child, (IsLink: child.LinkTarget is not null, order++));
            }
        }
    }

    private static List<FileSystemInfo> Children(DirectoryInfo folder)
    {
        var children = folder.GetFileSystemInfos();
        var holdsProject = children.Any(child => FileKinds.IsProjectName(child.Name));
        var wanted = children
            .Where(child => !ToolFolders.Contains(child.Name))
            .Where(child => !(holdsProject && child.Name == "obj"));
        return [.. wanted.OrderBy(child => child.Name, StringComparer.Ordinal)];
    }

    // A pattern may start above the scanned folder, so all are matched from the top of the file system.
    private Predicate<string> Exclusions(string root)
    {
        var top = Path.GetPathRoot(root)!;
        var matcher = new Matcher();
        foreach (var pattern in exclusions)
        {
            var fullPattern = Path.GetFullPath(pattern.Replace('\\', '/'), root);
            matcher.AddInclude(Path.GetRelativePath(top, fullPattern).TrimEnd('/', '\\'));
        }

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
        if (isEmpty && FileKinds.IsNeverEmpty(entry.Name))
        {
            throw new InvalidDataException("it is empty");
        }

        return !isEmpty;
    }
}
