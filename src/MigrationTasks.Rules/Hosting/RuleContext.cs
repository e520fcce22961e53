using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Hosting;

/// <summary>One project for one target framework, before any edit.</summary>
/// <param name="Old">The source with the old references. Rules match on this one.</param>
/// <param name="New">The same source with the new references.</param>
/// <param name="Stage">Where the project stands.</param>
internal sealed record ProjectSides(Compilation Old, Compilation New, MigrationStage Stage);

/// <summary>One recipe on one project: what all its rules share there.</summary>
internal sealed class RuleContext
{
    private readonly IReadOnlyList<Fact> facts;
    private readonly ConcurrentDictionary<Fact, Lazy<object?>> factValues = new();
    private readonly ConcurrentDictionary<Type, Lazy<object>> shared = new();

    public RuleContext(IRecipe recipe, ProjectSides project, SolutionIndex solution, IReadOnlyList<Fact> facts)
    {
        this.facts = facts;
        Recipe = recipe;
        Old = project.Old;
        New = project.New;
        Stage = project.Stage;
        Api = new(recipe, Facts<RenameTable>(), Old, New);
        Imports = new(Api, Old, [.. Facts<EditsImports>().Select(promise => promise.RuleId)]);
        Analyses = new(solution.SeenFrom(Old), Api);
        MockSetUps = new(recipe.FluentMocks);
    }

    public IRecipe Recipe { get; }

    public Compilation Old { get; }

    public Compilation New { get; }

    public MigrationStage Stage { get; }

    public ApiDifference Api { get; }

    public Imports Imports { get; }

    public Analyses Analyses { get; }

    public SolutionIndex Solution => Analyses.Solution;

    public MockSetUps MockSetUps { get; }

    /// <summary>The facts of one type that hold here, in the order of their rules.</summary>
    /// <param name="author">Only this rule's. Default: every rule's.</param>
    public IReadOnlyList<T> Facts<T>(Rule? author = null)
        where T : class
    {
        var wanted = facts.Where(fact => fact.Type == typeof(T) && (author is null || fact.Author == author));
        return [.. wanted.Select(ValueOf).OfType<T>()];
    }

    /// <summary>The project's one instance of a helper that several rules use.</summary>
    public T Shared<T>(Func<RuleContext, T> create)
        where T : class => (T)shared.GetOrAdd(typeof(T), _ => new(() => create(this))).Value;

    private object? ValueOf(Fact fact) => factValues.GetOrAdd(fact, _ => new(() => fact.ValueFor(this))).Value;
}
