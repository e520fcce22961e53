using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Recipes;

/// <summary>A named recipe, with everything that it includes merged in.</summary>
internal sealed class Recipe(IReadOnlyList<RecipeFile> files) : IRecipe
{
    private const string DefaultsFile = "defaults.yaml";

    private static readonly Lazy<RecipeFile> Defaults = new(ReadDefaults);

    /// <summary>The included files in order, then the recipe's own.</summary>
    public IReadOnlyList<RecipeFile> Files { get; } = files;

    public string Name => Main.Name!;

    public string Title => Main.Title ?? Name;

    public string? Link => Main.Link;

    public bool Automatic => Main.Automatic;

    public FileLocation Location => Main.Location;

    public IReadOnlyList<PackageRule> Packages { get; } = [.. files.SelectMany(file => file.Packages)];

    /// <summary>The recipe's own, and then the default ones if it names a library for them to look at.</summary>
    public IReadOnlyList<Rule> Rules => field ??= [.. OwnRules, .. NamesAssemblies ? Defaults.Value.Rules : []];

    public IEnumerable<Rule> OwnRules => Files.SelectMany(file => file.Rules);

    public bool NamesAssemblies => Files.Any(file => file.Assemblies.Count > 0);

    public IEnumerable<SymbolName> Symbols => Files.SelectMany(file => file.Symbols);

    public bool IgnoresMissingSymbols => Main.MissingSymbols == MissingSymbols.Ignore;

    public IReadOnlyList<Wildcard> FluentMocks =>
        [.. Files.Prepend(Defaults.Value).SelectMany(file => file.FluentMocks)];

    private RecipeFile Main => Files[Files.Count - 1];

    public bool IsOldAssembly(string name) => Files.Any(file => Names(file.Assemblies, name));

    public bool IsNewAssembly(string name) =>
        Files.Any(file => Names(file.NewAssemblies.Count > 0 ? file.NewAssemblies : file.Assemblies, name));

    private static bool Names(IEnumerable<Wildcard> patterns, string name) =>
        patterns.Any(pattern => pattern.Matches(name, ignoreCase: true));

    private static RecipeFile ReadDefaults()
    {
        using var reader = new StreamReader(typeof(Recipe).Assembly.GetManifestResourceStream(DefaultsFile));
        return new RecipeBinder(DefaultsFile).Read<RecipeFile>(reader.ReadToEnd(), RecipeFile.CurrentFormat);
    }
}
