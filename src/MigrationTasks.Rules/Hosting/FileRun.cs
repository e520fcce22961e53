using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Hosting;

/// <summary>One file while the rules work on it: what they share, and what they have made so far.</summary>
internal sealed class FileRun(
    RuleContext context, SemanticModel model, LanguageVersion language, CancellationToken cancellation)
{
    private readonly Dictionary<RuleScope, SourceFile> views = [];
    private readonly Queue<(Callback<IOtherRules> Callback, SyntaxNode Site)> deferred = new();

    public SemanticModel Model { get; } = model;

    public CodeStyle Style { get; } = new(model, language);

    public TypeNames TypeNames { get; } = new(model, context.Api, context.Imports, context.Solution);

    public FreshNames Names { get; } = new(model);

    public StateBag SharedState { get; } = new();

    public FileResults Results { get; } = new();

    public void Call<TSubject>(Callback<TSubject>[] callbacks, TSubject subject, SyntaxNode site)
    {
        foreach (var callback in callbacks)
        {
            cancellation.ThrowIfCancellationRequested();
            var file = ViewOf(callback.Scope);
            var changesBefore = Results.Changes.Count;
            try
            {
                callback.Action(subject, file);
            }
            catch (Exception error) when (RuleRunner.IsRuleFault(error))
            {
                Results.Changes.RemoveRange(changesBefore, Results.Changes.Count - changesBefore);
                var message = $"Rule '{file.Scope.Rule.Id}' failed here ({error.Message}). Check this code by hand.";
                file.Report(SourceCodes.RuleFailed, site, message);
            }
        }
    }

    public void Defer(RuleScope scope, SyntaxNode site, Action<IOtherRules> action) =>
        deferred.Enqueue((new(scope, typeof(IOtherRules), (others, _) => action(others)), site));

    /// <summary>Runs what waited for the other rules, and settles which results stand.</summary>
    public FileResults Finish()
    {
        Results.DropOutranked();
        while (deferred.Count > 0)
        {
            var (callback, site) = deferred.Dequeue();
            Call([callback], Results, site);
        }

        Results.Settle(context.Stage);
        return Results;
    }

    private SourceFile ViewOf(RuleScope scope)
    {
        if (!views.TryGetValue(scope, out var view))
        {
            view = new(scope, this);
            views[scope] = view;
        }

        return view;
    }
}
