using System.Xml;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Files;
using MigrationTasks.Engine.Model;

namespace MigrationTasks.Engine.Packages.ProjectFiles;

/// <summary>
/// The repository's build files with the migration's edits so far, in memory. Edits are made in passes:
/// those of one pass refer to the same text, and <see cref="Commit"/> starts the next.
/// </summary>
internal sealed class BuildFileSet(SolutionDescription solution, IEnumerable<string> packageFolders, IEnumerable<FileChange> earlierChanges)
{
    public const string PackagesRule = "packages";

    private readonly string[] packageFolders = [.. packageFolders];

    private readonly HashSet<string> restoreFolders = solution.Projects
        .Select(project => (Restore: Path.GetDirectoryName(project.AssetsFile), Own: Path.GetDirectoryName(project.Path)))
        .Where(folders => folders.Restore is not null && folders.Restore != folders.Own)
        .Select(folders => PhysicalPath.Resolve(folders.Restore!)).ToHashSet(PhysicalPath.Comparer);

    private readonly Dictionary<string, FileChange> changes = earlierChanges.ToDictionary(change => change.Path, PhysicalPath.Comparer);
    private readonly Dictionary<string, BuildFile?> files = new(PhysicalPath.Comparer);
    private readonly Dictionary<string, string> physicalPaths = new(PhysicalPath.Comparer);
    private readonly List<(BuildFile File, TextChange Change, EditNote Note)> pending = [];

    public Func<string, bool> IsExcluded { get; init; } = _ => false;

    public IReadOnlyCollection<FileChange> Changes => changes.Values;

    /// <summary>Null for a file that is not the user's to edit: outside the repository, from a package, generated or excluded.</summary>
    public BuildFile? Find(string path) => Read(path) is { } file && !IsExcluded(file.Path) ? file : null;

    /// <summary>Like <see cref="Find"/>, but also gives an excluded file.</summary>
    public BuildFile? Read(string path)
    {
        path = Physical(path);
        return files.TryGetValue(path, out var known) ? known : files[path] = IsTheUsers(path) ? Load(path) : null;
    }

    /// <summary>The file without the migration's edits.</summary>
    public BuildFile Original(BuildFile file) => changes.GetValueOrDefault(file.Path)?.Before is { } before ? new(TextFile.From(file.Path, before)) : file;

    public string Physical(string path) => physicalPaths.TryGetValue(path, out var known) ? known : physicalPaths[path] = PhysicalPath.Resolve(path);

    /// <summary>The solution's projects that import a file, or are it.</summary>
    public IEnumerable<ProjectDescription> Importers(string path) => solution.Projects.Where(project => SpellingsIn(project, path).Any());

    /// <summary>The paths by which the solution's projects reach a file, which differ where links are in use.</summary>
    public IEnumerable<string> Spellings(string path) => solution.Projects.SelectMany(project => SpellingsIn(project, path)).Distinct(PhysicalPath.Comparer);

    /// <summary>An edit that several projects or frameworks ask for is made once.</summary>
    public void Edit(BuildFile file, TextChange change, string reason, string ruleId = PackagesRule)
    {
        if (change.NewText != file.Slice(change.Span) && !pending.Exists(edit => edit.File == file && edit.Change == change))
        {
            pending.Add((file, change, new EditNote(ruleId, reason, OriginalLine(file, change.Span.End))));
        }
    }

    public void Create(string path, byte[] content, string reason) => changes[Physical(path)] =
        new(Physical(path), null, content, [new EditNote(PackagesRule, reason, 1)], [.. solution.Projects.Select(project => project.Path).Distinct()]);

    /// <summary>Makes the pass's edits, and returns the files that they changed.</summary>
    public IReadOnlyList<FileChange> Commit()
    {
        var committed = new List<FileChange>();
        foreach (var edits in pending.GroupBy(edit => edit.File))
        {
            var (path, content) = (edits.Key.Path, edits.Key.Content);
            var earlier = changes.GetValueOrDefault(path)
                ?? new(path, content.Bytes, content.Bytes, [], [.. Importers(path).Select(project => project.Path).Distinct()]);
            committed.Add(changes[path] = earlier with
            {
                After = content.With(edits.Select(edit => edit.Change)),
                Edits = [.. earlier.Edits.Union(edits.Select(edit => edit.Note)).OrderBy(note => note.Line)],
            });
            files.Remove(path);
        }

        pending.Clear();
        return committed;
    }

    private IEnumerable<string> SpellingsIn(ProjectDescription project, string path) =>
        project.BuildFiles.Where(file => PhysicalPath.Comparer.Equals(Physical(file), path));

    private bool IsTheUsers(string path) => File.Exists(path)
        && PhysicalPath.IsInside(path, solution.RootDirectory)
        && !restoreFolders.Contains(Path.GetDirectoryName(path)!)
        && !Path.GetFileName(path).Contains(".nuget.g.", StringComparison.OrdinalIgnoreCase)
        && !packageFolders.Any(folder => PhysicalPath.IsInside(path, folder));

    private BuildFile? Load(string path)
    {
        try
        {
            return new BuildFile(changes.TryGetValue(path, out var change) ? TextFile.From(path, change.After) : TextFile.Read(path));
        }
        catch (XmlException) when (!changes.ContainsKey(path))
        {
            // No project that builds imports it.
            return null;
        }
    }

    // An earlier pass may have added or removed lines; the nearest line with the same text is the same line.
    private int OriginalLine(BuildFile file, int offset)
    {
        var (line, original) = (file.LineOf(offset), Original(file));
        return 1 + Enumerable.Range(0, original.LineCount).OrderBy(index => Math.Abs(index - line))
            .FirstOrDefault(index => original.Slice(original.Line(index)) == file.Slice(file.Line(line)), Math.Min(line, original.LineCount - 1));
    }
}
