using System.ComponentModel;

namespace MigrationTasks.Rules.Recipes;

/// <summary>Maps old packages to their successors.</summary>
internal sealed class PackageRule : RecipeElement
{
    [Description("The old package's id; * stands for any text.")]
    public required Wildcard From { get; init; }

    [Description("The NuGet range of its versions that count as old. Default: all.")]
    public string? FromVersions { get; init; }

    [Description("The new package's id; * repeats what it matched in 'from'. Default: the same id.")]
    public Wildcard? To { get; init; }

    [Description("The NuGet range in which the newest stable version is chosen.")]
    public required string Version { get; init; }
}
