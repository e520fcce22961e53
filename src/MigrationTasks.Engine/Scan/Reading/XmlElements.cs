using System.Net;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using MigrationTasks.Engine.Scan.Model;

namespace MigrationTasks.Engine.Scan.Reading;

/// <summary>Finds elements by local name, as manifests come with several namespaces or none.</summary>
internal static partial class XmlElements
{
    public static XElement ReadXml(this ScanFile file)
    {
        // Maven takes HTML's entities, and poms have them in people's names.
        var text = HtmlEntity().Replace(file.ReadText().TrimStart(), entity => WebUtility.HtmlDecode(entity.Value));
        XmlReader Open() => XmlReader.Create(new StringReader(text), new() { DtdProcessing = DtdProcessing.Ignore });

        // An element's value is gathered by recursion, and a stack overflow would end the whole scan.
        using var probe = Open();
        while (probe.Read())
        {
            if (probe.Depth > ScanLimits.Nesting)
            {
                throw new ScanLimitException($"It nests deeper than {ScanLimits.Nesting} levels.");
            }
        }

        using var reader = Open();
        return XElement.Load(reader, LoadOptions.SetLineInfo);
    }

    public static IEnumerable<XElement> Named(this IEnumerable<XElement> elements, string name) =>
        elements.Where(element => element.Name.LocalName == name);

    public static XElement? Child(this XElement element, string name) =>
        element.Elements().Named(name).FirstOrDefault();

    public static string? Text(this XElement element, string child) => element.Child(child)?.Value.Trim();

    public static int Line(this XElement element) => ((IXmlLineInfo)element).LineNumber;

    [GeneratedRegex("&(?!(amp|apos|gt|lt|quot);)[A-Za-z]+[0-9]*;")]
    private static partial Regex HtmlEntity();
}
