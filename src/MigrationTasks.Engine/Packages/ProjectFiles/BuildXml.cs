using System.Xml.Linq;

namespace MigrationTasks.Engine.Packages.ProjectFiles;

/// <summary>Reads XML as MSBuild does: in any namespace and letter case, with metadata as attributes or as children.</summary>
internal static class BuildXml
{
    public static bool Is(this XElement element, string name) => element.Name.LocalName.Equals(name, StringComparison.OrdinalIgnoreCase);

    public static IEnumerable<XObject> Metadata(this XElement item, string name) => item.Attributes()
        .Where(attribute => attribute.Name.LocalName.Equals(name, StringComparison.OrdinalIgnoreCase))
        .Concat<XObject>(item.Elements().Where(child => child.Is(name)));

    public static string Value(this XObject node) => (node is XAttribute attribute ? attribute.Value : ((XElement)node).Value).Trim();

    /// <summary>The attribute that says which items an element adds or updates.</summary>
    public static XAttribute? Identity(this XElement item) => item.Attribute("Include") ?? item.Attribute("Update");

    public static bool IsUpdate(this XElement item) => item.Attribute("Update") is not null;

    public static bool IsUnconditional(this XElement element) =>
        element.AncestorsAndSelf().All(each => each.Attribute("Condition") is null && !each.Is("Otherwise") && !each.Is("Target"));

    public static string[] SplitList(string list) => list.Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
}
