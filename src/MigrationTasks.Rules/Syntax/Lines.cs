using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace MigrationTasks.Rules.Syntax;

/// <summary>Reads the layout around a place in a file.</summary>
internal static class Lines
{
    public static string Indentation(this SyntaxNode node) => node.GetFirstToken().Indentation();

    public static string Indentation(this SyntaxToken token) =>
        token.SyntaxTree!.GetText().Indentation(token.SpanStart);

    /// <summary>The white space that the line of this position starts with.</summary>
    public static string Indentation(this SourceText text, int position)
    {
        var line = text.Lines.GetLineFromPosition(position).ToString();
        return line.Substring(0, line.Length - line.TrimStart(' ', '\t').Length);
    }

    public static bool StartsLine(this SyntaxToken token) => token.SyntaxTree!.GetText().StartsLine(token.SpanStart);

    public static bool StartsLine(this SourceText text, int position) =>
        text.IsBlank(text.Lines.GetLineFromPosition(position).Start, position);

    public static string NewLine(this SyntaxNode node) => node.SyntaxTree.GetText().NewLine(node.SpanStart);

    /// <summary>The line end in use at this position; a file may mix them.</summary>
    public static string NewLine(this SourceText text, int position)
    {
        var line = text.Lines.GetLineFromPosition(position);
        if (line.End == line.EndIncludingLineBreak && line.LineNumber > 0)
        {
            line = text.Lines[line.LineNumber - 1];
        }

        var end = text.Between(line.End, line.EndIncludingLineBreak);
        return end is "\r\n" or "\r" ? end : "\n";
    }

    /// <summary>
    /// What to remove to be rid of a span: its whole lines if nothing else is on them, else it and the space beside it.
    /// </summary>
    public static TextSpan WithOwnSpace(this SourceText text, TextSpan span)
    {
        var last = text.Lines.GetLineFromPosition(span.End);
        var after = text.Between(span.End, last.End);
        if (!string.IsNullOrWhiteSpace(after))
        {
            return TextSpan.FromBounds(span.Start, last.End - after.TrimStart().Length);
        }

        var first = text.Lines.GetLineFromPosition(span.Start);
        var before = text.Between(first.Start, span.Start).TrimEnd();
        return TextSpan.FromBounds(first.Start + before.Length, before == "" ? last.EndIncludingLineBreak : span.End);
    }

    /// <summary>
    /// Widens whole lines that are removed by a blank line that would be left beside another, a brace or the file's
    /// start.
    /// </summary>
    public static TextSpan WithSpareBlankLine(this SourceText text, TextSpan lines)
    {
        var first = text.Lines.GetLineFromPosition(lines.Start);
        var next = text.Lines.GetLineFromPosition(lines.End);
        if (first.Start != lines.Start || next.Start != lines.End)
        {
            return lines;
        }

        var previous = text.Lines[Math.Max(first.LineNumber - 1, 0)];
        var above = first.LineNumber == 0 ? "" : previous.ToString().Trim();
        var below = next.ToString().Trim();
        return (above, below) switch
        {
            ("" or [.., '{'], "") => TextSpan.FromBounds(lines.Start, next.EndIncludingLineBreak),
            ("", ['}', ..]) => TextSpan.FromBounds(previous.Start, lines.End),
            _ => lines,
        };
    }

    public static bool IsBlank(this SourceText text, int start, int end) =>
        string.IsNullOrWhiteSpace(text.Between(start, end));

    private static string Between(this SourceText text, int start, int end) =>
        text.ToString(TextSpan.FromBounds(start, end));
}
