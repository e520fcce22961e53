using System.IO.Enumeration;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using MigrationTasks.Engine.Files;
using MigrationTasks.Engine.Model;
using MigrationTasks.Engine.Processes;

namespace MigrationTasks.Engine.Describe;

/// <summary>
/// Who may reference whom, read from the text of the project files. Evaluating every project of a large repository
/// to find a few would take longer than the migration. Conditions are ignored: a conditional reference moves too.
/// </summary>
internal sealed partial class ReferenceGraph(string root)
{
    private static readonly string[] ImplicitImports = ["Directory.Build.props", "Directory.Build.targets"];
    private readonly Lazy<string[]> projects = new(() => [.. Repository.Projects(root).Order(StringComparer.Ordinal)]);
    private readonly Dictionary<string, string[]> includes = new(PhysicalPath.Comparer);
    private ILookup<string, string>? referrers;

    public IEnumerable<string> ReferencesOf(string project) =>
        from file in FilesOf(project)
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

    private static IEnumerable<string> FilesOf(string project) => ImplicitImports
        .Select(name => Repository.NearestFile(Path.GetDirectoryName(project)!, name))
        .OfType<string>()
        .Prepend(project);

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

    private static string[] ReadIncludes(string file)
    {
        try
        {
            using var stream = File.OpenRead(file);
            return XDocument.Load(stream).Descendants()
                .Where(element => element.Name.LocalName == "ProjectReference" && !IsBuildOrderOnly(element))
                .SelectMany(element => MSBuildText.SplitList(element.Attribute("Include")?.Value))
                .ToArray();
        }
        catch (Exception exception) when (exception is XmlException || FileError.Is(exception))
        {
            // If the file matters, MSBuild says what is wrong with it.
            return [];
        }
    }

    private static bool IsBuildOrderOnly(XElement reference)
    {
        const string Name = "ReferenceOutputAssembly";
        var value = reference.Attribute(Name)?.Value ?? reference.Element(reference.Name.Namespace + Name)?.Value;
        return "false".Equals(value, StringComparison.OrdinalIgnoreCase);
    }

    [GeneratedRegex(@"[$@]\([^)]*\)+")]
    private static partial Regex Expression();
}
