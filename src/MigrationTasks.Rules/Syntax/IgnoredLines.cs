using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace MigrationTasks.Rules.Syntax;

/// <summary>A <c>// migration-ignore</c> comment excludes its line, or the next one if it stands alone.</summary>
internal static class IgnoredLines
{
    private const string Marker = "migration-ignore";

    public static bool Covers(SyntaxNode site)
    {
        var tree = site.SyntaxTree;
        var lines = tree.GetText().Lines;
        var first = lines.IndexOf(site.SpanStart);
        var last = site is MemberAccessExpressionSyntax access ? lines.IndexOf(access.Name.SpanStart) : first;
        return Covers(tree, lines[first]) || (last != first && Covers(tree, lines[last]));
    }

    private static bool Covers(SyntaxTree tree, TextLine line)
    {
        if (HasMarker(tree, line))
        {
            return true;
        }

        if (line.LineNumber == 0)
        {
            return false;
        }

        var above = line.Text!.Lines[line.LineNumber - 1];
        return above.ToString().TrimStart().StartsWith("//", StringComparison.Ordinal) && HasMarker(tree, above);
    }

    private static bool HasMarker(SyntaxTree tree, TextLine line)
    {
        var column = line.ToString().LastIndexOf(Marker, StringComparison.Ordinal);
        return column >= 0 && tree.GetRoot().FindTrivia(line.Start + column).IsComment();
    }
}
