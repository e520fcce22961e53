using Microsoft.CodeAnalysis;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Kinds.Renames;
using MigrationTasks.Rules.Recipes;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Engine.Rewrite;

/// <summary>Tells a misspelt symbol from one whose assembly is simply not in use.</summary>
internal sealed class RecipeSymbols(Recipe recipe, IReadOnlyList<RuleContext> projects)
{
    /// <exception cref="MigrationException">
    /// No project has a symbol, although one has the assembly that should declare it.
    /// </exception>
    public static void Check(IEnumerable<ProjectRules> bound)
    {
        var missing = bound
            .Where(rules => rules.Context.Stage == MigrationStage.All && !rules.Recipe.IgnoresMissingSymbols)
            .GroupBy(rules => rules.Recipe, rules => rules.Context)
            .SelectMany(sameRecipe => new RecipeSymbols(sameRecipe.Key, [.. sameRecipe]).Misspelt())
            .ToList();
        if (missing.Count > 0)
        {
            throw new MigrationException(missing);
        }
    }

    private static Finding Missing(FileLocation? place, string name, bool isNew) => RecipeCodes.MissingSymbol.At(
        place,
        $"The {(isNew ? "new" : "old")} library has no '{name}'. "
        + "Correct the name, or set 'missingSymbols: ignore' if only some versions have it.");

    private static Compilation Side(SymbolName name, RuleContext project) =>
        name is NewSymbolName ? project.New : project.Old;

    private static IReadOnlyList<IAssemblySymbol> Present(RuleContext project, bool isNew) =>
        isNew ? project.Api.NewAssemblies : project.Api.OldAssemblies;

    private static bool HasContainer(SymbolName name, RuleContext project)
    {
        bool IsTelling(ISymbol container) =>
            container is not INamespaceSymbol space || BelongsToOnePart(space, Present(project, name is NewSymbolName));

        return name.ResolveContainer(Side(name, project)).Any(IsTelling);
    }

    /// <summary>A namespace that every assembly shares may also be where an absent one puts the name.</summary>
    private static bool BelongsToOnePart(INamespaceSymbol space, IReadOnlyList<IAssemblySymbol> present)
    {
        var parts = space.ConstituentNamespaces
            .Where(part => present.Contains(part.ContainingAssembly, SymbolEqualityComparer.Default))
            .ToList();
        return parts.Count < present.Count && parts.Exists(part => part.GetTypeMembers().Length > 0);
    }

    private IEnumerable<Finding> Misspelt()
    {
        foreach (var name in recipe.Symbols.Where(IsMisspelt))
        {
            yield return Missing(name.Location, name.ToString(), isNew: name is NewSymbolName);
        }

        foreach (var name in recipe.Rules.OfType<RenameRule>().SelectMany(rule => rule.Namespaces.Keys))
        {
            if (name.IsLiteral && IsMisspeltNamespace(name.ToString()))
            {
                yield return Missing(name.Location, name.ToString(), isNew: false);
            }
        }
    }

    private bool IsMisspelt(SymbolName name)
    {
        var isNew = name is NewSymbolName;
        return projects.All(project => name.Resolve(Side(name, project)).Count == 0)
            && projects.Any(project => HasWholeLibrary(project, isNew) || HasContainer(name, project));
    }

    private bool IsMisspeltNamespace(string name) =>
        projects.All(project => project.Old.Find(name.Split('.')) is null)
        && projects.Any(project => HasWholeLibrary(project, isNew: false));

    private bool HasWholeLibrary(RuleContext project, bool isNew)
    {
        bool IsPresent(Wildcard pattern) =>
            Present(project, isNew).Any(assembly => pattern.Matches(assembly.Name, ignoreCase: true));

        return recipe.Files
            .SelectMany(file => isNew && file.NewAssemblies.Count > 0 ? file.NewAssemblies : file.Assemblies)
            .All(pattern => pattern.IsLiteral && IsPresent(pattern));
    }
}
