using MigrationTasks.Rules.Analysis;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Rules.Hosting;

/// <summary>
/// Runs one recipe on a solution, in two phases. In the first, rules publish their facts and survey all projects. In
/// the second, they are bound to each project and run on its files. The rewriter and the analyzer share it.
/// </summary>
internal sealed class RuleHost
{
    private readonly SolutionIndex solution;
    private readonly List<Fact> facts = [];

    /// <summary>The rules whose survey failed, each with the finding that says so.</summary>
    private readonly Lazy<Dictionary<Rule, Finding>> surveyFailures;

    /// <param name="recipe">The recipe.</param>
    /// <param name="solution">The old source of every project.</param>
    /// <param name="projects">Those that the recipe applies to.</param>
    /// <param name="excludedRules">The ids that the user left out. No other code looks at them.</param>
    public RuleHost(
        IRecipe recipe,
        SolutionIndex solution,
        IEnumerable<ProjectSides> projects,
        IReadOnlyCollection<string> excludedRules)
    {
        this.solution = solution;
        Rules = [.. recipe.Rules.Where(rule => !excludedRules.Contains(rule.Id))];
        foreach (var rule in recipe.Rules)
        {
            rule.Publish(new(rule, isExcluded: excludedRules.Contains(rule.Id), facts));
        }

        Projects = [.. projects.Select(project => new RuleContext(recipe, project, solution, facts))];
        surveyFailures = new(Survey);
    }

    /// <summary>For a project that is seen by itself, as the compiler sees it.</summary>
    public RuleHost(IRecipe recipe, ProjectSides project, params IReadOnlyCollection<string> excludedRules)
        : this(recipe, new([project.Old]), [project], excludedRules)
    {
    }

    /// <summary>The rules that are not excluded.</summary>
    public IReadOnlyList<Rule> Rules { get; }

    public IReadOnlyList<RuleContext> Projects { get; }

    /// <summary>Makes the rules ready for one project's files. The first call has them survey the solution.</summary>
    /// <exception cref="MigrationException">A rule found the recipe to be wrong.</exception>
    public RuleRunner Bind(RuleContext project)
    {
        var failedSurveys = surveyFailures.Value;
        var failures = new List<Finding>(failedSurveys.Values);
        var scopes = new List<RuleScope>();
        foreach (var rule in Rules.Where(rule => Applies(rule, project) && !failedSurveys.ContainsKey(rule)))
        {
            try
            {
                var scope = new RuleScope(rule, project);
                rule.Bind(scope);
                scopes.Add(scope);
            }
            catch (Exception error) when (RuleRunner.IsRuleFault(error))
            {
                failures.Add(CouldNotStart(rule, error));
            }
        }

        return new(project, scopes, failures);
    }

    private static bool Applies(Rule rule, RuleContext project) =>
        project.Stage != MigrationStage.Migrated || rule.AppliesAfterMigration;

    private static Finding CouldNotStart(Rule rule, Exception error) => SourceCodes.RuleFailed.At(
        rule.Location,
        $"Rule '{rule.Id}' could not start ({error.Message}), so its changes must be made by hand.");

    private Dictionary<Rule, Finding> Survey()
    {
        var failures = new Dictionary<Rule, Finding>();
        foreach (var rule in Rules)
        {
            List<RuleContext> projects = [.. Projects.Where(project => Applies(rule, project))];
            try
            {
                rule.Survey(new(solution, projects, new(rule, isExcluded: false, facts)));
            }
            catch (Exception error) when (RuleRunner.IsRuleFault(error))
            {
                failures[rule] = CouldNotStart(rule, error);
            }
        }

        return failures;
    }
}
