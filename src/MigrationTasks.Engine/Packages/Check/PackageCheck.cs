using Microsoft.CodeAnalysis;
using MigrationTasks.Engine.Describe;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Recipes;

namespace MigrationTasks.Engine.Packages.Check;

/// <summary>Where a project stands with each recipe, from its last restore and with no network.</summary>
internal static class PackageCheck
{
    private const int PackagesNamed = 3;

    public static CheckResult Run(string project, string assetsFile, IReadOnlyList<string> recipeNames, IEnumerable<string> recipeFiles)
    {
        var catalog = new RecipeCatalog(recipeFiles);
        var recipes = catalog.Select(recipeNames, project);
        List<Use> uses =
        [
            .. from graph in PackageGraph.Read(assetsFile)
               from recipe in recipes
               let library = LibraryUse.Of(recipe, graph)
               where library.State != LibraryState.None
               select new Use(graph.Alias, recipe, library),
        ];
        var old = uses.FindAll(use => use.Library.State == LibraryState.Old);
        return new(
            old.Count == 0 ? [] : [Warning(project, old, recipeNames)],
            ActiveFiles(uses),
            [.. catalog.All.SelectMany(recipe => recipe.Files).Select(file => file.Location.Path).Concat(recipeFiles).Distinct()]);
    }

    private static List<ActiveRecipeFile> ActiveFiles(List<Use> uses) =>
    [
        .. uses.Select(use => new ActiveRecipeFile(use.TargetFramework, use.Library.State.ToString(), use.Recipe.Location.Path))
            .Concat(uses.SelectMany(use => use.Recipe.Files, (use, file) => new ActiveRecipeFile(use.TargetFramework, "Included", file.Location.Path)))
            .DistinctBy(file => (file.TargetFramework, file.Path)),
    ];

    private static Finding Warning(string project, List<Use> old, IReadOnlyList<string> recipeNames)
    {
        var packages = old.SelectMany(use => use.Library.OldPackages).Select(package => $"{package.Id} {package.Version}").Distinct().ToList();
        var more = packages.Count > PackagesNamed ? $" and {packages.Count - PackagesNamed} more" : "";
        var titles = string.Join(" and ", old.Select(use => $"'{use.Recipe.Title}' ({use.Recipe.Name})").Distinct());
        var selection = recipeNames.Count == 0 ? "" : $" -p:MigrationRecipes={string.Join("%3B", recipeNames)}";
        return CheckCodes.OldPackage.At(project,
            $"{Path.GetFileNameWithoutExtension(project)} is still on {string.Join(", ", packages.Take(PackagesNamed))}{more}. " +
            $"To see what {titles} would change, run: dotnet msbuild -restore -t:MigrateDryRun{selection}");
    }

    private sealed record Use(string TargetFramework, Recipe Recipe, LibraryUse Library);
}
