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
        var (first, last) = (file.LineOf(span.Start), file.LineOf(span.End));
        var hasOwnLine = first > 0 && file.Indent(node) is not null && file.Text.AsSpan(span.End..file.Line(last).End).IsWhiteSpace();
        return hasOwnLine ? new(TextSpan.FromBounds(file.Line(first - 1).End, file.Line(last).End), "")
            : new(TextSpan.FromBounds(node is XAttribute ? file.TrimmedBack(span.Start) : span.Start, span.End), "");
    }

    /// <summary>Removes items, and the groups that this leaves empty.</summary>
    public static IEnumerable<TextChange> RemoveItems(this BuildFile file, IEnumerable<XElement> items) => items.Distinct()
        .GroupBy(item => item.Parent!)
        .SelectMany(group => group.Key.Nodes().Count() == group.Count() ? [file.RemoveGroup(group.Key)] : group.Select(file.Remove));

    /// <summary>Removes metadata; an item that loses its only child becomes an empty tag.</summary>
    public static TextChange RemoveMetadata(this BuildFile file, XObject metadata) =>
        metadata is XElement { Parent: { } item } && item.Nodes().Count() == 1
            ? new(TextSpan.FromBounds(file.TrimmedBack(file.Inside(item).Start - 1), file.Span(item).End), file.EmptyTagEnd())
            : file.Remove(metadata);

    public static IEnumerable<TextChange> Rename(this BuildFile file, XObject metadata, string name)
    {
        if (metadata is XAttribute attribute)
        {
            return [new(new TextSpan(file.Span(attribute).Start, attribute.Name.LocalName.Length), name)];
        }

        var length = ((XElement)metadata).Name.LocalName.Length;
        return [new(new TextSpan(file.Span(metadata).Start + "<".Length, length), name), new(new TextSpan(file.Inside(metadata).End + "</".Length, length), name)];
    }

    /// <summary>An element's text with changes that lie inside it.</summary>
    public static string Copy(this BuildFile file, XElement element, IEnumerable<TextChange> changes)
    {
        var span = file.Span(element);
        return changes.OrderByDescending(change => change.Span.Start).Aggregate(file.Slice(span),
            (text, change) => text.Remove(change.Span.Start - span.Start, change.Span.Length).Insert(change.Span.Start - span.Start, change.NewText!));
    }

    /// <summary>Inserts after an element and the comment that ends its line.</summary>
    public static TextChange InsertAfter(this BuildFile file, XElement sibling, string text)
    {
        var end = file.Span(sibling).End;
        var lineEnd = file.Line(file.LineOf(end)).End;
        var place = Padded().Match(file.Text[end..lineEnd]).Groups["value"].Length == 0 ? lineEnd : end;
        return new(new TextSpan(place, 0), file.Separator(sibling) + text);
    }

    /// <summary>Inserts between an element and whatever follows it.</summary>
    public static TextChange InsertBeside(this BuildFile file, XElement sibling, string text) =>
        new(new TextSpan(file.Span(sibling).End, 0), file.Separator(sibling) + text);

    /// <summary>Whether a comment has the line above the element to itself, or ends the element's own.</summary>
    public static bool HasComment(this BuildFile file, XElement element) =>
        (element.PreviousNode is XComment above && file.StartsLine(above)) || (element.NextNode is XComment after && !file.StartsLine(after));

    /// <summary>Inserts before an element and the comment above it.</summary>
    public static TextChange InsertBefore(this BuildFile file, XElement sibling, string text)
    {
        if (file.Indent(sibling) is not { } indent)
        {
            return new(new TextSpan(file.Span(sibling).Start, 0), text);
        }

        IXmlLineInfo first = sibling.PreviousNode is XComment above && file.StartsLine(above) ? above : sibling;
        var place = file.Line(first.LineNumber - 2).End;
        return new(new TextSpan(place, 0), file.NewLineAt(place) + indent + text);
    }

    /// <summary>The white space before a node that starts its line; null if something else does.</summary>
    public static string? Indent(this BuildFile file, XObject node)
    {
        var start = file.Span(node).Start;
        var before = file.Text[file.Line(file.LineOf(start)).Start..start];
        return string.IsNullOrWhiteSpace(before) ? before : null;
    }

    public static string IndentUnit(this BuildFile file) =>
        file.Root.Elements().Select(file.Indent).FirstOrDefault(indent => indent is { Length: > 0 }) ?? "  ";

    public static string EmptyTagEnd(this BuildFile file) =>
        file.Text.Contains("/>", StringComparison.Ordinal) && !file.Text.Contains(" />", StringComparison.Ordinal) ? "/>" : " />";

    public static bool FollowsBlankLine(this BuildFile file, XElement element) =>
        file.Indent(element) is not null && file.LineOf(file.Span(element).Start) is > 1 and var line && string.IsNullOrWhiteSpace(file.Slice(file.Line(line - 1)));

    private static TextChange RemoveGroup(this BuildFile file, XElement group)
    {
        var span = file.Remove(group).Span;
        var line = file.LineOf(file.Span(group).Start);
        return new(file.FollowsBlankLine(group) && file.LineOf(span.Start) < line ? TextSpan.FromBounds(file.Line(line - 2).End, span.End) : span, "");
    }

    private static bool StartsLine(this BuildFile file, IXmlLineInfo comment) =>
        file.Slice(file.Line(comment.LineNumber - 1)).TrimStart().StartsWith("<!--", StringComparison.Ordinal);

    private static string Separator(this BuildFile file, XElement sibling) =>
        file.Indent(sibling) is { } indent ? file.NewLineAt(file.Span(sibling).End) + indent : "";

    private static int TrimmedBack(this BuildFile file, int offset) => file.Text.AsSpan(0, offset).TrimEnd().Length;

    [GeneratedRegex(@"^(?>\s|<!--.*?-->)*(?<value>.*?)(?>\s|<!--.*?-->)*\z", RegexOptions.Singleline)]
    private static partial Regex Padded();
}
