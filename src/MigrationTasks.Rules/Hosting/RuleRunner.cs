using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Rules.Hosting;

/// <summary>Runs the rules that are bound to one project on its files, in one walk for all of them.</summary>
internal sealed class RuleRunner(RuleContext context, IReadOnlyList<RuleScope> scopes, IReadOnlyList<Finding> failures)
{
    private readonly CallbackTable<SyntaxNode> onNodes = new(scopes.SelectMany(scope => scope.NodeCallbacks));
    private readonly CallbackTable<IOperation> onOperations = new(scopes.SelectMany(scope => scope.OperationCallbacks));

    /// <summary>The rules that could not start.</summary>
    public IReadOnlyList<Finding> Failures => failures;

    /// <summary>Whether it costs only the rule's own work, and does not stop the run.</summary>
    public static bool IsRuleFault(Exception error) => error is not (OperationCanceledException or MigrationException);

    /// <param name="model">A file of the old compilation.</param>
    /// <param name="language">The lowest version among the projects that compile the file.</param>
    /// <param name="cancellation">Stops the run.</param>
    public FileResults Run(SemanticModel model, LanguageVersion language, CancellationToken cancellation = default)
    {
        var run = new FileRun(context, model, language, cancellation);
        var root = model.SyntaxTree.GetRoot(cancellation);
        foreach (var node in NodesToVisit(root))
        {
            run.Call(onNodes.For(node), node, node);
        }

        var operations = onOperations.All.Count == 0 ? [] : model.AllOperations(cancellation);
        foreach (var operation in operations)
        {
            run.Call(onOperations.For(operation), operation, operation.Syntax);
        }

        return run.Finish();
    }

    private IEnumerable<SyntaxNode> NodesToVisit(SyntaxNode root)
    {
        // The analyzer's rules take whole files, and every build would pay for the walk.
        var wantsParts = onNodes.All.Any(callback => callback.Type != typeof(CompilationUnitSyntax));
        return wantsParts ? root.DescendantNodesAndSelf(descendIntoTrivia: true) : [root];
    }

    private sealed class CallbackTable<TSubject>(IEnumerable<Callback<TSubject>> callbacks)
        where TSubject : class
    {
        private readonly ConcurrentDictionary<Type, Callback<TSubject>[]> byType = new();

        public IReadOnlyList<Callback<TSubject>> All { get; } = [.. callbacks];

        public Callback<TSubject>[] For(TSubject subject)
        {
            var type = subject.GetType();
            if (!byType.TryGetValue(type, out var wanting))
            {
                wanting = [.. All.Where(callback => callback.Type.IsAssignableFrom(type))];
                byType[type] = wanting;
            }

            return wanting;
        }
    }
}
