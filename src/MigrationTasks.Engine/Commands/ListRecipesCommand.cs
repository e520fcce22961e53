using System.CommandLine;
using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Processes;
using MigrationTasks.Rules.Recipes;

namespace MigrationTasks.Engine.Commands;

internal static class ListRecipesCommand
{
    public static Command Create()
    {
        const string description = "Lists the recipes, and which apply here";
        return RequestOptions.Command("list-recipes", description, RequestOptions.ForDescribing).Does(Run);
    }

    private static ExitCode Run(ParseResult parsed, Output output, CancellationToken cancellationToken)
    {
        var path = Path.GetFullPath(parsed.GetValue(RequestOptions.Entry)!);
        if (Directory.Exists(path) && EntryPath.Candidates(path).Count == 0)
        {
            DotNetSdk.Load(path);
            output.Say(new RecipeCatalog(parsed.GetAll(RequestOptions.RecipeFiles)).All.SelectMany(Heading));
            return ExitCode.Success;
        }

        var request = RequestOptions.Read(parsed);
        DotNetSdk.Load(request.EntryDirectory);
        var solution = Describer.Describe(request, cancellationToken);
        var catalog = new RecipeCatalog(request, solution);
        var selected = catalog.Select(request.RecipeNames, request.EntryPath);
        var graphs = solution.Projects.ToLookup(NameOf, PackageGraph.Of);
        foreach (var recipe in catalog.All)
        {
            output.Say([.. Heading(recipe), $"  {Status(recipe, graphs, selected.Contains(recipe))}"]);
        }

        return ExitCode.Success;
    }

    private static string NameOf(ProjectDescription project) => Path.GetFileNameWithoutExtension(project.Path);

    private static IEnumerable<string> Heading(Recipe recipe)
    {
        var trigger = recipe.Automatic ? "Switches itself on" : "Runs when named";
        var isBuiltIn = Path.GetDirectoryName(recipe.Location.Path) == RecipeCatalog.BuiltInDirectory;
        var origin = isBuiltIn ? "built in." : $"from {recipe.Location.Path}";
        return [$"{recipe.Name}: {recipe.Title}", $"  {trigger}; {origin}"];
    }

    private static string Status(Recipe recipe, ILookup<string, PackageGraph> graphs, bool selected)
    {
        if (ProjectsIn(LibraryState.Old, recipe, graphs) is { Length: > 0 } old)
        {
            var option = TaskChannel.IsOpen ? "-p:MigrationRecipes=" : "--recipe ";
            return selected ? $"Applies to {old}." : $"Applies to {old}. To run it, add {option}{recipe.Name}";
        }

        var moved = ProjectsIn(LibraryState.New, recipe, graphs);
        return moved.Length > 0 ? $"Already on the new packages: {moved}." : "Not used here.";
    }

    private static string ProjectsIn(LibraryState state, Recipe recipe, ILookup<string, PackageGraph> graphs)
    {
        var projects = graphs.Where(project => project.Any(graph => LibraryUse.Of(recipe, graph).State == state));
        return string.Join(", ", projects.Select(project => project.Key));
    }
}
