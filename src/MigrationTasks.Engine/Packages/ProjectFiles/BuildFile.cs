using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Engine.Files;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Packages.ProjectFiles;

/// <summary>A project, props or targets file, with the place of each element and attribute in its text.</summary>
internal sealed partial class BuildFile
{
    private readonly int[] lineStarts;
    private readonly Dictionary<int, int> endTags = [];

    /// <exception cref="XmlException">The file is not well-formed.</exception>
    public BuildFile(TextFile content)
    {
        Content = content;
        lineStarts = [0, .. LineBreak().Matches(Text).Select(match => match.Index + match.Length)];
        Root = XDocument.Parse(Text, LoadOptions.SetLineInfo).Root!;
        FindEndTags();
    }

    public TextFile Content { get; }

    public string Path => Content.Path;

    public string Text => Content.Text;

    public XElement Root { get; }

    public int LineCount => lineStarts.Length;

    /// <summary>The items of these types, wherever they stand and whatever their conditions.</summary>
    public IEnumerable<XElement> Items(params string[] types) =>
        Root.Descendants().Where(element => element.Parent!.Is("ItemGroup") && types.Any(element.Is));

    public IEnumerable<XElement> Properties(string name) =>
        Root.Descendants().Where(element => element.Parent!.Is("PropertyGroup") && element.Is(name));

    public FileLocation Location(XElement element)
    {
        // The reader gives the place of the name, and MSBuild that of the '<'.
        IXmlLineInfo name = element;
        return new(Path, name.LineNumber, name.LinePosition - "<".Length);
    }

    /// <summary>A whole element, or an attribute from its name to its closing quote.</summary>
    public TextSpan Span(XObject node)
    {
        if (node is XAttribute)
        {
            return TextSpan.FromBounds(Offset(node), Inside(node).End + 1);
        }

        var start = Offset(node) - "<".Length;
        var end = endTags.TryGetValue(start, out var endTag) ? Text.IndexOf('>', endTag) + 1 : StartTagEnd(start);
        return TextSpan.FromBounds(start, end);
    }

    /// <summary>
    /// What stands between an attribute's quotes or an element's tags. For <c>&lt;A /&gt;</c>, the place before its
    /// slash.
    /// </summary>
    public TextSpan Inside(XObject node)
    {
        if (node is XAttribute)
        {
            var quote = Text.IndexOfAny(['"', '\''], Offset(node));
            return TextSpan.FromBounds(quote + 1, Text.IndexOf(Text[quote], quote + 1));
        }

        var start = Offset(node) - "<".Length;
        return endTags.TryGetValue(start, out var endTag)
            ? TextSpan.FromBounds(StartTagEnd(start), endTag)
            : new TextSpan(StartTagEnd(start) - "/>".Length, 0);
    }

    public string Slice(TextSpan span) => Text.Substring(span.Start, span.Length);

    /// <summary>The zero-based line of an offset.</summary>
    public int LineOf(int offset)
    {
        var index = Array.BinarySearch(lineStarts, offset);
        return index >= 0 ? index : ~index - 1;
    }

    /// <summary>A line without its line break.</summary>
    public TextSpan Line(int index)
    {
        var lineBreak = Text.IndexOfAny(['\r', '\n'], lineStarts[index]);
        return TextSpan.FromBounds(lineStarts[index], lineBreak >= 0 ? lineBreak : Text.Length);
    }

    public string LineText(int index) => Slice(Line(index));

    /// <summary>The line break that is in use at an offset: the next one, else the file's first.</summary>
    public string NewLineAt(int offset) => NextLineBreak(offset) ?? NextLineBreak(0) ?? "\n";

    private string? NextLineBreak(int offset)
    {
        var match = LineBreak().Match(Text, offset);
        return match.Success ? match.Value : null;
    }

    private int Offset(IXmlLineInfo place) => lineStarts[place.LineNumber - 1] + place.LinePosition - 1;

    private int StartTagEnd(int start) => start + StartTag().Match(Text, start).Length;

    private void FindEndTags()
    {
        var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Ignore };
        using var reader = XmlReader.Create(new StringReader(Text), settings);
        var open = new Stack<int>();
        while (reader.Read())
        {
            if (reader is { NodeType: XmlNodeType.Element, IsEmptyElement: false })
            {
                open.Push(Offset((IXmlLineInfo)reader) - "<".Length);
            }
            else if (reader.NodeType == XmlNodeType.EndElement)
            {
                endTags[open.Pop()] = Offset((IXmlLineInfo)reader) - "</".Length;
            }
        }
    }

    [GeneratedRegex(@"\r\n?|\n")]
    private static partial Regex LineBreak();

    [GeneratedRegex("""\G<(?:[^>"']|"[^"]*"|'[^']*')*>""")]
    private static partial Regex StartTag();
}
