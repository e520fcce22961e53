using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Recipes;

namespace MigrationTasks.Analyzer;

/// <summary>
/// The recipes whose packages a project uses. The build passes their files, each marked with where the project stands.
/// </summary>
internal static class ProjectRecipes
{
    private const string StateKey = "build_metadata.AdditionalFiles.MigrationRecipeState";

    /// <summary>
    /// The compiler server and editors live long, so a set of files is parsed again only when its text changes.
    /// </summary>
    private static readonly ConcurrentDictionary<string, ParsedFiles> Parsed = new();

    public static IEnumerable<ProjectRecipe> Of(
        Compilation project, AnalyzerOptions options, Exclusions excluded, CancellationToken cancellation)
    {
        var files = MarkedFiles(options, cancellation);
        return from recipe in RecipesIn(files)
               let state = files[recipe.Location.Path].State
               where state is "Old" or "New"
               select new ProjectRecipe(recipe, isMigrated: state == "New", project, excluded.Rules);
    }

    private static Dictionary<string, MarkedFile> MarkedFiles(AnalyzerOptions options, CancellationToken cancellation)
    {
        var files = new Dictionary<string, MarkedFile>();
        foreach (var file in options.AdditionalFiles)
        {
            var metadata = options.AnalyzerConfigOptionsProvider.GetOptions(file);
            if (metadata.TryGetValue(StateKey, out var state) && state.Length > 0)
            {
                files[Path.GetFullPath(file.Path)] = new(state, file.GetText(cancellation)?.ToString() ?? "");
            }
        }

        return files;
    }

    private static IReadOnlyList<Recipe> RecipesIn(Dictionary<string, MarkedFile> files)
    {
        var paths = string.Join("|", files.Keys);
        string[] texts = [.. files.Values.Select(file => file.Text)];
        var fresh = new ParsedFiles(texts, new(() => Load(files)));
        var current = Parsed.AddOrUpdate(paths, fresh, (_, known) => known.Texts.SequenceEqual(texts) ? known : fresh);
        return current.Recipes.Value;
    }

    private static IReadOnlyList<Recipe> Load(Dictionary<string, MarkedFile> files)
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

    private sealed record MarkedFile(string State, string Text);

    private sealed record ParsedFiles(string[] Texts, Lazy<IReadOnlyList<Recipe>> Recipes);
}
