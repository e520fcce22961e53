using MigrationTasks.Rules.Recipes;

namespace MigrationTasks.Engine.Describe;

/// <summary>Where a project stands with a recipe's packages, from its last restore and with no network.</summary>
/// <param name="State">Old while any old package is left.</param>
/// <param name="OldPackages">Direct references first.</param>
internal sealed record LibraryUse(LibraryState State, IReadOnlyList<OldPackage> OldPackages)
{
    public static LibraryUse Of(Recipe recipe, ProjectDescription project) => Of(recipe, PackageGraph.Of(project));

    public static LibraryUse Of(Recipe recipe, PackageGraph graph)
    {
        List<OldPackage> old =
        [
            .. from package in graph.Packages
               let rule = recipe.Packages.For(package)
               where rule is not null
               let chain = graph.Chain(package.Name!)
               orderby chain.Count, package.Name
               select new OldPackage(package.Name!, package.Version!.ToNormalizedString(), rule.Successor(package.Name!), [.. chain.Select(PackageGraph.Label)]),
        ];
        var isNew = graph.Packages.Any(package => recipe.Packages.Any(rule => rule.IsNew(package.Name!, package.Version!)));
        return new(old.Count > 0 ? LibraryState.Old : isNew ? LibraryState.New : LibraryState.None, old);
    }
}

/// <param name="Id">As the package spells it.</param>
/// <param name="Version">The restored version.</param>
/// <param name="Successor">Null where the package is split or removed.</param>
/// <param name="Chain">The projects and packages that bring it in, outermost first. Empty for a direct reference.</param>
internal sealed record OldPackage(string Id, string Version, string? Successor, IReadOnlyList<string> Chain);

internal enum LibraryState
{
    None,
    Old,
    New,
}
