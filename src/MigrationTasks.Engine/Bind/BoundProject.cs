using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Recipes;

namespace MigrationTasks.Engine.Bind;

/// <summary>One project for one target framework, with the old and the new references, and the recipes that apply to it.</summary>
internal sealed record BoundProject(string Path, ProjectCompilation Old, ProjectCompilation New, IReadOnlyList<ActiveRecipe> Recipes)
{
    /// <summary>Set where this stands only for code that no real compilation has active.</summary>
    public BranchScope? Branches { get; init; }

    public bool IsPreparing => Recipes.Any(active => active.Stage == MigrationStage.Prepare);

    public bool IsMigrated => Recipes.Count > 0 && Recipes.All(active => active.Stage == MigrationStage.Migrated);
}

internal sealed record ActiveRecipe(Recipe Recipe, MigrationStage Stage);

internal sealed record BranchScope(string Path, IReadOnlyList<TextSpan> Spans)
{
    public bool Contains(int position) => Spans.Any(span => span.Contains(position));
}
