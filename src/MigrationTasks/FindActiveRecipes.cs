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
        var recipes =
            from line in StoredLines(Directory, "recipes.txt")
            let fields = line.Split('\t')
            where IsWanted(framework: fields[0])
            select Item(state: fields[1], path: fields[2]);
        RecipeFiles = [.. recipes];
        ExcludedPaths = List(settings.Paths("MigrationExclude"));
        ExcludedRules = List(settings.Names("MigrationExcludeRules"));
        return true;
    }

    private bool IsWanted(string framework) =>
        TargetFramework.Length == 0 || framework.Equals(TargetFramework, StringComparison.OrdinalIgnoreCase);

    // In the file through which the compiler passes properties, ';' and '#' start a comment.
    private static string List(IEnumerable<string> entries) => string.Join("|", entries.Select(Uri.EscapeDataString));

    private static ITaskItem Item(string state, string path)
    {
        var item = LiteralItem.Create(path);
        item.SetMetadata("MigrationRecipeState", state);
        return item;
    }
}
