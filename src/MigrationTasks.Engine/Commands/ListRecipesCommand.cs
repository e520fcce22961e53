using System.CommandLine;
using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Processes;
using MigrationTasks.Rules.Recipes;

namespace MigrationTasks.Engine.Commands;

internal static class ListRecipesCommand
{
    public static Command Create() => RequestOptions.Command("list-recipes", "Lists the recipes, and which apply here", RequestOptions.ForDescribing).Does(Run);

    private static ExitCode Run(ParseResult parsed, Output output, CancellationToken cancellationToken)
    {
        var path = Path.GetFullPath(parsed.GetValue(RequestOptions.Entry)!);
        if (Directory.Exists(path) && EntryPath.Candidates(path).Count == 0)
        {
            DotNetSdk.Load(path);
            output.Say(new RecipeCatalog(parsed.GetValue(RequestOptions.RecipeFiles) ?? []).All.SelectMany(Heading));
            return ExitCode.Success;
        }

        var request = RequestOptions.Read(parsed);
        DotNetSdk.Load(request.EntryDirectory);
        var solution = Describer.Describe(request, cancellationToken);
        var catalog = new RecipeCatalog(request, solution);
        var selected = catalog.Select(request.RecipeNames, request.EntryPath);
        var graphs = solution.Projects.ToLookup(project => Path.GetFileNameWithoutExtension(project.Path), PackageGraph.Of);
        foreach (var recipe in catalog.All)
        {
            output.Say([.. Heading(recipe), $"  {Status(recipe, graphs, selected.Contains(recipe))}"]);
        }

        return ExitCode.Success;
    }

    private static IEnumerable<string> Heading(Recipe recipe) =>
    [
        $"{recipe.Name}: {recipe.Title}",
        $"  {(recipe.Automatic ? "Switches itself on" : "Runs when named")}; " +
        (Path.GetDirectoryName(recipe.Location.Path) == RecipeCatalog.BuiltInDirectory ? "built in." : $"from {recipe.Location.Path}"),
    ];

    private static string Status(Recipe recipe, ILookup<string, PackageGraph> graphs, bool selected)
    {
        string Projects(LibraryState state) =>
            string.Join(", ", graphs.Where(project => project.Any(graph => LibraryUse.Of(recipe, graph).State == state)).Select(project => project.Key));

        var howToRun = selected ? "" : $" To run it, add {(TaskChannel.IsOpen ? "-p:MigrationRecipes=" : "--recipe ")}{recipe.Name}";
        return Projects(LibraryState.Old) is { Length: > 0 } old ? $"Applies to {old}.{howToRun}"
            : Projects(LibraryState.New) is { Length: > 0 } moved ? $"Already on the new packages: {moved}."
            : "Not used here.";
    }
}
