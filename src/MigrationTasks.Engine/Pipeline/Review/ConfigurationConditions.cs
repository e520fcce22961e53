using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using MigrationTasks.Engine.Files;
using MigrationTasks.Engine.Model;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Pipeline.Review;

/// <summary>
/// Tells from the text of a project's build files whether its configuration can matter to the compiler. Most cannot,
/// and evaluating every project again would take longer than the migration.
/// </summary>
internal sealed partial class ConfigurationConditions
{
    private static readonly HashSet<string> Relevant = new(StringComparer.OrdinalIgnoreCase)
    {
        "Import", "Compile", "PackageReference", "PackageVersion", "ProjectReference", "Reference",
        "TargetFramework", "TargetFrameworks", "DefaultItemExcludes", "TreatWarningsAsErrors", "WarningsAsErrors",
    };

    private readonly Dictionary<string, BuildText> files = new(PhysicalPath.Comparer);

    /// <summary>Whether something relevant depends on the configuration, directly or through properties.</summary>
    public bool CanMatter(IEnumerable<string> buildFiles)
    {
        var elements = buildFiles.SelectMany(file => files.GetOrAdd(file, Read).Elements).ToList();
        var dependent = new HashSet<string>(StringComparer.OrdinalIgnoreCase) { "Configuration" };
        while (elements.Find(IsNewlyDependent) is { } next)
        {
            dependent.Add(next.Name);
        }

        return dependent.Overlaps(Relevant);

        bool IsNewlyDependent(Element element) => !dependent.Contains(element.Name) && dependent.Overlaps(element.Uses);
    }

    /// <summary>The configurations that conditions compare with.</summary>
    public IEnumerable<string> NamedIn(IEnumerable<string> buildFiles) =>
        buildFiles.SelectMany(file => files.GetOrAdd(file, Read).Configurations);

    private static BuildText Read(string path)
    {
        try
        {
            var text = TextFile.Read(path).Text;
            var elements = XDocument.Parse(text).Descendants().Select(ToElement);
            return new([.. elements], [.. Comparison().Matches(text).Select(match => match.Groups[1].Value.Trim())]);
        }
        catch (Exception exception) when (exception is XmlException or MigrationException)
        {
            // MSBuild has just imported it, so it is only in a form that cannot be read here.
            return new([], []);
        }
    }

    private static Element ToElement(XElement element)
    {
        var scopes = element.AncestorsAndSelf().ToList();

        // A branch of a Choose is taken only if those before it are not.
        var earlierBranches = scopes.Where(scope => scope.Parent?.Name.LocalName == "Choose")
            .SelectMany(branch => branch.ElementsBeforeSelf());
        var conditions = scopes.Concat(earlierBranches).Attributes("Condition");
        var texts = conditions.Concat(element.Attributes()).Select(attribute => attribute.Value).Append(element.Value);
        var uses = texts.SelectMany(text => Property().Matches(text)).Select(match => match.Groups[1].Value);
        return new(element.Name.LocalName, [.. uses]);
    }

    [GeneratedRegex(@"\$\(\s*(\w+)")]
    private static partial Regex Property();

    [GeneratedRegex(@"\$\(Configuration\)[^'=!]*'?\s*[=!]=\s*'([^'|$]+)", RegexOptions.IgnoreCase)]
    private static partial Regex Comparison();

    /// <summary>A property or an item, with the properties that decide it.</summary>
    private sealed record Element(string Name, string[] Uses);

    private sealed record BuildText(List<Element> Elements, List<string> Configurations);
}
