using Microsoft.CodeAnalysis;
using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Packages.Common;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Recipes;

namespace MigrationTasks.Engine.Packages.Check;

/// <summary>Where a project stands with each recipe, from its last restore and with no network.</summary>
internal static class PackageCheck
{
    private const int PackagesNamed = 3;

    public static CheckResult Run(
        string project,
        string assetsFile,
        IReadOnlyList<string> recipeNames,
        IEnumerable<string> recipeFiles)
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
        List<Finding> findings = old.Count == 0 ? [] : [Warning(project, old, recipeNames)];
        var read = catalog.All.SelectMany(recipe => recipe.Files).Select(file => file.Location.Path);
        return new(findings, ActiveFiles(uses), [.. read.Union(recipeFiles)]);
    }

    private static List<ActiveRecipeFile> ActiveFiles(List<Use> uses)
    {
        var main = from use in uses
                   let state = use.Library.State.ToString()
                   select new ActiveRecipeFile(use.TargetFramework, state, use.Recipe.Location.Path);
        var included = from use in uses
                       from file in use.Recipe.Files
                       select new ActiveRecipeFile(use.TargetFramework, "Included", file.Location.Path);
        return [.. main.Concat(included).DistinctBy(file => (file.TargetFramework, file.Path))];
    }

    private static Finding Warning(string project, List<Use> old, IReadOnlyList<string> recipeNames)
    {
        var packages = old.SelectMany(use => use.Library.OldPackages);
        var named = Sentences.List(packages.Select(package => $"{package.Id} {package.Version}"), PackagesNamed);
        var titles = string.Join(" and ", old.Select(use => $"'{use.Recipe.Title}' ({use.Recipe.Name})").Distinct());
        var selection = recipeNames.Count == 0 ? "" : $" -p:MigrationRecipes={string.Join("%3B", recipeNames)}";
        return CheckCodes.OldPackage.At(project,
            $"{Path.GetFileNameWithoutExtension(project)} is still on {named}. " +
            $"To see what {titles} would change, run: dotnet msbuild -restore -t:MigrateDryRun{selection}");
    }

    private sealed record Use(string TargetFramework, Recipe Recipe, LibraryUse Library);
}
