using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Hosting;

/// <summary>What a rule wants called for each operation or node of one type.</summary>
internal sealed record Callback<TSubject>(RuleScope Scope, Type Type, Action<TSubject, SourceFile> Action);

/// <summary>
/// What a rule sees while it binds. Callbacks run for several files at once; one that throws loses only its own site.
/// </summary>
internal sealed class RuleScope(Rule rule, RuleContext context)
{
    public Rule Rule { get; } = rule;

    public RuleContext Context { get; } = context;

    public Compilation Old => Context.Old;

    public Compilation New => Context.New;

    public ApiDifference Api => Context.Api;

    public MigrationStage Stage => Context.Stage;

    public List<Callback<IOperation>> OperationCallbacks { get; } = [];

    public List<Callback<SyntaxNode>> NodeCallbacks { get; } = [];

    /// <summary>Resolves old symbols that the rule names.</summary>
    public SymbolSet Resolve(params IEnumerable<SymbolName> names) => new(names, Old);

    /// <summary>What the rule itself published or found for this project; null if that does not hold here.</summary>
    public T? OwnFact<T>()
        where T : class => Context.Facts<T>(Rule).SingleOrDefault();

    /// <summary>Calls back for each such operation, implicit ones too, parents before their children.</summary>
    public void OnOperation<T>(Action<T, SourceFile> action)
        where T : IOperation =>
        OperationCallbacks.Add(new(this, typeof(T), (operation, file) => action((T)operation, file)));

    /// <summary>
    /// Calls back for each such node, also in documentation comments. <c>CompilationUnitSyntax</c> gives a whole file.
    /// </summary>
    public void OnNode<T>(Action<T, SourceFile> action)
        where T : CSharpSyntaxNode => NodeCallbacks.Add(new(this, typeof(T), (node, file) => action((T)node, file)));
}
