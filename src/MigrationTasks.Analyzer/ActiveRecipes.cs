using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Recipes;

namespace MigrationTasks.Analyzer;

/// <summary>The recipes whose packages a project uses. The build passes their files, each marked with where the project stands.</summary>
internal static class ActiveRecipes
{
    private const string StateKey = "build_metadata.AdditionalFiles.MigrationRecipeState";

    /// <summary>The compiler server and editors live long, so a set of files is parsed again only when its text changes.</summary>
    private static readonly ConcurrentDictionary<string, (string[] Texts, Lazy<IReadOnlyList<Recipe>> Recipes)> Parsed = new();

    public static IEnumerable<(Recipe Recipe, bool IsMigrated)> Of(AnalyzerOptions options, CancellationToken cancellation)
    {
        var files = new Dictionary<string, (string State, string Text)>();
        foreach (var file in options.AdditionalFiles)
        {
            if (options.AnalyzerConfigOptionsProvider.GetOptions(file).TryGetValue(StateKey, out var state) && state.Length > 0)
            {
                files[Path.GetFullPath(file.Path)] = (state, file.GetText(cancellation)?.ToString() ?? "");
            }
        }

        string[] texts = [.. files.Values.Select(file => file.Text)];
        var fresh = (texts, new Lazy<IReadOnlyList<Recipe>>(() => Load(files)));
        var recipes = Parsed.AddOrUpdate(string.Join("|", files.Keys), fresh, (_, known) => known.Texts.SequenceEqual(texts) ? known : fresh).Recipes.Value;
        return from recipe in recipes
               let state = files[recipe.Location.Path].State
               where state is "Old" or "New"
               select (recipe, state == "New");
    }

    private static IReadOnlyList<Recipe> Load(Dictionary<string, (string State, string Text)> files)
    {
        try
        {
            return new RecipeLoader(path => files.TryGetValue(path, out var file) ? file.Text : null).Load(files.Keys);
        }
        catch (MigrationException)
        {
            // The check before the compiler has reported it.
            return [];
        }
    }
}
