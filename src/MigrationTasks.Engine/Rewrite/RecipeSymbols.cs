using Microsoft.CodeAnalysis;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Kinds.Renames;
using MigrationTasks.Rules.Recipes;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Engine.Rewrite;

/// <summary>Tells a misspelt symbol from one whose assembly is simply not in use.</summary>
internal static class RecipeSymbols
{
    /// <exception cref="MigrationException">No project has a symbol, although one has the assembly that should declare it.</exception>
    public static void Check(IEnumerable<ProjectRules> bound)
    {
        List<Finding> missing =
        [
            .. bound.Where(rules => rules.Context.Stage == MigrationStage.All && !rules.Recipe.IgnoresMissingSymbols).GroupBy(rules => rules.Recipe, rules => rules.Context)
                .SelectMany(projects => MissingSymbols(projects).Concat(MissingNamespaces(projects))),
        ];
        if (missing.Count > 0)
        {
            throw new MigrationException(missing);
        }
    }

    private static IEnumerable<Finding> MissingSymbols(IGrouping<Recipe, RuleContext> projects) =>
        from name in projects.Key.Symbols
        let isNew = name is NewSymbolName
        where projects.All(project => name.Resolve(Side(name, project)).Count == 0) && projects.Any(project => HasWholeLibrary(projects.Key, project, isNew) || HasContainer(name, project))
        select Missing(name.Location, name, isNew);

    private static IEnumerable<Finding> MissingNamespaces(IGrouping<Recipe, RuleContext> projects) =>
        from name in projects.Key.Rules.OfType<RenameRule>().SelectMany(rule => rule.Namespaces.Keys)
        where name.IsLiteral && projects.All(project => project.Old.Find(name.ToString().Split('.')) is null) && projects.Any(project => HasWholeLibrary(projects.Key, project, isNew: false))
        select Missing(name.Location, name, isNew: false);

    private static Finding Missing(FileLocation? place, object name, bool isNew) => RecipeCodes.MissingSymbol.At(
        place, $"The {(isNew ? "new" : "old")} library has no '{name}'. Correct the name, or set 'missingSymbols: ignore' if only some versions have it.");

    private static Compilation Side(SymbolName name, RuleContext project) => name is NewSymbolName ? project.New : project.Old;

    private static IReadOnlyList<IAssemblySymbol> Present(RuleContext project, bool isNew) => isNew ? project.Api.NewAssemblies : project.Api.OldAssemblies;

    private static bool HasWholeLibrary(Recipe recipe, RuleContext project, bool isNew) => recipe.Files
        .SelectMany(file => isNew && file.NewAssemblies.Count > 0 ? file.NewAssemblies : file.Assemblies)
        .All(pattern => pattern.IsLiteral && Present(project, isNew).Any(assembly => pattern.Matches(assembly.Name, ignoreCase: true)));

    private static bool HasContainer(SymbolName name, RuleContext project) => name.ResolveContainer(Side(name, project))
        .Any(container => container is not INamespaceSymbol space || BelongsToOnePart(space, Present(project, name is NewSymbolName)));

    /// <summary>A namespace that every assembly shares may also be where an absent one puts the name.</summary>
    private static bool BelongsToOnePart(INamespaceSymbol space, IReadOnlyList<IAssemblySymbol> present)
    {
        var parts = space.ConstituentNamespaces.Where(part => present.Contains(part.ContainingAssembly, SymbolEqualityComparer.Default)).ToList();
        return parts.Count < present.Count && parts.Exists(part => part.GetTypeMembers().Length > 0);
    }
}
