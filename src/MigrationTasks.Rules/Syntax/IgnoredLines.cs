using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MigrationTasks.Rules.Syntax;

/// <summary>A <c>// migration-ignore</c> comment excludes its line, or the next one if it stands alone.</summary>
internal static class IgnoredLines
{
    private const string Marker = "migration-ignore";

    public static bool Covers(SyntaxNode site)
    {
        var lines = site.SyntaxTree.GetText().Lines;
        var first = lines.IndexOf(site.SpanStart);
        var last = site is MemberAccessExpressionSyntax access ? lines.IndexOf(access.Name.SpanStart) : first;
        return Covers(first) || (last != first && Covers(last));

        bool Covers(int line) => HasMarker(line) || (line > 0 && lines[line - 1].ToString().TrimStart().StartsWith("//", StringComparison.Ordinal) && HasMarker(line - 1));

        bool HasMarker(int line)
        {
            var column = lines[line].ToString().LastIndexOf(Marker, StringComparison.Ordinal);
            return column >= 0 && site.SyntaxTree.GetRoot().FindTrivia(lines[line].Start + column).Kind()
                is SyntaxKind.SingleLineCommentTrivia or SyntaxKind.MultiLineCommentTrivia;
        }
    }
}
