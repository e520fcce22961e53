using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Recipes;

namespace MigrationTasks.Engine.Bind;

/// <summary>
/// One project for one target framework, with the old and the new references, and the recipes that apply to it.
/// </summary>
internal sealed record BoundProject(
    string Path, ProjectCompilation Old, ProjectCompilation New, IReadOnlyList<ActiveRecipe> Recipes)
{
    /// <summary>Set for a variant, which stands only for code that no real compilation has active.</summary>
    public BranchScope? Branches { get; private init; }

    public bool IsVariant => Branches is not null;

    public bool IsPreparing => Recipes.Any(active => active.Stage == MigrationStage.Prepare);

    public bool IsMigrated => Recipes.Count > 0 && Recipes.All(active => active.Stage == MigrationStage.Migrated);

    /// <summary>The side that the edited source must compile on.</summary>
    public ProjectCompilation Target => IsPreparing ? Old : New;

    /// <summary>The variant for some inactive branches of a file.</summary>
    /// <param name="file">The file, parsed under symbols that activate them.</param>
    /// <param name="branches">Their text.</param>
    public BoundProject ForBranches(SyntaxTree file, IReadOnlyList<TextSpan> branches) =>
        this with { Old = Old.With(file), New = New.With(file), Branches = new(file.FilePath, branches) };
}

internal sealed record ActiveRecipe(Recipe Recipe, MigrationStage Stage);

/// <summary>Some <c>#if</c> branches of one file.</summary>
internal sealed record BranchScope(string Path, IReadOnlyList<TextSpan> Spans)
{
    public bool Contains(int position) => Spans.Any(span => span.Contains(position));
}
