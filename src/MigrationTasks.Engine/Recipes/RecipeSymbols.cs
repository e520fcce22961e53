using Microsoft.CodeAnalysis;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Matching;
using MigrationTasks.Rules.Recipes;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Engine.Recipes;

/// <summary>Tells a misspelt symbol from one whose assembly is simply not in use.</summary>
internal static class RecipeSymbols
{
    /// <exception cref="MigrationException">No project has a symbol, although one has the assembly that should declare it.</exception>
    public static void Check(IEnumerable<RuleContext> contexts)
    {
        List<Finding> missing =
        [
            .. from context in contexts
               where context.Stage == MigrationStage.All && !context.Recipe.IgnoresMissingSymbols
               group context by context.Recipe into projects
               from name in projects.Key.Symbols
               where projects.All(project => name.Resolve(Side(name, project)).Count == 0) && projects.Any(project => ShouldHave(name, project))
               select RecipeCodes.MissingSymbol.At(
                   name.Location,
                   $"The {(name is NewSymbolName ? "new" : "old")} library has no '{name}'. Correct the name, or set 'missingSymbols: ignore' if only some versions have it."),
        ];
        if (missing.Count > 0)
        {
            throw new MigrationException(missing);
        }
    }

    private static Compilation Side(SymbolName name, RuleContext project) => name is NewSymbolName ? project.New : project.Old;

    private static bool ShouldHave(SymbolName name, RuleContext project)
    {
        var present = name is NewSymbolName ? project.Api.NewAssemblies : project.Api.OldAssemblies;
        var listed = project.Recipe.Files.SelectMany(file => name is NewSymbolName && file.NewAssemblies.Count > 0 ? file.NewAssemblies : file.Assemblies);
        return listed.All(pattern => pattern.IsLiteral && present.Any(assembly => pattern.Matches(assembly.Name, ignoreCase: true)))
            || name.ResolveContainer(Side(name, project)).Any(container => container is not INamespaceSymbol space || BelongsToOnePart(space, present));
    }

    /// <summary>A namespace that every assembly shares may also be where an absent one puts the name.</summary>
    private static bool BelongsToOnePart(INamespaceSymbol space, IReadOnlyList<IAssemblySymbol> present)
    {
        var parts = space.ConstituentNamespaces.Where(part => present.Contains(part.ContainingAssembly, SymbolEqualityComparer.Default)).ToList();
        return parts.Count < present.Count && parts.Exists(part => part.GetTypeMembers().Length > 0);
    }
}
