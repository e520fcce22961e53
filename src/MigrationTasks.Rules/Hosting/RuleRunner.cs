using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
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

        foreach (var operation in OperationsToVisit(root, model, cancellation))
        {
            run.Call(onOperations.For(operation), operation, operation.Syntax);
        }

        return run.Finish();
    }

    private static bool MayHoldCode(SyntaxNode node) => node is CompilationUnitSyntax or TypeDeclarationSyntax
        or BaseMethodDeclarationSyntax or AccessorDeclarationSyntax or EqualsValueClauseSyntax or AttributeSyntax
        or ArrowExpressionClauseSyntax { Parent: BasePropertyDeclarationSyntax };

    private IEnumerable<SyntaxNode> NodesToVisit(SyntaxNode root)
    {
        // The analyzer's rules take whole files, and every build would pay for the walk.
        var wantsParts = onNodes.All.Any(callback => callback.Type != typeof(CompilationUnitSyntax));
        return wantsParts ? root.DescendantNodesAndSelf(descendIntoTrivia: true) : [root];
    }

    /// <summary>All that is in bodies, initializers, attributes and top-level statements.</summary>
    private IEnumerable<IOperation> OperationsToVisit(
        SyntaxNode root, SemanticModel model, CancellationToken cancellation)
    {
        if (onOperations.All.Count == 0)
        {
            return [];
        }

        return root.DescendantNodesAndSelf(node => node is not (StatementSyntax or ExpressionSyntax))
            .Where(MayHoldCode)
            .Select(node => model.GetOperation(node, cancellation))
            .OfType<IOperation>()
            .Where(operation => operation.Parent is null)
            .SelectMany(body => body.DescendantsAndSelf());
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
