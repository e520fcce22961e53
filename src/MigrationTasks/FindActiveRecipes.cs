using Microsoft.Build.Framework;
using MigrationTasks.Settings;

namespace MigrationTasks;

/// <summary>Gives the analyzer its inputs for one target framework, from what the last check stored.</summary>
public sealed class FindActiveRecipes : MigrationTask
{
    [Required]
    public string Directory { get; set; } = "";

    public string TargetFramework { get; set; } = "";

    [Output]
    public ITaskItem[] RecipeFiles { get; private set; } = [];

    [Output]
    public string ExcludedPaths { get; private set; } = "";

    [Output]
    public string ExcludedRules { get; private set; } = "";

    private protected override bool Execute(ProjectSettings settings)
    {
        var path = Path.Combine(Directory, "recipes.txt");
        RecipeFiles =
        [
            .. from line in File.Exists(path) ? File.ReadAllLines(path) : []
               let fields = line.Split('\t')
               where TargetFramework.Length == 0 || fields[0].Equals(TargetFramework, StringComparison.OrdinalIgnoreCase)
               select Item(state: fields[1], path: fields[2]),
        ];
        ExcludedPaths = List(settings.Paths("MigrationExclude"));
        ExcludedRules = List(settings.Names("MigrationExcludeRules"));
        return true;
    }

    // In the file through which the compiler passes properties, ';' and '#' start a comment.
    private static string List(IEnumerable<string> entries) => string.Join("|", entries.Select(Uri.EscapeDataString));

    private static ITaskItem Item(string state, string path)
    {
        var item = LiteralItem.Create(path);
        item.SetMetadata("MigrationRecipeState", state);
        return item;
    }
}
