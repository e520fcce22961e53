using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Analyzer;

/// <summary>Flags the comments that a migration left for a person.</summary>
internal static class TodoCheck
{
    public static readonly DiagnosticDescriptor Descriptor = SourceCodes.OpenTodo.Describe();

    private const string Start = "// TODO(MIG";

    public static void Warn(SemanticModelAnalysisContext file) => Run(file, DiagnosticSeverity.Warning);

    /// <summary>For a migration between versions of one package, after which a build is as quiet as before.</summary>
    public static void Suggest(SemanticModelAnalysisContext file) => Run(file, DiagnosticSeverity.Info);

    public static bool StandsAbove(SyntaxNode site)
    {
        var lines = site.SyntaxTree.GetText().Lines;
        var line = lines.IndexOf(site.SpanStart);
        return line > 0 && lines[line - 1].ToString().Contains(Start);
    }

    private static void Run(SemanticModelAnalysisContext file, DiagnosticSeverity severity)
    {
        foreach (var comment in Comments(file.SemanticModel.SyntaxTree, file.CancellationToken))
        {
            var message = comment.ToString().TrimStart('/', ' ');
            file.ReportDiagnostic(Diagnostic.Create(
                Descriptor, comment.GetLocation(), severity, additionalLocations: null, properties: null, message));
        }
    }

    /// <summary>Searching the text costs less than walking the tree.</summary>
    private static IEnumerable<SyntaxTrivia> Comments(SyntaxTree tree, CancellationToken cancellation)
    {
        var text = tree.GetText(cancellation).ToString();
        var position = text.IndexOf(Start, StringComparison.Ordinal);
        while (position >= 0)
        {
            var trivia = tree.GetRoot(cancellation).FindTrivia(position);
            if (trivia.IsKind(SyntaxKind.SingleLineCommentTrivia) && trivia.SpanStart == position)
            {
                yield return trivia;
            }

            position = text.IndexOf(Start, position + 1, StringComparison.Ordinal);
        }
    }
}
