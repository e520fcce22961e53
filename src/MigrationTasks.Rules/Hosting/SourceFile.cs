using Microsoft.CodeAnalysis;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Hosting;

/// <summary>One file as one rule sees it, and where that rule puts its results.</summary>
internal sealed class SourceFile(RuleScope scope, SemanticModel model, CodeStyle style, FileResults results)
{
    private TypeNames? typeNames;

    public RuleScope Scope { get; } = scope;

    /// <summary>Bound against the old references.</summary>
    public SemanticModel Model { get; } = model;

    public CodeStyle Style { get; } = style;

    public TypeNames TypeNames => typeNames ??= new(Model, Scope.Context);

    /// <summary>Starts a set of edits that stand or fall together.</summary>
    /// <param name="site">The code that makes them necessary; messages point here.</param>
    /// <param name="reason">Why, in a sentence. The recipe's own reason wins.</param>
    public Change Change(SyntaxNode site, string reason)
    {
        var change = new Change(this, site, Scope.Rule.Reason ?? reason);
        results.Changes.Add(change);
        return change;
    }

    /// <summary>Leaves a site to a person. A warning also becomes a TODO comment, so its message is short and says what to do.</summary>
    public void Report(DiagnosticCode code, SyntaxNode site, string message) => results.Findings.Add(At(code, site, message));

    /// <summary>The same, unless another rule rewrites the site's name or reports the site.</summary>
    public void ReportUnlessHandled(DiagnosticCode code, SyntaxNode site, string message) => results.Findings.Add(At(code, site, message) with { IsFallback = true });

    /// <summary>Calls back once the other rules are done with the file, for a rule that takes what they leave.</summary>
    public void AfterOtherRules(SyntaxNode site, Action<FileResults> action) => results.Deferred.Add((Scope, site, action));

    /// <summary>Says something about the whole solution. Equal notes are given once.</summary>
    public void Note(DiagnosticCode code, string message) => results.Notes.Add(Describe(code, null, message));

    private SiteFinding At(DiagnosticCode code, SyntaxNode site, string message) =>
        new(site, Describe(code, FileLocation.From(site.GetLocation().GetMappedLineSpan()), message));

    private Finding Describe(DiagnosticCode code, FileLocation? location, string message) =>
        code.At(location, message) with { RuleId = Scope.Rule.Id, Link = Scope.Rule.Link };
}
