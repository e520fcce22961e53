using Microsoft.CodeAnalysis;
using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Files;
using MigrationTasks.Engine.Model;
using MigrationTasks.Engine.Rewrite;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Recipes;

namespace MigrationTasks.Engine.Pipeline.Review;

/// <summary>The last step of a plan: what is still open, what is accepted, and what was not looked at.</summary>
internal sealed class PlanReview(MigrationRequest request, SolutionDescription solution, FileRoles roles)
{
    public Acceptance Acceptance { get; } = Acceptance.Of(request, solution);

    /// <param name="plan">With every finding of the run.</param>
    /// <param name="recipes">Those that were asked for, whether they apply or not.</param>
    /// <param name="bound">Those that apply, on each project.</param>
    /// <param name="unmigrated">The projects that get new packages without being migrated.</param>
    public MigrationPlan Complete(
        MigrationPlan plan,
        IReadOnlyList<Recipe> recipes,
        IReadOnlyList<ProjectRules> bound,
        IEnumerable<string> unmigrated)
    {
        var sources = SolutionSources.Of(solution).Where(file => !roles.IsExcluded(file.Key));
        var items = OpenItems.Of(plan.Findings, sources, Acceptance);
        var gaps = new Gaps(request, solution);
        var users = bound.Select(rules => rules.Project.Path).ToHashSet(PhysicalPath.Comparer);
        List<PackageRule> packageRules = [.. recipes.SelectMany(recipe => recipe.Packages)];
        var configurations = new OtherConfigurations(request, solution, packageRules, isChanging: plan.Files.Count > 0);
        return plan with
        {
            Projects = ReferrersFirst(),
            Findings = [.. ByPlace(items.Open)],
            Accepted = [.. ByPlace(items.Accepted)],
            Gaps =
            [
                .. gaps.OfUnmigrated(unmigrated),
                .. gaps.OfFindings(plan.Findings),
                .. configurations.Find(users),
                .. gaps.OfExclusions(bound, roles),
                .. gaps.OfExcludedRules([.. bound.Select(rules => rules.Recipe).Distinct()]),
                .. bound.Count > 0 ? gaps.OfIgnoredLines(items.Ignoring) : [],
                .. bound.Count > 0 ? gaps.OfStage() : [],
            ],
        };
    }

    private static IEnumerable<Finding> ByPlace(IEnumerable<Finding> findings) => findings
        .OrderBy(finding => finding.Location?.Path, StringComparer.Ordinal)
        .ThenBy(finding => finding.Location?.Line)
        .ThenBy(finding => finding.Location?.Column);

    private List<string> ReferrersFirst()
    {
        var described = solution.Projects.OrderByDescending(project => project.ProjectReferences.Count);
        return [.. described.Select(project => project.Path).Union(solution.LeftOut())];
    }
}
