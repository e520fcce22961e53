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
internal sealed class BuildFileSet(
    SolutionDescription solution,
    IEnumerable<string> packageFolders,
    IEnumerable<FileChange> earlierChanges)
{
    public const string PackagesRule = "packages";

    private readonly string[] packageFolders = [.. packageFolders];
    private readonly HashSet<string> restoreFolders = new(RestoreFolders(solution), PhysicalPath.Comparer);
    private readonly Dictionary<string, BuildFile?> files = new(PhysicalPath.Comparer);
    private readonly Dictionary<string, string> physicalPaths = new(PhysicalPath.Comparer);
    private readonly List<PendingEdit> pending = [];

    private readonly Dictionary<string, FileChange> changes =
        earlierChanges.ToDictionary(change => change.Path, PhysicalPath.Comparer);

    public Func<string, bool> IsExcluded { get; init; } = _ => false;

    public IReadOnlyCollection<FileChange> Changes => changes.Values;

    /// <summary>
    /// Null for a file that is not the user's to edit: outside the repository, from a package, generated or excluded.
    /// </summary>
    public BuildFile? Find(string path) => Read(path) is { } file && !IsExcluded(file.Path) ? file : null;

    /// <summary>Like <see cref="Find"/>, but also gives an excluded file.</summary>
    public BuildFile? Read(string path) =>
        files.GetOrAdd(Physical(path), physical => IsTheUsers(physical) ? Load(physical) : null);

    /// <summary>The file without the migration's edits.</summary>
    public BuildFile Original(BuildFile file) =>
        changes.GetValueOrDefault(file.Path)?.Before is { } before ? new(TextFile.From(file.Path, before)) : file;

    public string Physical(string path) => physicalPaths.GetOrAdd(path, PhysicalPath.Resolve);

    /// <summary>The solution's projects that import a file, or are it.</summary>
    public IEnumerable<ProjectDescription> Importers(string path) =>
        solution.Projects.Where(project => SpellingsIn(project, path).Any());

    /// <summary>The paths by which the solution's projects reach a file, which differ where links are in use.</summary>
    public IEnumerable<string> Spellings(string path) =>
        solution.Projects.SelectMany(project => SpellingsIn(project, path)).Distinct(PhysicalPath.Comparer);

    /// <summary>An edit that several projects or frameworks ask for is made once.</summary>
    public void Edit(BuildFile file, TextChange change, string reason, string ruleId = PackagesRule)
    {
        var changesNothing = change.NewText == file.Slice(change.Span);
        if (changesNothing || pending.Exists(edit => edit.File == file && edit.Change == change))
        {
            return;
        }

        pending.Add(new(file, change, new EditNote(ruleId, reason, OriginalLine(file, change.Span.End))));
    }

    /// <summary>Several edits of one file, for one reason.</summary>
    public void Edit(BuildFile file, IEnumerable<TextChange> edits, string reason, string ruleId = PackagesRule)
    {
        foreach (var change in edits)
        {
            Edit(file, change, reason, ruleId);
        }
    }

    public void Create(string path, byte[] content, string reason)
    {
        var physical = Physical(path);
        var note = new EditNote(PackagesRule, reason, Line: 1);
        changes[physical] = new(physical, Before: null, content, [note], PathsOf(solution.Projects));
    }

    /// <summary>Makes the pass's edits, and returns the files that they changed.</summary>
    public IReadOnlyList<FileChange> Commit()
    {
        var committed = new List<FileChange>();
        foreach (var edits in pending.GroupBy(edit => edit.File))
        {
            var file = edits.Key;
            var earlier = changes.GetValueOrDefault(file.Path) ?? Unchanged(file);
            var change = earlier with
            {
                After = file.Content.With(edits.Select(edit => edit.Change)),
                Edits = [.. earlier.Edits.Union(edits.Select(edit => edit.Note)).OrderBy(note => note.Line)],
            };
            changes[file.Path] = change;
            files.Remove(file.Path);
            committed.Add(change);
        }

        pending.Clear();
        return committed;
    }

    private FileChange Unchanged(BuildFile file) =>
        new(file.Path, file.Content.Bytes, file.Content.Bytes, Edits: [], PathsOf(Importers(file.Path)));

    private static List<string> PathsOf(IEnumerable<ProjectDescription> projects) =>
        [.. projects.Select(project => project.Path).Distinct()];

    /// <summary>Where NuGet writes its generated files, unless that is a project's own folder.</summary>
    private static IEnumerable<string> RestoreFolders(SolutionDescription solution) =>
        from project in solution.Projects
        let folder = Path.GetDirectoryName(project.AssetsFile)
        where folder is not null && folder != Path.GetDirectoryName(project.Path)
        select PhysicalPath.Resolve(folder);

    private IEnumerable<string> SpellingsIn(ProjectDescription project, string path) =>
        project.BuildFiles.Where(file => PhysicalPath.Comparer.Equals(Physical(file), path));

    private bool IsTheUsers(string path) => File.Exists(path)
        && PhysicalPath.IsInside(path, solution.RootDirectory)
        && !restoreFolders.Contains(Path.GetDirectoryName(path)!)
        && !Path.GetFileName(path).Contains(".nuget.g.", StringComparison.OrdinalIgnoreCase)
        && !packageFolders.Any(folder => PhysicalPath.IsInside(path, folder));

    private BuildFile? Load(string path)
    {
        if (changes.TryGetValue(path, out var change))
        {
            return new BuildFile(TextFile.From(path, change.After));
        }

        try
        {
            return new BuildFile(TextFile.Read(path));
        }
        catch (XmlException)
        {
            // No project that builds imports it.
            return null;
        }
    }

    // An earlier pass may have added or removed lines; the nearest line with the same text is the same line.
    private int OriginalLine(BuildFile file, int offset)
    {
        var line = file.LineOf(offset);
        var text = file.LineText(line);
        var original = Original(file);
        var nearestFirst = Enumerable.Range(0, original.LineCount).OrderBy(index => Math.Abs(index - line));
        var fallback = Math.Min(line, original.LineCount - 1);
        return 1 + nearestFirst.FirstOrDefault(index => original.LineText(index) == text, fallback);
    }

    private sealed record PendingEdit(BuildFile File, TextChange Change, EditNote Note);
}
