using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Engine.Rewrite;

/// <summary>Puts one comment above each line that is left to a person.</summary>
internal static class TodoComments
{
    /// <summary>Gives the comments that the file lacks, each with the finding that it stands for.</summary>
    public static IEnumerable<(TextChange Comment, Finding Finding)> For(SyntaxTree tree, IEnumerable<(int Position, Finding Finding)> findings)
    {
        var text = tree.GetText();
        return findings.Select(entry => (Line: LineThatTakesAComment(tree, entry.Position), entry.Finding))
            .DistinctBy(entry => (entry.Line.LineNumber, entry.Finding.Code, entry.Finding.RuleId))
            .Where(entry => !CommentsAbove(entry.Line).Any(comment => comment.StartsWith(Tag(entry.Finding), StringComparison.Ordinal)))
            .Select(entry => (new TextChange(new(entry.Line.Start, 0), $"{text.Indentation(entry.Line.Start)}{Tag(entry.Finding)} {OneLine(entry.Finding.Message)}{text.NewLine(entry.Line.Start)}"), entry.Finding));
    }

    private static string Tag(Finding finding) => $"// TODO({finding.Code.Id}):";

    private static string OneLine(string message) => message.ReplaceLineEndings(" ").Trim();

    private static IEnumerable<string> CommentsAbove(TextLine line) => Enumerable.Range(1, line.LineNumber)
        .Select(distance => line.Text!.Lines[line.LineNumber - distance].ToString().TrimStart())
        .TakeWhile(above => above.StartsWith("//", StringComparison.Ordinal));

    /// <summary>A line that starts inside a string or a comment would take the comment as its content.</summary>
    private static TextLine LineThatTakesAComment(SyntaxTree tree, int position)
    {
        var root = tree.GetRoot();
        var line = tree.GetText().Lines.GetLineFromPosition(position);
        while (Enclosing(root, line.Start) is { } start)
        {
            line = tree.GetText().Lines.GetLineFromPosition(start);
        }

        return line;
    }

    private static int? Enclosing(SyntaxNode root, int position)
    {
        var token = root.FindToken(position);
        var trivia = root.FindTrivia(position);
        IEnumerable<TextSpan> spans =
        [
            token.Span,
            trivia.IsKind(SyntaxKind.DisabledTextTrivia) ? default : trivia.FullSpan,
            .. token.Parent!.AncestorsAndSelf().OfType<InterpolatedStringExpressionSyntax>().Select(node => node.Span),
        ];
        return spans.Where(span => span.Start < position && position < span.End).Select(span => (int?)span.Start).Min();
    }
}
