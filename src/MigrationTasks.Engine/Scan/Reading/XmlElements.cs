using System.Xml;
using System.Xml.Linq;

namespace MigrationTasks.Engine.Scan.Reading;

/// <summary>Finds elements by local name, as manifests come with several namespaces or none.</summary>
internal static class XmlElements
{
    public static IEnumerable<XElement> Named(this IEnumerable<XElement> elements, string name) =>
        elements.Where(element => element.Name.LocalName == name);

    public static XElement? Child(this XElement element, string name) => element.Elements().Named(name).FirstOrDefault();

    public static string? Text(this XElement element, string child) => element.Child(child)?.Value.Trim();

    public static int Line(this XElement element) => ((IXmlLineInfo)element).LineNumber;
}
