using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Engine.Files;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Pipeline.Review;

/// <summary>A <c>TODO(MIGnnnn)</c> comment.</summary>
/// <param name="Code">The code of the finding that it stands for.</param>
/// <param name="Text">From the word TODO to the end of the comment's line.</param>
/// <param name="Place">Where that text starts.</param>
/// <param name="CodeLine">The line that it speaks of.</param>
internal sealed record OpenTodo(string Code, string Text, FileLocation Place, int CodeLine);

/// <summary>The comments of one file, in any language, that speak to the migration. Lines count from one.</summary>
internal sealed partial class FileComments
{
    private static readonly string[] Openers = ["//", "/*", "@*", "(*", "<!--", "'", "#"];
    private static readonly string[] Closers = ["*/", "*@", "*)", "-->"];

    private readonly string path;
    private readonly SourceText text;
    private readonly Lazy<SyntaxNode> root;
    private readonly HashSet<int> marked = [];
    private readonly List<OpenTodo> todos = [];

    public FileComments(string path, string content)
    {
        this.path = path;
        text = SourceText.From(content);
        root = new(() => CSharpSyntaxTree.ParseText(text).GetRoot());
        marked.UnionWith(Marker().Matches(content).Where(IsInComment).Select(match => LineOf(match.Index)));
        todos.AddRange(Todo().Matches(content).Where(IsInComment).Select(ToTodo));
    }

    public IReadOnlyList<OpenTodo> Todos => todos;

    /// <summary>How many lines have a <c>migration-ignore</c>.</summary>
    public int IgnoreCount => marked.Count;

    /// <summary>A file that cannot be read has none; if it matters to the migration, that has said so.</summary>
    public static FileComments Read(string path)
    {
        try
        {
            var content = TextFile.Read(path).Text;
            return new(path, Marker().IsMatch(content) || Todo().IsMatch(content) ? content : "");
        }
        catch (MigrationException)
        {
            return new(path, "");
        }
    }

    /// <summary>Whether the marker is on the line, or alone above it or above its TODO comments.</summary>
    public bool Ignores(int line)
    {
        if (marked.Contains(line))
        {
            return true;
        }

        for (var above = line - 1; IsCommentLine(above); above--)
        {
            if (marked.Contains(above))
            {
                return true;
            }

            if (!todos.Exists(todo => todo.Place.Line == above))
            {
                return false;
            }
        }

        return false;
    }

    private OpenTodo ToTodo(Match match)
    {
        var position = text.Lines.GetLinePosition(match.Index);
        var line = position.Line + 1;
        var codeLine = line;
        while (IsCommentLine(codeLine))
        {
            codeLine++;
        }

        var words = Closers.Aggregate(match.Value, (rest, closer) => rest.Split(closer)[0]).TrimEnd();
        return new(match.Groups["code"].Value, words, new(path, line, position.Character + 1), codeLine);
    }

    private int LineOf(int position) => text.Lines.IndexOf(position) + 1;

    private bool IsCommentLine(int line)
    {
        if (line < 1 || line > text.Lines.Count)
        {
            return false;
        }

        var content = text.Lines[line - 1].ToString().TrimStart();
        return Openers.Any(opener => content.StartsWith(opener, StringComparison.Ordinal));
    }

    /// <summary>Only C# is parsed. An inactive branch counts, as another configuration compiles it.</summary>
    private bool IsInComment(Match match)
    {
        if (!path.EndsWith(".cs", StringComparison.OrdinalIgnoreCase))
        {
            return true;
        }

        return !root.Value.FindToken(match.Index).Span.Contains(match.Index);
    }

    [GeneratedRegex("migration-ignore")]
    private static partial Regex Marker();

    [GeneratedRegex(@"TODO\((?<code>MIG\d{4})\)[^\r\n]*")]
    private static partial Regex Todo();
}
