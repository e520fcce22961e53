using System.CommandLine;
using MigrationTasks.Engine.Packages.Check;
using MigrationTasks.Engine.Processes;

namespace MigrationTasks.Engine.Commands;

/// <summary>The engine's half of <c>MigrateCheck</c>. It is hidden, since only the build knows its paths.</summary>
internal static class CheckCommand
{
    private static readonly Option<string> Assets = new("--assets")
    {
        Description = "The project's project.assets.json",
        Required = true,
    };

    private static readonly Option<string> Store = new("--store")
    {
        Description = "The folder for the result",
        Required = true,
    };

    public static Command Create()
    {
        const string description = "Stores whether a restored project is on a recipe's old packages";
        Option[] options = [Assets, Store, RequestOptions.Recipes, RequestOptions.RecipeFiles];
        var command = RequestOptions.Command("check", description, options);
        command.Hidden = true;
        return command.Does((parsed, _, _) => Run(parsed));
    }

    private static ExitCode Run(ParseResult parsed)
    {
        var project = Path.GetFullPath(parsed.GetValue(RequestOptions.Entry)!);
        var recipes = parsed.GetAll(RequestOptions.Recipes);
        var recipeFiles = parsed.GetAll(RequestOptions.RecipeFiles);
        var store = new CheckStore(parsed.GetValue(Store)!);
        store.Clear();
        DotNetSdk.Load(Path.GetDirectoryName(project)!);
        store.Save(PackageCheck.Run(project, parsed.GetValue(Assets)!, recipes, recipeFiles));
        return ExitCode.Success;
    }
}
