using MigrationTasks.Engine.Files;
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

    public IReadOnlyList<Recipe> All { get; } = new RecipeLoader(ReadFile).Load(BuiltInFiles().Concat(addedFiles));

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
            if (!file.Exists)
            {
                return null;
            }

            if (file.Length > RecipeYaml.MaxLength)
            {
                throw RecipeYaml.TooLarge(path);
            }

            return File.ReadAllText(path);
        }
        catch (Exception error) when (FileError.Is(error))
        {
            throw new MigrationException(RecipeCodes.Invalid.At(path,
                $"The file cannot be read: {error.Message} Check its permissions."));
        }
    }

    private static IEnumerable<string> BuiltInFiles() =>
        Directory.GetFiles(BuiltInDirectory, "*.yaml").Order(StringComparer.Ordinal);

    private Recipe Find(string name, string entryPath)
    {
        if (All.FirstOrDefault(recipe => recipe.Name.Equals(name, StringComparison.OrdinalIgnoreCase)) is { } found)
        {
            return found;
        }

        var known = string.Join(", ", All.Select(recipe => recipe.Name));
        throw new MigrationException(RecipeCodes.UnknownRecipe.At(entryPath,
            $"No recipe is named '{name}'. Set MigrationRecipes to some of: {known}."));
    }
}
