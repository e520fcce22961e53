using MigrationTasks.Engine.Model;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Recipes;

namespace MigrationTasks.Engine.Describe;

/// <summary>The built-in recipes, and those that the user and their packages add.</summary>
internal sealed class RecipeCatalog(IEnumerable<string> addedFiles)
{
    public RecipeCatalog(MigrationRequest request, SolutionDescription solution)
        : this(request.RecipeFiles.Concat(solution.Projects.SelectMany(project => project.RecipeFiles)))
    {
    }

    public static string BuiltInDirectory { get; } = Path.Combine(AppContext.BaseDirectory, "recipes");

    public IReadOnlyList<Recipe> All { get; } =
        new RecipeLoader(ReadFile).Load(Directory.GetFiles(BuiltInDirectory, "*.yaml").Order(StringComparer.Ordinal).Concat(addedFiles));

    /// <summary>The named recipes or, with no names, those that switch themselves on.</summary>
    public IReadOnlyList<Recipe> Select(IReadOnlyList<string> names, string entryPath) => names.Count == 0
        ? [.. All.Where(recipe => recipe.Automatic)]
        : [.. names.Select(name => Find(name, entryPath)).Distinct()];

    /// <summary>The text of a recipe or of other data in YAML; null if there is no such file.</summary>
    public static string? ReadFile(string path)
    {
        try
        {
            var file = new FileInfo(path);
            return !file.Exists ? null : file.Length > RecipeYaml.MaxLength ? throw RecipeYaml.TooLarge(path) : File.ReadAllText(path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new MigrationException(RecipeCodes.Invalid.At(path, $"The file cannot be read: {error.Message} Check its permissions."));
        }
    }

    private Recipe Find(string name, string entryPath) =>
        All.FirstOrDefault(recipe => recipe.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new MigrationException(RecipeCodes.UnknownRecipe.At(
            entryPath, $"No recipe is named '{name}'. Set MigrationRecipes to some of: {string.Join(", ", All.Select(recipe => recipe.Name))}."));
}
