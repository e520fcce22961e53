using System.Security;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using Microsoft.CodeAnalysis.Text;

namespace MigrationTasks.Engine.Packages.ProjectFiles;

/// <summary>Changes to a build file's text that keep its indentation, line ends and quotes.</summary>
internal static partial class XmlSplices
{
    /// <summary>Keeps the white space and the comments around an element's value.</summary>
    public static TextChange SetValue(this BuildFile file, XObject node, string value)
    {
        var inside = file.Inside(node);
        var old = Padded().Match(file.Slice(inside)).Groups["value"];
        return new(new TextSpan(inside.Start + old.Index, old.Length), SecurityElement.Escape(value));
    }

    /// <summary>Removes an attribute or element, with its line if it has that to itself.</summary>
    public static TextChange Remove(this BuildFile file, XObject node)
    {
        var span = file.Span(node);
        var first = file.LineOf(span.Start);
        var lineEnd = file.Line(file.LineOf(span.End)).End;
        var endsLine = file.Text.AsSpan(span.End..lineEnd).IsWhiteSpace();
        if (first > 0 && file.Indent(node) is not null && endsLine)
        {
            return Deletion(file.Line(first - 1).End, lineEnd);
        }

        return Deletion(node is XAttribute ? file.TrimmedBack(span.Start) : span.Start, span.End);
    }

    /// <summary>Removes items, and the groups that this leaves empty.</summary>
    public static IEnumerable<TextChange> RemoveItems(this BuildFile file, IEnumerable<XElement> items)
    {
        var changes = new List<TextChange>();
        foreach (var group in items.Distinct().GroupBy(item => item.Parent!))
        {
            var isEmptied = group.Key.Nodes().Count() == group.Count();
            changes.AddRange(isEmptied ? [file.RemoveGroup(group.Key)] : group.Select(file.Remove));
        }

        return changes;
    }

    /// <summary>Removes metadata; an item that loses its only child becomes an empty tag.</summary>
    public static TextChange RemoveMetadata(this BuildFile file, XObject metadata)
    {
        if (metadata is not XElement { Parent: { } item } || item.Nodes().Count() > 1)
        {
            return file.Remove(metadata);
        }

        var afterAttributes = file.TrimmedBack(file.Inside(item).Start - ">".Length);
        return new(TextSpan.FromBounds(afterAttributes, file.Span(item).End), file.EmptyTagEnd());
    }

    public static IEnumerable<TextChange> Rename(this BuildFile file, XObject metadata, string name)
    {
        if (metadata is XAttribute attribute)
        {
            return [new(new TextSpan(file.Span(attribute).Start, attribute.Name.LocalName.Length), name)];
        }

        var length = ((XElement)metadata).Name.LocalName.Length;
        var inStartTag = new TextSpan(file.Span(metadata).Start + "<".Length, length);
        var inEndTag = new TextSpan(file.Inside(metadata).End + "</".Length, length);
        return [new(inStartTag, name), new(inEndTag, name)];
    }

    /// <summary>An element's text with changes that lie inside it.</summary>
    public static string Copy(this BuildFile file, XElement element, IEnumerable<TextChange> changes)
    {
        var span = file.Span(element);
        var text = file.Slice(span);
        foreach (var change in changes.OrderByDescending(change => change.Span.Start))
        {
            var start = change.Span.Start - span.Start;
            text = text.Remove(start, change.Span.Length).Insert(start, change.NewText!);
        }

        return text;
    }

    /// <summary>Inserts after an element and the comment that ends its line.</summary>
    public static TextChange InsertAfter(this BuildFile file, XElement sibling, string text)
    {
        var end = file.Span(sibling).End;
        var lineEnd = file.Line(file.LineOf(end)).End;
        var endsLine = Padded().Match(file.Text[end..lineEnd]).Groups["value"].Length == 0;
        return Insertion(endsLine ? lineEnd : end, file.Separator(sibling) + text);
    }

    /// <summary>Inserts between an element and whatever follows it.</summary>
    public static TextChange InsertBeside(this BuildFile file, XElement sibling, string text) =>
        Insertion(file.Span(sibling).End, file.Separator(sibling) + text);

    /// <summary>Inserts before an element and the comment above it.</summary>
    public static TextChange InsertBefore(this BuildFile file, XElement sibling, string text)
    {
        if (file.Indent(sibling) is not { } indent)
        {
            return Insertion(file.Span(sibling).Start, text);
        }

        IXmlLineInfo first = file.CommentAbove(sibling) is { } comment ? comment : sibling;
        var lineAbove = first.LineNumber - 2;
        var place = file.Line(lineAbove).End;
        return Insertion(place, file.NewLineAt(place) + indent + text);
    }

    /// <summary>A group that has its lines to itself takes the blank line above with it.</summary>
    private static TextChange RemoveGroup(this BuildFile file, XElement group)
    {
        var removal = file.Remove(group);
        var line = file.LineOf(file.Span(group).Start);
        var removesLines = file.LineOf(removal.Span.Start) < line;
        if (removesLines && file.FollowsBlankLine(group))
        {
            return Deletion(file.Line(line - 2).End, removal.Span.End);
        }

        return removal;
    }

    private static TextChange Insertion(int offset, string text) => new(new TextSpan(offset, 0), text);

    private static TextChange Deletion(int start, int end) => new(TextSpan.FromBounds(start, end), "");

    [GeneratedRegex(@"^(?>\s|<!--.*?-->)*(?<value>.*?)(?>\s|<!--.*?-->)*\z", RegexOptions.Singleline)]
    private static partial Regex Padded();
}
