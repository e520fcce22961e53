using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Editing;

namespace MigrationTasks.Engine.Rewrite;

/// <summary>
/// A finding with the place in the old source where its TODO comment belongs; no path if it gets none.
/// </summary>
internal sealed record PlacedFinding(Finding Finding, string? Path = null, int Position = 0)
{
    /// <summary>The expression that it is about, if any.</summary>
    public TextSpan? Expression { get; private init; }

    public static PlacedFinding At(SyntaxNode site, Finding finding) =>
        new(finding, site.SyntaxTree.FilePath, site.SpanStart) { Expression = (site as ExpressionSyntax)?.Span };

    /// <summary>Leaves a change to a person: its reason, and then the advice.</summary>
    public static PlacedFinding InsteadOf(Change change, DiagnosticCode code, string advice)
    {
        var location = FileLocation.From(change.Site.GetLocation().GetMappedLineSpan());
        var finding = code.At(location, $"{change.Reason} {advice}");
        return At(change.Site, finding with { RuleId = change.Rule.Id, Link = change.Rule.Link });
    }
}
