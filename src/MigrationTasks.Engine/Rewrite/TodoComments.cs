using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Engine.Rewrite;

/// <summary>A finding, at a position of the file that is to take its comment.</summary>
internal sealed record Todo(int Position, Finding Finding);

/// <summary>A comment to insert, with the finding that it stands for.</summary>
internal sealed record TodoComment(TextChange Insertion, Finding Finding);

/// <summary>Puts one comment above each line that is left to a person.</summary>
internal static class TodoComments
{
    /// <summary>Gives the comments that the file lacks.</summary>
    public static List<TodoComment> For(SyntaxTree tree, IEnumerable<Todo> todos)
    {
        var comments = new List<TodoComment>();
        var seen = new HashSet<(int Line, DiagnosticCode Code, string? RuleId)>();
        foreach (var (position, finding) in todos)
        {
            var line = LineThatTakesAComment(tree, position);
            if (seen.Add((line.LineNumber, finding.Code, finding.RuleId)) && !HasComment(line, finding))
            {
                comments.Add(new(Insertion(tree.GetText(), line.Start, finding), finding));
            }
        }

        return comments;
    }

    private static string Tag(Finding finding) => $"// TODO({finding.Code.Id}):";

    private static TextChange Insertion(SourceText text, int lineStart, Finding finding)
    {
        var message = finding.Message.ReplaceLineEndings(" ").Trim();
        var comment = $"{text.Indentation(lineStart)}{Tag(finding)} {message}{text.NewLine(lineStart)}";
        return new(new TextSpan(lineStart, 0), comment);
    }

    private static bool HasComment(TextLine line, Finding finding) =>
        CommentsAbove(line).Any(comment => comment.StartsWith(Tag(finding), StringComparison.Ordinal));

    private static IEnumerable<string> CommentsAbove(TextLine line) => Enumerable.Range(1, line.LineNumber)
        .Select(distance => line.Text!.Lines[line.LineNumber - distance].ToString().TrimStart())
        .TakeWhile(above => above.StartsWith("//", StringComparison.Ordinal));

    /// <summary>A line that starts inside a string or a comment would take the comment as its content.</summary>
    private static TextLine LineThatTakesAComment(SyntaxTree tree, int position)
    {
        var root = tree.GetRoot();
        var lines = tree.GetText().Lines;
        var line = lines.GetLineFromPosition(position);
        while (StartOfTextAround(line.Start, root) is { } start)
        {
            line = lines.GetLineFromPosition(start);
        }

        return line;
    }

    /// <summary>Where the token, comment or interpolated string starts that a position is inside, if any.</summary>
    private static int? StartOfTextAround(int position, SyntaxNode root)
    {
        var token = root.FindToken(position);
        var strings = token.Parent!.AncestorsAndSelf().OfType<InterpolatedStringExpressionSyntax>();
        List<TextSpan> spans = [token.Span, .. strings.Select(node => node.Span)];
        var trivia = root.FindTrivia(position);
        if (!trivia.IsKind(SyntaxKind.DisabledTextTrivia))
        {
            spans.Add(trivia.FullSpan);
        }

        return spans.Where(span => span.Start < position && position < span.End).Min(span => (int?)span.Start);
    }
}
