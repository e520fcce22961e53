using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Rules.Hosting;

/// <summary>Binds a recipe's rules to one compilation, and runs them on its files. The rewriter and the analyzer share it.</summary>
internal sealed class RuleRunner
{
    private readonly List<RuleScope> scopes = [];
    private readonly List<Finding> failures = [];
    private readonly ConcurrentDictionary<Type, (RuleScope Scope, Action<IOperation, SourceFile> Action)[]> operationCallbacks = new();
    private readonly ConcurrentDictionary<Type, (RuleScope Scope, Action<SyntaxNode, SourceFile> Action)[]> nodeCallbacks = new();

    /// <exception cref="MigrationException">A rule found the recipe to be wrong.</exception>
    public RuleRunner(RuleContext context, IEnumerable<Rule> rules)
    {
        foreach (var rule in rules.Where(rule => context.Stage != MigrationStage.Migrated || rule.AppliesAfterMigration))
        {
            try
            {
                var scope = new RuleScope(rule, context);
                rule.Bind(scope);
                scopes.Add(scope);
            }
            catch (Exception error) when (IsRuleFault(error))
            {
                failures.Add(SourceCodes.RuleFailed.At(rule.Location, $"Rule '{rule.Id}' could not start ({error.Message}), so its changes must be made by hand."));
            }
        }
    }

    /// <summary>The rules that could not bind.</summary>
    public IReadOnlyList<Finding> Failures => failures;

    /// <param name="model">A file of the old compilation.</param>
    /// <param name="language">The lowest version among the projects that compile the file.</param>
    /// <param name="cancellation">Stops the run.</param>
    public FileResults Run(SemanticModel model, LanguageVersion language, CancellationToken cancellation = default)
    {
        var results = new FileResults();
        var style = new CodeStyle(model, language);
        var files = new Dictionary<RuleScope, SourceFile>();
        var root = model.SyntaxTree.GetRoot(cancellation);

        void Call<T>(T subject, SyntaxNode site, (RuleScope Scope, Action<T, SourceFile> Action)[] callbacks)
        {
            foreach (var (scope, action) in callbacks)
            {
                cancellation.ThrowIfCancellationRequested();
                if (!files.TryGetValue(scope, out var file))
                {
                    files[scope] = file = new(scope, model, style, results);
                }

                var changesBefore = results.Changes.Count;
                try
                {
                    action(subject, file);
                }
                catch (Exception error) when (IsRuleFault(error))
                {
                    results.Changes.RemoveRange(changesBefore, results.Changes.Count - changesBefore);
                    file.Report(SourceCodes.RuleFailed, site, $"Rule '{scope.Rule.Id}' failed here ({error.Message}). Check this code by hand.");
                }
            }
        }

        if (scopes.Exists(scope => scope.NodeCallbacks.Count > 0))
        {
            // The analyzer's rules take whole files, and every build would pay for the walk.
            var wantsParts = scopes.Exists(scope => scope.NodeCallbacks.Exists(callback => callback.Type != typeof(CompilationUnitSyntax)));
            foreach (var node in root.DescendantNodesAndSelf(_ => wantsParts, descendIntoTrivia: true))
            {
                Call(node, node, nodeCallbacks.GetOrAdd(node.GetType(), NodeCallbacks));
            }
        }

        if (scopes.Exists(scope => scope.OperationCallbacks.Count > 0))
        {
            foreach (var operation in OperationRoots(root, model, cancellation).SelectMany(top => top.DescendantsAndSelf()))
            {
                Call(operation, operation.Syntax, operationCallbacks.GetOrAdd(operation.GetType(), OperationCallbacks));
            }
        }

        foreach (var (scope, site, action) in results.Deferred)
        {
            Call(results, site, [(scope, (found, _) => action(found))]);
        }

        results.Settle();
        return results;
    }

    private static bool IsRuleFault(Exception error) => error is not (OperationCanceledException or MigrationException);

    private (RuleScope, Action<SyntaxNode, SourceFile>)[] NodeCallbacks(Type type) =>
        [.. scopes.SelectMany(scope => scope.NodeCallbacks.Where(callback => callback.Type.IsAssignableFrom(type)).Select(callback => (scope, callback.Action)))];

    private (RuleScope, Action<IOperation, SourceFile>)[] OperationCallbacks(Type type) =>
        [.. scopes.SelectMany(scope => scope.OperationCallbacks.Where(callback => callback.Type.IsAssignableFrom(type)).Select(callback => (scope, callback.Action)))];

    /// <summary>Bodies, initializers, attributes and top-level statements.</summary>
    private static IEnumerable<IOperation> OperationRoots(SyntaxNode root, SemanticModel model, CancellationToken cancellation) => root
        .DescendantNodesAndSelf(node => node is not (StatementSyntax or ExpressionSyntax))
        .Where(node => node is CompilationUnitSyntax or BaseMethodDeclarationSyntax or AccessorDeclarationSyntax or TypeDeclarationSyntax
            or EqualsValueClauseSyntax or AttributeSyntax or ArrowExpressionClauseSyntax { Parent: BasePropertyDeclarationSyntax })
        .Select(node => model.GetOperation(node, cancellation))
        .OfType<IOperation>()
        .Where(operation => operation.Parent is null);
}
