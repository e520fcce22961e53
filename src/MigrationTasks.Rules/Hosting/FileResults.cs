using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Hosting;

internal sealed record SiteFinding(SyntaxNode Site, Finding Finding)
{
    /// <summary>Whether it is given only where no rule has a better answer.</summary>
    public bool IsFallback { get; init; }
}

/// <summary>All that a rule can learn of the other rules' results. It cannot change them.</summary>
internal interface IOtherRules
{
    /// <summary>Whether a finding points at the site's name.</summary>
    bool IsReported(SyntaxNode site);

    /// <summary>Whether an edit replaces the site's name.</summary>
    bool IsRewritten(SyntaxNode site);
}

/// <summary>What all rules made of one file. This is the one place that settles which of their results stand.</summary>
internal sealed class FileResults : IOtherRules
{
    public List<Change> Changes { get; } = [];

    public List<SiteFinding> Findings { get; } = [];

    public List<Finding> Notes { get; } = [];

    public bool IsReported(SyntaxNode site) => Findings.Exists(finding => NameOf(finding.Site) == NameOf(site));

    public bool IsRewritten(SyntaxNode site)
    {
        var name = NameOf(site).Span;
        var isCall = site is InvocationExpressionSyntax or ObjectCreationExpressionSyntax;
        return Changes.Where(change => !(isCall && change.IsRename))
            .SelectMany(change => change.Edits)
            .Any(edit => edit.Path == site.SyntaxTree.FilePath && edit.Replaces(name));
    }

    /// <summary>Drops the changes that give way to an exclusive one.</summary>
    public void DropOutranked()
    {
        var owned = new HashSet<SyntaxNode>(Changes.Where(change => change.IsExclusive).Select(change => change.Site));
        Changes.RemoveAll(change => !change.IsExclusive && owned.Contains(change.Site));
    }

    /// <summary>Drops what the user excluded, what the stage does not do, and fallbacks that are not needed.</summary>
    public void Settle(MigrationStage stage)
    {
        Changes.RemoveAll(change => IgnoredLines.Covers(change.Site));

        var reported = new HashSet<SyntaxNode>(Findings.Where(found => !found.IsFallback).Select(found => found.Site));
        Findings.RemoveAll(found => IgnoredLines.Covers(found.Site));
        Findings.RemoveAll(found => found.IsFallback && (reported.Contains(found.Site) || IsRewritten(found.Site)));

        // The project stays on the old library, where nothing has changed yet.
        if (stage == MigrationStage.Prepare)
        {
            Changes.RemoveAll(change => !change.IsHarmlessOnOld);
            Findings.RemoveAll(found => found.Finding.Code != SourceCodes.RuleFailed);
            Notes.Clear();
        }
    }

    private static SyntaxToken NameOf(SyntaxNode site) => site switch
    {
        InvocationExpressionSyntax call => NameOf(call.Expression),
        ObjectCreationExpressionSyntax creation => NameOf(creation.Type),
        MemberAccessExpressionSyntax access => NameOf(access.Name),
        MemberBindingExpressionSyntax binding => NameOf(binding.Name),
        AssignmentExpressionSyntax assignment => NameOf(assignment.Left),
        QualifiedNameSyntax qualified => NameOf(qualified.Right),
        _ => site.GetFirstToken(),
    };
}
