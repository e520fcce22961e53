using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace MigrationTasks.Rules.Analysis;

/// <summary>Finds where a name is written in the solution, so that only the code around it need be bound.</summary>
/// <param name="projects">The old compilations, the current project's first.</param>
internal sealed class SolutionSource(IReadOnlyList<Compilation> projects)
{
    private static readonly ConditionalWeakTable<SyntaxTree, ILookup<string, SyntaxNode>> Identifiers = new();

    private readonly ConcurrentDictionary<(Compilation, SyntaxTree), SemanticModel> models = new();

    public IReadOnlyList<Compilation> Projects => projects;

    /// <summary>The nodes of a file that use or declare the name.</summary>
    public static IEnumerable<SyntaxNode> Mentions(string name, SyntaxTree tree) => !tree.ToString().Contains(name) ? [] : Identifiers.GetValue(tree, _ =>
        tree.GetRoot().DescendantTokens().Where(token => token.IsKind(SyntaxKind.IdentifierToken)).ToLookup(token => token.ValueText, token => token.Parent!))[name];

    /// <summary>Those of every project; a file that several compile comes once for each.</summary>
    public IEnumerable<(SyntaxNode Node, SemanticModel Model)> Mentions(string name) => projects.SelectMany(project => Mentions(name, project));

    public IEnumerable<(SyntaxNode Node, SemanticModel Model)> Mentions(string name, Compilation project) =>
        project.SyntaxTrees.SelectMany(tree => Mentions(name, tree), (tree, node) => (node, Model(project, tree)));

    public SemanticModel? ModelOf(SyntaxTree tree) => projects.FirstOrDefault(project => project.ContainsSyntaxTree(tree)) is { } owner ? Model(owner, tree) : null;

    /// <summary>Only the projects that reference the type's assembly.</summary>
    public SolutionSource Seeing(INamedTypeSymbol type) =>
        new([.. projects.Where(project => project.ReferencedAssemblyNames.Any(assembly => assembly.Name == type.ContainingAssembly.Name))]);

    private SemanticModel Model(Compilation project, SyntaxTree tree) => models.GetOrAdd((project, tree), _ => project.GetSemanticModel(tree));
}
