using Microsoft.CodeAnalysis;

namespace MigrationTasks.Rules.Hosting;

/// <summary>What the compiler says of the unedited source with the new references.</summary>
internal static class NewSide
{
    public static IEnumerable<Diagnostic> NewDiagnostics(this RuleScope scope, SyntaxNode site)
    {
        if (!scope.New.ContainsSyntaxTree(site.SyntaxTree))
        {
            return [];
        }

        var diagnostics = scope.New.GetSemanticModel(site.SyntaxTree).GetDiagnostics(site.Span);
        return diagnostics.Where(found => found.Location.SourceSpan.OverlapsWith(site.Span));
    }

    public static bool BreaksAt(this RuleScope scope, SyntaxNode site) =>
        scope.NewDiagnostics(site).Any(found => found.DefaultSeverity == DiagnosticSeverity.Error);
}
