using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Packages.Needs;
using MigrationTasks.Rules.Recipes;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Engine.Bind;

/// <summary>Finds the old library's types and members that a project's source refers to.</summary>
internal sealed class LibraryUsage(ProjectBinder binder, CompilationSet compilations, IReadOnlyList<Recipe> recipes, FileRoles? roles = null) : ILibraryUsage
{
    private readonly Dictionary<ProjectDescription, IReadOnlyCollection<UsedSymbol>> found = new(ReferenceEqualityComparer.Instance);

    public IReadOnlyCollection<UsedSymbol> Of(ProjectDescription project)
    {
        if (!found.TryGetValue(project, out var used))
        {
            var compilation = compilations[binder.Bind(project)];
            found[project] = used = recipes.SelectMany(recipe => In(recipe, compilation)).ToHashSet();
        }

        return used;
    }

    private IEnumerable<UsedSymbol> In(Recipe recipe, Compilation project)
    {
        var api = new ApiDifference(recipe, renames: [], project, project);
        List<SyntaxTree> files = [.. project.SyntaxTrees.Where(new LibraryReach(recipe, project).MayTouch)];
        return Workers.Map(files, tree => In(project.GetSemanticModel(tree), api, Stays(tree, project)))
            .SelectMany(used => used);
    }

    // A source generator's output is not on disk, and follows the source that it is made from.
    private bool Stays(SyntaxTree tree, Compilation compilation) => roles?.Of(tree, compilation) is FileRole.Excluded or FileRole.ReadOnly && File.Exists(tree.FilePath);

    private static List<UsedSymbol> In(SemanticModel model, ApiDifference api, bool stays) =>
    [
        .. model.SyntaxTree.GetRoot().DescendantNodes().Where(node => node is SimpleNameSyntax or ImplicitObjectCreationExpressionSyntax)
            .Select(node => model.GetSymbolInfo(node).Symbol?.Definition())
            .Where(symbol => symbol is not INamespaceSymbol && api.IsOld(symbol))
            .SelectMany(symbol => new[] { symbol, symbol!.ContainingType }).OfType<ISymbol>()
            .Select(symbol => new UsedSymbol(symbol.ContainingAssembly.Name, symbol.ContainingNamespace.FullName(), symbol.FullName(), stays)),
    ];
}
