using System.Xml.Linq;
using MigrationTasks.Engine.Processes;

namespace MigrationTasks.Engine.Packages.ProjectFiles;

/// <summary>
/// Reads XML as MSBuild does: in any namespace and letter case, with metadata as attributes or as children.
/// </summary>
internal static class BuildXml
{
    public static bool Is(this XElement element, string name) =>
        element.Name.LocalName.Equals(name, StringComparison.OrdinalIgnoreCase);

    public static IEnumerable<XObject> Metadata(this XElement item, string name) => item.Attributes()
        .Where(attribute => attribute.Name.LocalName.Equals(name, StringComparison.OrdinalIgnoreCase))
        .Concat<XObject>(item.Elements().Where(child => child.Is(name)));

    public static string Value(this XObject node) =>
        (node is XAttribute attribute ? attribute.Value : ((XElement)node).Value).Trim();

    /// <summary>The attribute that says which items an element adds or updates.</summary>
    public static XAttribute? Identity(this XElement item) => item.Attribute("Include") ?? item.Attribute("Update");

    /// <summary>The entries of an attribute such as <c>Include</c>, as they are written.</summary>
    public static string[] Entries(this XElement item, string attribute) =>
        MSBuildText.SplitList(item.Attribute(attribute)?.Value);

    public static bool IsUpdate(this XElement item) => item.Attribute("Update") is not null;

    public static bool IsUnconditional(this XElement element) => !element.AncestorsAndSelf().Any(IsCondition);

    private static bool IsCondition(XElement element) =>
        element.Attribute("Condition") is not null || element.Is("Otherwise") || element.Is("Target");
}
