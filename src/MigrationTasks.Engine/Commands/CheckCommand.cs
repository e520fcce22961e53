using System.CommandLine;
using MigrationTasks.Engine.Packages.Check;
using MigrationTasks.Engine.Processes;

namespace MigrationTasks.Engine.Commands;

/// <summary>The engine's half of <c>MigrateCheck</c>. It is hidden, since only the build knows the paths that it needs.</summary>
internal static class CheckCommand
{
    private static readonly Option<string> Assets = new("--assets") { Description = "The project's project.assets.json", Required = true };
    private static readonly Option<string> Store = new("--store") { Description = "The folder for the result", Required = true };

    public static Command Create()
    {
        var command = RequestOptions.Command(
            "check", "Stores whether a restored project is on a recipe's old packages", [Assets, Store, RequestOptions.Recipes, RequestOptions.RecipeFiles]);
        command.Hidden = true;
        return command.Does((parsed, _, _) =>
        {
            var project = Path.GetFullPath(parsed.GetValue(RequestOptions.Entry)!);
            var store = new CheckStore(parsed.GetValue(Store)!);
            store.Clear();
            DotNetSdk.Load(Path.GetDirectoryName(project)!);
            store.Save(PackageCheck.Run(
                project, parsed.GetValue(Assets)!, parsed.GetValue(RequestOptions.Recipes) ?? [], parsed.GetValue(RequestOptions.RecipeFiles) ?? []));
            return ExitCode.Success;
        });
    }
}
