using System.IO.Enumeration;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using MigrationTasks.Engine.Files;
using MigrationTasks.Engine.Model;

namespace MigrationTasks.Engine.Describe;

/// <summary>
/// Who may reference whom, read from the text of the project files. Evaluating every project of a large repository
/// to find a few would take longer than the migration. Conditions are ignored: a conditional reference moves too.
/// </summary>
internal sealed partial class ReferenceGraph(string root)
{
    private readonly Lazy<string[]> projects = new(() => [.. Repository.Projects(root).Order(StringComparer.Ordinal)]);
    private readonly Dictionary<string, string[]> includes = new(PhysicalPath.Comparer);
    private ILookup<string, string>? referrers;

    /// <summary>All of the repository's.</summary>
    public IReadOnlyList<string> Projects => projects.Value;

    public IEnumerable<string> ReferencesOf(string project) =>
        from file in ProjectText.FilesOf(project)
        from include in includes.GetOrAdd(file, ReadIncludes)
        from reference in Resolve(include, project, file)
        select reference;

    /// <summary>The project and all that it references, directly or not.</summary>
    public HashSet<string> Closure(string project)
    {
        var found = new HashSet<string>(PhysicalPath.Comparer) { project };
        var pending = new Queue<string>(found);
        while (pending.TryDequeue(out var next))
        {
            foreach (var reference in ReferencesOf(next).Where(found.Add))
            {
                pending.Enqueue(reference);
            }
        }

        return found;
    }

    public IEnumerable<string> ReferrersOf(string referenced)
    {
        referrers ??= projects.Value.SelectMany(ReferencesOf, (project, reference) => (project, reference))
            .ToLookup(edge => edge.reference, edge => edge.project, PhysicalPath.Comparer);
        return referrers[referenced];
    }

    private IEnumerable<string> Resolve(string include, string project, string file)
    {
        var thisFolder = Path.GetDirectoryName(file) + "/";
        var path = include
            .Replace("$(MSBuildThisFileDirectory)", thisFolder, StringComparison.OrdinalIgnoreCase)
            .Replace('\\', '/');
        var pattern = Expression().Replace(path, "*");
        if (pattern.Contains('*'))
        {
            return ProjectsNamed(Path.GetFileName(pattern));
        }

        var referenced = ProjectFile.FullPath(Uri.UnescapeDataString(path), Path.GetDirectoryName(project)!);
        return File.Exists(referenced) ? [referenced] : [];
    }

    private IEnumerable<string> ProjectsNamed(string pattern)
    {
        if (pattern == "*")
        {
            return [];
        }

        return projects.Value.Where(path => FileSystemName.MatchesSimpleExpression(pattern, Path.GetFileName(path)));
    }

    private static string[] ReadIncludes(string file) => ProjectText.Items(file, "ProjectReference")
        .Where(reference => !IsBuildOrderOnly(reference))
        .SelectMany(ProjectText.Includes)
        .ToArray();

    private static bool IsBuildOrderOnly(XElement reference) =>
        "false".Equals(reference.Setting("ReferenceOutputAssembly"), StringComparison.OrdinalIgnoreCase);

    [GeneratedRegex(@"[$@]\([^)]*\)+")]
    private static partial Regex Expression();
}
