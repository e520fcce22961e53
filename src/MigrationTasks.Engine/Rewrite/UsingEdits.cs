using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Engine.Rewrite;

/// <summary>Adds and removes <c>using</c> lines in a file's own order and place.</summary>
internal static class UsingEdits
{
    /// <param name="root">The file.</param>
    /// <param name="wanted">The namespaces to import, unless the file has them.</param>
    /// <param name="unwanted">The keys of the directives to remove, or not to add.</param>
    public static IEnumerable<TextChange> For(
        CompilationUnitSyntax root, IEnumerable<string> wanted, IReadOnlySet<string> unwanted)
    {
        var all = root.AllUsings().ToList();
        var unconditional = all.FindAll(directive => !directive.IsConditional());
        var missing = wanted.Except(unwanted).Except(unconditional.Select(UsingDirectives.Key));
        var insertions = new UsingInsertions(root, unconditional).For(missing);
        var removed = all.Where(directive => unwanted.Contains(directive.Key()));
        return insertions.Concat(Removals(root.SyntaxTree.GetText(), removed, insertions));
    }

    /// <summary>A blank line that would be left over goes too, unless another edit touches it.</summary>
    private static IEnumerable<TextChange> Removals(
        SourceText text, IEnumerable<UsingDirectiveSyntax> directives, List<TextChange> insertions)
    {
        var done = 0;
        foreach (var run in Runs(text, directives, insertions))
        {
            var wider = text.WithSpareBlankLine(run);
            var collides = wider.Start < done || insertions.Exists(insertion => wider.IntersectsWith(insertion.Span));
            var span = collides ? run : wider;
            done = span.End;
            yield return new(span, "");
        }
    }

    /// <summary>Joins the lines of neighbouring directives, unless something is inserted between them.</summary>
    private static List<TextSpan> Runs(
        SourceText text, IEnumerable<UsingDirectiveSyntax> directives, List<TextChange> insertions)
    {
        var runs = new List<TextSpan>();
        foreach (var span in directives.Select(directive => text.WithOwnSpace(directive.Span)))
        {
            var touchesLast = runs.Count > 0 && runs[^1].End >= span.Start;
            if (touchesLast && !insertions.Exists(insertion => insertion.Span.Start == span.Start))
            {
                runs[^1] = TextSpan.FromBounds(runs[^1].Start, span.End);
            }
            else
            {
                runs.Add(span);
            }
        }

        return runs;
    }
}
