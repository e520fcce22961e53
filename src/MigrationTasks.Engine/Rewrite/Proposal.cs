using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Engine.Bind;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Editing;

namespace MigrationTasks.Engine.Rewrite;

/// <summary>What the rules would do to the whole solution, one answer for each site, not yet verified.</summary>
/// <param name="Projects">The projects to verify, with the variants for inactive branches.</param>
/// <param name="Changes">In the order of their rules.</param>
/// <param name="Findings">What is left to a person.</param>
/// <param name="VanishedUsings">For each file, the directives that name what the new library lacks.</param>
internal sealed record Proposal(
    IReadOnlyList<BoundProject> Projects,
    IReadOnlyList<Change> Changes,
    IReadOnlyList<PlacedFinding> Findings,
    ILookup<string, string> VanishedUsings);

/// <summary>A finding with the place in the old source where its TODO comment belongs; no path if it gets none.</summary>
internal sealed record PlacedFinding(Finding Finding, string? Path = null, int Position = 0)
{
    /// <summary>The expression that it is about, if any.</summary>
    public TextSpan? Expression { get; private init; }

    public static PlacedFinding At(SyntaxNode site, Finding finding) =>
        new(finding, site.SyntaxTree.FilePath, site.SpanStart) { Expression = (site as ExpressionSyntax)?.Span };

    public static PlacedFinding At(Change change, DiagnosticCode code, string message) => At(
        change.Site, code.At(FileLocation.From(change.Site.GetLocation().GetMappedLineSpan()), message) with { RuleId = change.Rule.Id, Link = change.Rule.Link });
}
