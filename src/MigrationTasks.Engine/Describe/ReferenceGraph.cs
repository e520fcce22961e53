using System.IO.Enumeration;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using MigrationTasks.Engine.Files;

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
        from include in IncludesOf(file)
        from reference in Resolve(include, project, file)
        select reference;

    public IEnumerable<string> ReferrersOf(string referenced)
    {
        referrers ??= projects.Value.SelectMany(ReferencesOf, (project, reference) => (project, reference))
            .ToLookup(edge => edge.reference, edge => edge.project, PhysicalPath.Comparer);
        return referrers[referenced];
    }

    private static IEnumerable<string> FilesOf(string project) => ImplicitImports
        .Select(name => Repository.Ancestors(Path.GetDirectoryName(project)!).Select(folder => Path.Combine(folder, name)).FirstOrDefault(File.Exists))
        .OfType<string>()
        .Prepend(project);

    private IEnumerable<string> Resolve(string include, string project, string file)
    {
        var path = include.Replace("$(MSBuildThisFileDirectory)", Path.GetDirectoryName(file) + "/", StringComparison.OrdinalIgnoreCase).Replace('\\', '/');
        var pattern = Expression().Replace(path, "*");
        if (!pattern.Contains('*'))
        {
            return new[] { ProjectFile.FullPath(Uri.UnescapeDataString(path), Path.GetDirectoryName(project)!) }.Where(File.Exists);
        }

        var name = Path.GetFileName(pattern);
        return name == "*" ? [] : projects.Value.Where(candidate => FileSystemName.MatchesSimpleExpression(name, Path.GetFileName(candidate)));
    }

    private string[] IncludesOf(string file) => includes.TryGetValue(file, out var known) ? known : includes[file] = ReadIncludes(file);

    private static string[] ReadIncludes(string file)
    {
        try
        {
            using var stream = File.OpenRead(file);
            return [.. XDocument.Load(stream).Descendants()
                .Where(element => element.Name.LocalName == "ProjectReference" && !IsBuildOrderOnly(element))
                .SelectMany(element => ((string?)element.Attribute("Include") ?? "").Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))];
        }
        catch (Exception exception) when (exception is XmlException || FileError.Is(exception))
        {
            // If the file matters, MSBuild says what is wrong with it.
            return [];
        }
    }

    private static bool IsBuildOrderOnly(XElement reference) => "false".Equals(
        (string?)reference.Attribute("ReferenceOutputAssembly") ?? (string?)reference.Element(reference.Name.Namespace + "ReferenceOutputAssembly"),
        StringComparison.OrdinalIgnoreCase);

    [GeneratedRegex(@"[$@]\([^)]*\)+")]
    private static partial Regex Expression();
}
