using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using MigrationTasks.Rules.Matching;

namespace MigrationTasks.Rules.Values;

/// <summary>Finds a name in all projects that see a given type, so that only the code around it need be bound.</summary>
internal sealed class SolutionNames(RuleContext context, INamedTypeSymbol seen)
{
    private static readonly ConditionalWeakTable<SyntaxTree, ILookup<string, SyntaxNode>> Identifiers = new();

    private readonly ConcurrentDictionary<(Compilation, SyntaxTree), SemanticModel> models = new();

    private readonly List<Compilation> projects =
        [.. context.OtherProjects.Prepend(context.Old).Where(project => project.ReferencedAssemblyNames.Any(assembly => assembly.Name == seen.ContainingAssembly.Name))];

    /// <summary>The nodes that use or declare the name.</summary>
    public IEnumerable<(SyntaxNode Node, SemanticModel Model)> Find(string name) =>
        from project in projects
        from tree in project.SyntaxTrees
        from node in In(tree, name)
        select (node, Model(project, tree));

    public static IEnumerable<SyntaxNode> In(SyntaxTree tree, string name) => Identifiers.GetValue(tree, _ =>
        tree.GetRoot().DescendantTokens().Where(token => token.IsKind(SyntaxKind.IdentifierToken)).ToLookup(token => token.ValueText, token => token.Parent!))[name];

    public SemanticModel? ModelOf(SyntaxTree tree) => projects.Find(project => project.ContainsSyntaxTree(tree)) is { } owner ? Model(owner, tree) : null;

    private SemanticModel Model(Compilation project, SyntaxTree tree) => models.GetOrAdd((project, tree), _ => project.GetSemanticModel(tree));
}
