using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Recipes;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Hosting;

/// <summary>One recipe on one project and target framework.</summary>
/// <param name="Recipe">The recipe.</param>
/// <param name="Old">The source with the old references. Rules match on this one.</param>
/// <param name="New">The same, unedited source with the new references.</param>
/// <param name="Stage">Where the project stands.</param>
internal sealed record RuleContext(Recipe Recipe, Compilation Old, Compilation New, MigrationStage Stage)
{
    public ApiDifference Api { get; } = new(Recipe, Old, New);

    public Imports Imports => field ??= new(Api, Old);

    /// <summary>The old compilations of the solution's other projects, for what is set in one and matters in another.</summary>
    public IReadOnlyList<Compilation> OtherProjects { get; init; } = [];

    public SolutionSource Solution => field ??= new([Old, .. OtherProjects]);
}

/// <summary>What a rule sees while it binds. Callbacks run for several files at once; one that throws loses only its own site.</summary>
internal sealed class RuleScope(Rule rule, RuleContext context)
{
    public Rule Rule { get; } = rule;

    public RuleContext Context { get; } = context;

    public Compilation Old => Context.Old;

    public Compilation New => Context.New;

    public ApiDifference Api => Context.Api;

    public MigrationStage Stage => Context.Stage;

    internal List<(Type Type, Action<IOperation, SourceFile> Action)> OperationCallbacks { get; } = [];

    internal List<(Type Type, Action<SyntaxNode, SourceFile> Action)> NodeCallbacks { get; } = [];

    /// <summary>Resolves old symbols that the rule names.</summary>
    public SymbolSet Resolve(params IEnumerable<SymbolName> names) => new(names, Old);

    /// <summary>Calls back for each such operation, implicit ones too, parents before their children.</summary>
    public void OnOperation<T>(Action<T, SourceFile> action)
        where T : IOperation => OperationCallbacks.Add((typeof(T), (operation, file) => action((T)operation, file)));

    /// <summary>Calls back for each such node, also in documentation comments. <c>CompilationUnitSyntax</c> gives a whole file.</summary>
    public void OnNode<T>(Action<T, SourceFile> action)
        where T : CSharpSyntaxNode => NodeCallbacks.Add((typeof(T), (node, file) => action((T)node, file)));
}
