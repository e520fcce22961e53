using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace MigrationTasks.Analyzer;

/// <summary>Flags the comments that a migration left for a person.</summary>
internal static class TodoCheck
{
    public static readonly DiagnosticDescriptor Descriptor = AnalyzerCodes.OpenTodo.Describe();

    private const string Start = "// TODO(MIG";

    public static void Warn(SemanticModelAnalysisContext file) => Run(file, DiagnosticSeverity.Warning);

    /// <summary>For a migration between versions of one package, after which a build is as quiet as before.</summary>
    public static void Suggest(SemanticModelAnalysisContext file) => Run(file, DiagnosticSeverity.Info);

    public static bool StandsAbove(SyntaxNode site)
    {
        var lines = site.SyntaxTree.GetText().Lines;
        return lines.IndexOf(site.SpanStart) is > 0 and var line && lines[line - 1].ToString().Contains(Start);
    }

    private static void Run(SemanticModelAnalysisContext file, DiagnosticSeverity severity)
    {
        var tree = file.SemanticModel.SyntaxTree;
        var text = tree.GetText(file.CancellationToken).ToString();
        for (var at = text.IndexOf(Start, StringComparison.Ordinal); at >= 0; at = text.IndexOf(Start, at + 1, StringComparison.Ordinal))
        {
            if (tree.GetRoot(file.CancellationToken).FindTrivia(at) is var comment && comment.IsKind(SyntaxKind.SingleLineCommentTrivia) && comment.SpanStart == at)
            {
                file.ReportDiagnostic(Diagnostic.Create(Descriptor, comment.GetLocation(), severity, null, null, comment.ToString().TrimStart('/', ' ')));
            }
        }
    }
}
