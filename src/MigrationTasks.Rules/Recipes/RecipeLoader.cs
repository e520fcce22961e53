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

    private Recipe Merge(RecipeFile main, Dictionary<string, RecipeFile> named)
    {
        var ordered = new List<RecipeFile>();
        Add(main, []);
        if (ordered.SelectMany(file => file.Rules).GroupBy(rule => rule.Id).FirstOrDefault(rules => rules.Count() > 1) is { } twins)
        {
            throw twins.Last().Invalid($"The id '{twins.Key}' is taken by the rule at {twins.First().Location}. Rename one of the two.");
        }

        if (ordered.Exists(file => file.Rules.Count > 0) && !ordered.Exists(file => file.Assemblies.Count > 0))
        {
            throw main.Invalid("A recipe with rules needs 'assemblies': the names of the old library's assemblies.");
        }

        return new(ordered);

        void Add(RecipeFile file, RecipeFile[] includers)
        {
            foreach (var include in file.Include)
            {
                var included = Find(include, file, named);
                if (included == file || includers.Contains(included))
                {
                    throw new MigrationException(RecipeCodes.Invalid.At(include.Location, $"Including '{include.Name}' makes a circle. Remove one include."));
                }

                if (includers.Length == RecipeYaml.MaxDepth)
                {
                    throw new MigrationException(RecipeCodes.OverLimit.At(include.Location, $"Includes nest deeper than {RecipeYaml.MaxDepth} levels. Flatten them."));
                }

                if (!ordered.Contains(included))
                {
                    Add(included, [.. includers, file]);
                }
            }

            ordered.Add(file);
        }
    }

    private RecipeFile Find(RecipeInclude include, RecipeFile includer, Dictionary<string, RecipeFile> named)
    {
        if (Path.GetExtension(include.Name).ToUpperInvariant() is ".YAML" or ".YML")
        {
            return Open(Path.Combine(Path.GetDirectoryName(includer.Location.Path), include.Name.Replace('\\', '/')), include.Location);
        }

        return named.TryGetValue(include.Name, out var file)
            ? file
            : throw new MigrationException(RecipeCodes.UnknownRecipe.At(include.Location, $"No recipe is named '{include.Name}'. The recipes are: {string.Join(", ", named.Keys)}."));
    }

    private RecipeFile Open(string path, FileLocation namedAt)
    {
        path = Path.GetFullPath(path);
        if (!files.TryGetValue(path, out var file))
        {
            var text = read(path) ?? throw new MigrationException(RecipeCodes.UnknownRecipe.At(namedAt, $"The recipe file {path} does not exist. Correct the path."));
            var binder = new RecipeBinder(path);
            files[path] = file = binder.Read<RecipeFile>(text, RecipeFile.CurrentFormat);
            file.Symbols = binder.Symbols;
        }

        return file;
    }
}
