using Microsoft.CodeAnalysis;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Recipes;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Analyzer;

/// <summary>
/// One recipe on the project that is being compiled. Nothing is worked out until a check asks for it.
/// </summary>
internal sealed class ProjectRecipe
{
    private readonly Lazy<RuleHost> host;

    public ProjectRecipe(Recipe recipe, bool isMigrated, Compilation project, IReadOnlyCollection<string> excludedRules)
    {
        Recipe = recipe;
        IsMigrated = isMigrated;

        // The compiler has one set of references, whichever library the project is on.
        var sides = new ProjectSides(project, project, MigrationStage.Migrated);
        host = new(() => new RuleHost(recipe, sides, excludedRules));
    }

    public Recipe Recipe { get; }

    public bool IsMigrated { get; }

    public ApiDifference Api => Context.Api;

    private RuleContext Context => host.Value.Projects[0];

    /// <exception cref="MigrationException">A rule found the recipe to be wrong.</exception>
    public RuleRunner BindRules() => host.Value.Bind(Context);
}
