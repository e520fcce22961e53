using Microsoft.CodeAnalysis;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Hosting;

/// <summary>One file as one rule sees it, and where that rule puts its results.</summary>
internal sealed class SourceFile(RuleScope scope, FileRun run)
{
    private readonly StateBag state = new();

    public RuleScope Scope { get; } = scope;

    /// <summary>Bound against the old references.</summary>
    public SemanticModel Model => run.Model;

    public CodeStyle Style => run.Style;

    public TypeNames TypeNames => run.TypeNames;

    public FreshNames Names => run.Names;

    public Analyses Analyses => Scope.Context.Analyses;

    /// <summary>What this rule keeps about this file from one callback to the next.</summary>
    public T State<T>()
        where T : class, new() => state.Get<T>();

    /// <summary>What a helper that several rules use keeps about this file.</summary>
    public T SharedState<T>()
        where T : class, new() => run.SharedState.Get<T>();

    /// <summary>Starts a set of edits that stand or fall together.</summary>
    /// <param name="site">The code that makes them necessary; messages point here.</param>
    /// <param name="reason">Why, in a sentence. The recipe's own reason wins.</param>
    public Change Change(SyntaxNode site, string reason)
    {
        var change = new Change(Scope.Rule, site, Scope.Rule.Reason ?? reason, Style, TypeNames);
        run.Results.Changes.Add(change);
        return change;
    }

    /// <summary>
    /// Leaves a site to a person. A warning also becomes a TODO comment, so its message is short and says what to do.
    /// </summary>
    public void Report(DiagnosticCode code, SyntaxNode site, string message) =>
        run.Results.Findings.Add(At(code, site, message));

    /// <summary>The same, unless another rule rewrites the site's name or reports the site.</summary>
    public void ReportUnlessHandled(DiagnosticCode code, SyntaxNode site, string message) =>
        run.Results.Findings.Add(At(code, site, message) with { IsFallback = true });

    /// <summary>
    /// Calls back once the other rules are done with the file, for a rule that takes what they leave. What is asked
    /// for in such a callback runs after all that was asked for before.
    /// </summary>
    public void AfterOtherRules(SyntaxNode site, Action<IOtherRules> action) => run.Defer(Scope, site, action);

    /// <summary>Says something about the whole solution. Equal notes are given once.</summary>
    public void Note(DiagnosticCode code, string message) => run.Results.Notes.Add(Describe(code, null, message));

    private SiteFinding At(DiagnosticCode code, SyntaxNode site, string message) =>
        new(site, Describe(code, FileLocation.From(site.GetLocation().GetMappedLineSpan()), message));

    private Finding Describe(DiagnosticCode code, FileLocation? location, string message) =>
        code.At(location, message) with { RuleId = Scope.Rule.Id, Link = Scope.Rule.Link };
}
