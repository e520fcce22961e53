using System.Xml;
using System.Xml.Linq;

namespace MigrationTasks.Engine.Packages.ProjectFiles;

/// <summary>How a build file is laid out: its indentation, blank lines and comments.</summary>
internal static class XmlLayout
{
    /// <summary>The white space before a node that starts its line; null if something else does.</summary>
    public static string? Indent(this BuildFile file, XObject node)
    {
        var start = file.Span(node).Start;
        var before = file.Text[file.Line(file.LineOf(start)).Start..start];
        return string.IsNullOrWhiteSpace(before) ? before : null;
    }

    public static string IndentUnit(this BuildFile file) =>
        file.Root.Elements().Select(file.Indent).FirstOrDefault(indent => indent is { Length: > 0 }) ?? "  ";

    public static string EmptyTagEnd(this BuildFile file)
    {
        var hasEmptyTag = file.Text.Contains("/>", StringComparison.Ordinal);
        return hasEmptyTag && !file.Text.Contains(" />", StringComparison.Ordinal) ? "/>" : " />";
    }

    /// <summary>What sets a new sibling apart: a line of its own if the element starts one, else nothing.</summary>
    public static string Separator(this BuildFile file, XElement sibling) =>
        file.Indent(sibling) is { } indent ? file.NewLineAt(file.Span(sibling).End) + indent : "";

    public static bool FollowsBlankLine(this BuildFile file, XElement element)
    {
        var line = file.LineOf(file.Span(element).Start);
        return file.Indent(element) is not null && line > 1 && string.IsNullOrWhiteSpace(file.LineText(line - 1));
    }

    /// <summary>Whether a comment has the line above the element to itself, or ends the element's own.</summary>
    public static bool HasComment(this BuildFile file, XElement element) =>
        file.CommentAbove(element) is not null || (element.NextNode is XComment after && !file.StartsLine(after));

    public static XComment? CommentAbove(this BuildFile file, XElement element) =>
        element.PreviousNode is XComment above && file.StartsLine(above) ? above : null;

    /// <summary>Where the white space before an offset starts.</summary>
    public static int TrimmedBack(this BuildFile file, int offset) => file.Text.AsSpan(0, offset).TrimEnd().Length;

    private static bool StartsLine(this BuildFile file, IXmlLineInfo comment) =>
        file.LineText(comment.LineNumber - 1).TrimStart().StartsWith("<!--", StringComparison.Ordinal);
}
