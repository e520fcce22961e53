using MigrationTasks.Rules.Recipes;
using NuGet.ProjectModel;

namespace MigrationTasks.Engine.Describe;

/// <summary>Where a project stands with a recipe's packages, from its last restore and with no network.</summary>
/// <param name="State">Old while any old package is left.</param>
/// <param name="OldPackages">Direct references first.</param>
internal sealed record LibraryUse(LibraryState State, IReadOnlyList<OldPackage> OldPackages)
{
    public static LibraryUse Of(Recipe recipe, ProjectDescription project) => Of(recipe, PackageGraph.Of(project));

    public static LibraryUse Of(Recipe recipe, PackageGraph graph)
    {
        var old = OldPackagesIn(graph, recipe).ToList();
        var hasNew = graph.Packages.Any(package => IsNew(package, recipe));
        if (old.Count > 0)
        {
            return new(LibraryState.Old, old);
        }

        return new(hasNew ? LibraryState.New : LibraryState.None, old);
    }

    private static IEnumerable<OldPackage> OldPackagesIn(PackageGraph graph, Recipe recipe) =>
        from package in graph.Packages
        let rule = recipe.Packages.For(package)
        where rule is not null
        let id = package.Name!
        let chain = graph.Chain(id).Select(PackageGraph.Label).ToList()
        orderby chain.Count, id
        select new OldPackage(id, package.Version!.ToNormalizedString(), rule.Successor(id), chain);

    private static bool IsNew(LockFileTargetLibrary package, Recipe recipe) =>
        recipe.Packages.Any(rule => rule.IsNew(package.Name!, package.Version!));
}

/// <param name="Id">As the package spells it.</param>
/// <param name="Version">The restored version.</param>
/// <param name="Successor">Null where the package is split or removed.</param>
/// <param name="Chain">
/// The projects and packages that bring it in, outermost first. Empty for a direct reference.
/// </param>
internal sealed record OldPackage(string Id, string Version, string? Successor, IReadOnlyList<string> Chain);

internal enum LibraryState
{
    None,
    Old,
    New,
}
