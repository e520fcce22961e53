using System.ComponentModel;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Rules.Recipes;

/// <summary>One YAML file as written. A file with no name is a part that others include.</summary>
internal sealed class RecipeFile : RecipeElement
{
    public const int CurrentFormat = 1;

    [Description("The version of the recipe format: 1.")]
    public required int Format { get; init; }

    [Description("What users write in MigrationRecipes. Leave it out in a file that is only included.")]
    public string? Name { get; init; }

    [Description("One line that says what the recipe migrates.")]
    public string? Title { get; init; }

    [Description("The address of the library's own migration guide.")]
    public string? Link { get; init; }

    [Description("Whether the recipe switches itself on where its packages are in use. Default: false.")]
    public bool Automatic { get; init; }

    [Description("Other recipes, by name, or files, by a path relative to this one that ends in .yaml or .yml.")]
    public IReadOnlyList<RecipeInclude> Include { get; init; } = [];

    [Description("The names of the old library's assemblies; * stands for any text.")]
    public IReadOnlyList<Wildcard> Assemblies { get; init; } = [];

    [Description("The names of the new library's assemblies. Default: the same as 'assemblies'.")]
    public IReadOnlyList<Wildcard> NewAssemblies { get; init; } = [];

    [Description("What a symbol that is missing from its assembly means. Use 'ignore' where the library's versions "
        + "differ.")]
    public MissingSymbols MissingSymbols { get; init; }

    [Description("The assemblies of further mocking libraries that are set up by a call with an extension method "
        + "chained to it. Such a call is not rewritten.")]
    public IReadOnlyList<Wildcard> FluentMocks { get; init; } = [];

    [Description("How old packages map to new ones.")]
    public IReadOnlyList<PackageRule> Packages { get; init; } = [];

    [Description("How the source changes. Where two rules replace the same code, the earlier one wins.")]
    public IReadOnlyList<Rule> Rules { get; init; } = [];

    /// <summary>Every symbol that the file names, anywhere.</summary>
    public IReadOnlyList<SymbolName> Symbols { get; internal set; } = [];
}

internal sealed record RecipeInclude(string Name, FileLocation Location);

internal enum MissingSymbols
{
    Error,
    Ignore,
}
