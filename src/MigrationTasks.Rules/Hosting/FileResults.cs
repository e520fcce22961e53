using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Kinds.Renames;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Hosting;

internal sealed record SiteFinding(SyntaxNode Site, Finding Finding)
{
    /// <summary>Whether it is given only where no rule has a better answer.</summary>
    public bool IsFallback { get; init; }
}

/// <summary>What all rules made of one file.</summary>
internal sealed class FileResults
{
    public List<Change> Changes { get; } = [];

    public List<SiteFinding> Findings { get; } = [];

    public List<Finding> Notes { get; } = [];

    /// <summary>Work that waits for the other rules' results.</summary>
    public List<(RuleScope Scope, SyntaxNode Site, Action<FileResults> Action)> Deferred { get; } = [];

    /// <summary>Drops what the user excluded, and the fallbacks that another rule made needless.</summary>
    public void Settle()
    {
        Changes.RemoveAll(change => IgnoredLines.Covers(change.Site));
        var reported = new HashSet<SyntaxNode>(Findings.Where(finding => !finding.IsFallback).Select(finding => finding.Site));
        Findings.RemoveAll(finding => IgnoredLines.Covers(finding.Site) || (finding.IsFallback && (reported.Contains(finding.Site) || IsRewritten(finding.Site))));
    }

    private static SyntaxToken Name(SyntaxNode site) => site switch
    {
        InvocationExpressionSyntax call => Name(call.Expression),
        ObjectCreationExpressionSyntax creation => Name(creation.Type),
        MemberAccessExpressionSyntax access => Name(access.Name),
        MemberBindingExpressionSyntax binding => Name(binding.Name),
        AssignmentExpressionSyntax assignment => Name(assignment.Left),
        QualifiedNameSyntax qualified => Name(qualified.Right),
        _ => site.GetFirstToken(),
    };

    /// <summary>Whether a finding points at the site's name.</summary>
    public bool IsReported(SyntaxNode site) => Findings.Exists(finding => Name(finding.Site) == Name(site));

    /// <summary>Whether an edit replaces the site's name.</summary>
    public bool IsRewritten(SyntaxNode site)
    {
        var name = Name(site).Span;

        // A new name alone does not answer a finding about a whole call.
        var answers = Changes.Where(change => change.Rule is not RenameRule || site is not (InvocationExpressionSyntax or ObjectCreationExpressionSyntax));
        return answers.SelectMany(change => change.Edits).Any(edit => edit.Path == site.SyntaxTree.FilePath
            && edit.Span.Contains(name) && !edit.Pieces.OfType<SourcePiece>().Any(kept => kept.Span.Contains(name)));
    }
}
