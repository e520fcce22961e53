using MigrationTasks.Engine.Bind;
using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Recipes;

namespace MigrationTasks.Engine.Rewrite;

/// <summary>Binds the recipes to the projects of a run. All share one index of the solution's old source.</summary>
internal sealed class SolutionRules(
    IReadOnlyList<BoundProject> projects, CompilationSet unedited, IReadOnlyCollection<string> excludedRules)
{
    private readonly SolutionIndex solution = new(projects.Select(project => unedited[project.Old]));

    /// <summary>Each recipe gets one host, for all the projects that it applies to.</summary>
    public IReadOnlyList<ProjectRules> BindProjects() => Bind(projects, solution);

    /// <summary>
    /// Code in an inactive branch is seen only by the variant that activates it, so each has its own.
    /// </summary>
    public IReadOnlyList<ProjectRules> BindVariant(BoundProject variant) =>
        Bind([variant], solution.SeenFrom(unedited[variant.Old]));

    private static IEnumerable<RecipeUse> UsesOf(BoundProject project) =>
        project.Recipes.Select(active => new RecipeUse(project, active.Recipe, active.Stage));

    /// <summary>In the order of the projects, and within one in the order of its recipes.</summary>
    private ProjectRules[] Bind(IReadOnlyList<BoundProject> wanted, SolutionIndex seen)
    {
        var uses = wanted.SelectMany(UsesOf).ToList();
        var hosts = new Dictionary<Recipe, RuleHost>();
        var contexts = new Dictionary<RecipeUse, RuleContext>();
        foreach (var sameRecipe in uses.GroupBy(use => use.Recipe))
        {
            var host = new RuleHost(sameRecipe.Key, seen, sameRecipe.Select(SidesOf), excludedRules);
            hosts[sameRecipe.Key] = host;
            foreach (var (use, context) in sameRecipe.Zip(host.Projects))
            {
                contexts[use] = context;
            }
        }

        return Workers.Map(uses, use => new ProjectRules(use.Project, use.Recipe, hosts[use.Recipe], contexts[use]));
    }

    private ProjectSides SidesOf(RecipeUse use)
    {
        var target = use.Stage == MigrationStage.Migrated ? use.Project.Old : use.Project.New;
        return new(unedited[use.Project.Old], unedited[target], use.Stage);
    }

    private sealed record RecipeUse(BoundProject Project, Recipe Recipe, MigrationStage Stage);
}
