using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Model;
using MigrationTasks.Engine.Packages.Needs;
using MigrationTasks.Rules.Recipes;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Engine.Bind;

/// <summary>Finds the old library's types and members that a project's source refers to.</summary>
internal sealed class LibraryUsage(
    ProjectBinder binder, CompilationSet compilations, IReadOnlyList<Recipe> recipes, FileRoles? roles = null)
    : ILibraryUsage
{
    private readonly Dictionary<ProjectDescription, HashSet<UsedSymbol>> used = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<ProjectDescription, HashSet<string>> named = new(ReferenceEqualityComparer.Instance);

    public IReadOnlyCollection<UsedSymbol> Of(ProjectDescription project) => used.GetOrAdd(project, Find);

    public IReadOnlySet<string> AssembliesOf(ProjectDescription project) => named.GetOrAdd(project, FindAssemblies);

    /// <summary>The types and members that a file names.</summary>
    private static IEnumerable<ISymbol> SymbolsIn(SemanticModel model) => model.SyntaxTree.GetRoot().DescendantNodes()
        .Where(node => node is SimpleNameSyntax or ImplicitObjectCreationExpressionSyntax)
        .Select(node => model.GetSymbolInfo(node).Symbol?.Definition())
        .OfType<ISymbol>()
        .Where(symbol => symbol is not INamespaceSymbol);

    private static HashSet<string> AssembliesIn(SemanticModel model) =>
        [.. SymbolsIn(model).Select(symbol => symbol.ContainingAssembly?.Name).OfType<string>()];

    private static List<UsedSymbol> InFile(SemanticModel model, ApiDifference api, bool stays)
    {
        UsedSymbol Use(ISymbol symbol) =>
            new(symbol.ContainingAssembly.Name, symbol.ContainingNamespace.FullName(), symbol.FullName(), stays);

        var symbols = SymbolsIn(model).Where(api.IsOld);
        return [.. symbols.SelectMany(WithItsType).Select(Use)];
    }

    private static IEnumerable<ISymbol> WithItsType(ISymbol symbol) =>
        symbol.ContainingType is { } type ? [symbol, type] : [symbol];

    private HashSet<UsedSymbol> Find(ProjectDescription project)
    {
        var compilation = compilations[binder.Bind(project)];
        return [.. recipes.SelectMany(recipe => InProject(recipe, compilation))];
    }

    private HashSet<string> FindAssemblies(ProjectDescription project)
    {
        var compilation = compilations[binder.Bind(project)];
        var files = compilation.SyntaxTrees.ToList();
        var byFile = Workers.Map(files, tree => AssembliesIn(compilation.GetSemanticModel(tree)));
        return byFile.SelectMany(names => names).ToHashSet(StringComparer.OrdinalIgnoreCase);
    }

    private IEnumerable<UsedSymbol> InProject(Recipe recipe, Compilation project)
    {
        var api = new ApiDifference(recipe, renames: [], project, project);
        var reach = new LibraryReach(recipe, project);
        var files = project.SyntaxTrees.Where(reach.MayTouch).ToList();
        var byFile = Workers.Map(files, tree => InFile(project.GetSemanticModel(tree), api, Stays(tree, project)));
        return byFile.SelectMany(symbols => symbols);
    }

    // A source generator's output is not on disk, and follows the source that it is made from.
    private bool Stays(SyntaxTree tree, Compilation compilation) =>
        roles?.Of(tree, compilation) is FileRole.Excluded or FileRole.ReadOnly && File.Exists(tree.FilePath);
}
