using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Rules.Recipes;

/// <summary>Reads recipe files and follows their includes.</summary>
/// <param name="read">Gives the text at a full path, or null if there is no such file.</param>
internal sealed class RecipeLoader(Func<string, string?> read)
{
    private readonly Dictionary<string, RecipeFile> files = [];

    /// <summary>The named recipes among these files. Each may include the others by name.</summary>
    public IReadOnlyList<Recipe> Load(IEnumerable<string> paths)
    {
        var named = new Dictionary<string, RecipeFile>(StringComparer.OrdinalIgnoreCase);
        foreach (var file in paths.Select(path => Open(path, new FileLocation(path))).Distinct())
        {
            if (file.Name is null)
            {
                continue;
            }

            // A package's recipe can arrive by two paths.
            if (named.TryGetValue(file.Name, out var other) && read(other.Location.Path) != read(file.Location.Path))
            {
                throw file.Invalid($"The name '{file.Name}' is taken by {other.Location.Path}. Rename one of the two.");
            }

            named[file.Name] = other ?? file;
        }

        return [.. named.Values.Select(file => Merge(file, named))];
    }

    private static void RefuseRepeatedIds(Recipe recipe)
    {
        if (recipe.OwnRules.GroupBy(rule => rule.Id).FirstOrDefault(rules => rules.Count() > 1) is { } twins)
        {
            throw twins.Last().Invalid(
                $"The id '{twins.Key}' is taken by the rule at {twins.First().Location}. Rename one of the two.");
        }
    }

    private static MigrationException Error(DiagnosticCode code, FileLocation place, string message) =>
        new(code.At(place, message));

    private Recipe Merge(RecipeFile main, Dictionary<string, RecipeFile> named)
    {
        var ordered = new List<RecipeFile>();
        AddWithIncludes([main], ordered, named);

        var recipe = new Recipe(ordered);
        RefuseRepeatedIds(recipe);
        if (recipe.OwnRules.Any() && !recipe.NamesAssemblies)
        {
            throw main.Invalid("A recipe with rules needs 'assemblies': the names of the old library's assemblies.");
        }

        return recipe;
    }

    /// <param name="chain">The file, behind those that include it.</param>
    /// <param name="ordered">Takes each file once, after all that it includes.</param>
    /// <param name="named">The recipes that may be included by name.</param>
    private void AddWithIncludes(RecipeFile[] chain, List<RecipeFile> ordered, Dictionary<string, RecipeFile> named)
    {
        var file = chain.Last();
        foreach (var include in file.Include)
        {
            var included = Find(include, file, named);
            if (chain.Contains(included))
            {
                var message = $"Including '{include.Name}' makes a circle. Remove one include.";
                throw Error(RecipeCodes.Invalid, include.Location, message);
            }

            if (chain.Length > RecipeYaml.MaxDepth)
            {
                var message = $"Includes nest deeper than {RecipeYaml.MaxDepth} levels. Flatten them.";
                throw Error(RecipeCodes.OverLimit, include.Location, message);
            }

            if (!ordered.Contains(included))
            {
                AddWithIncludes([.. chain, included], ordered, named);
            }
        }

        ordered.Add(file);
    }

    private RecipeFile Find(RecipeInclude include, RecipeFile includer, Dictionary<string, RecipeFile> named)
    {
        if (Path.GetExtension(include.Name).ToUpperInvariant() is ".YAML" or ".YML")
        {
            var folder = Path.GetDirectoryName(includer.Location.Path);
            return Open(Path.Combine(folder, include.Name.Replace('\\', '/')), include.Location);
        }

        if (!named.TryGetValue(include.Name, out var file))
        {
            var message = $"No recipe is named '{include.Name}'. The recipes are: {string.Join(", ", named.Keys)}.";
            throw Error(RecipeCodes.UnknownRecipe, include.Location, message);
        }

        return file;
    }

    private RecipeFile Open(string path, FileLocation namedAt)
    {
        path = Path.GetFullPath(path);
        if (files.TryGetValue(path, out var known))
        {
            return known;
        }

        var text = read(path) ?? throw Error(
            RecipeCodes.UnknownRecipe, namedAt, $"The recipe file {path} does not exist. Correct the path.");
        var binder = new RecipeBinder(path);
        var file = binder.Read<RecipeFile>(text, RecipeFile.CurrentFormat);
        file.Symbols = binder.Symbols;
        files[path] = file;
        return file;
    }
}
