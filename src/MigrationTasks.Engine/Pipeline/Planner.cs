using MigrationTasks.Engine.Bind;
using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Model;
using MigrationTasks.Engine.Packages;
using MigrationTasks.Engine.Packages.ProjectFiles;
using MigrationTasks.Engine.Pipeline.Review;
using MigrationTasks.Engine.Rewrite;
using MigrationTasks.Engine.Verify;
using MigrationTasks.Engine.Verify.Uses;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Pipeline;

/// <summary>
/// The way from a described solution to a plan: resolve, bind, rewrite, verify. It writes none of the user's files.
/// </summary>
internal static class Planner
{
    /// <exception cref="MigrationException">Something blocks the migration.</exception>
    public static MigrationPlan Plan(
        MigrationRequest request, SolutionDescription solution, Progress progress, CancellationToken cancellation)
    {
        var catalog = new RecipeCatalog(request, solution);
        RefuseUnknownRules(request, catalog);
        var roles = new FileRoles(request, solution);
        var recipes = catalog.Select(request.RecipeNames, request.EntryPath);
        var binder = new SolutionBinder(solution, recipes, request.Stage, roles);

        // Resolving mostly waits for feeds and for MSBuild.
        using var resolving = new CancellationTokenSource();
        var restored = resolving.Token;
        var oldSide = Task.Run(() => binder.BindOldSide(restored), cancellation);
        var packages = PackageResolver.Resolve(request, solution, binder.Recipes, binder.Usage, progress, cancellation);
        resolving.Cancel();

        var index = progress.Phase("bind", "Reading the source", () =>
        {
            oldSide.GetAwaiter().GetResult();
            return new SourceIndex(binder.Bind(packages.Upgraded), roles.Of);
        });

        var proposer = new Proposer(index, binder.Unedited, request.ExcludedRules, cancellation);
        var proposal = progress.Phase("rewrite", "Rewriting the source", proposer.Propose);
        var settings = SettingsFiles.Plan(proposal.Rules.Select(ForSettings), roles.Of);

        var verifier = new Verifier(index, proposal, binder.Unedited, cancellation);
        var verified = progress.Phase("verify", "Compiling the result in memory", verifier.Verify);
        var audit = new UseAudit(proposal, verified, cancellation);
        var audited = progress.Phase("compare", "Comparing each use of the library", audit.Run);
        var review = new PlanReview(request, solution, roles);
        var source = SourcePlan.From(index, proposal, verified, audited, review.Acceptance.Covers);
        var analyzers = new PackageAnalyzers(index, verified.Draft, binder.Unedited, cancellation);

        var edits = source.Files.ToLookup(edit => index.Role(edit.Path));
        List<FileChange> files =
        [
            .. WithUsingItems(packages.Files, edits[FileRole.ProjectUsings], index, solution),
            .. edits[FileRole.Editable].Select(edit => ToFileChange(edit, index, binder.Inputs)),
            .. settings.Changes,
        ];
        List<Finding> findings =
        [
            .. solution.Findings,
            .. packages.Findings,
            .. binder.GeneratorFailures(request.EntryPath),
            .. source.Findings,
            .. analyzers.Check(),
            .. settings.Findings,
        ];
        var plan = new MigrationPlan(
            request.EntryPath,
            solution.RootDirectory,
            [.. binder.Recipes.Select(recipe => recipe.Name)],
            packages.Packages,
            [.. files.OrderBy(file => file.Path, StringComparer.Ordinal)],
            findings,
            source.RemainingErrors);
        return review.Complete(plan with { Uses = source.Uses }, recipes, proposal.Rules, packages.Unmigrated);
    }

    /// <summary>A misspelt exclusion would silently make the edits that the user wanted left out.</summary>
    private static void RefuseUnknownRules(MigrationRequest request, RecipeCatalog catalog)
    {
        var known = catalog.All.SelectMany(recipe => recipe.Rules).Select(rule => rule.Id);
        if (request.ExcludedRules.Except(known).FirstOrDefault() is { } unknown)
        {
            var message = $"MigrationExcludeRules names '{unknown}', but no recipe has such a rule. "
                + "Take the id from the dry run's list of rules.";
            throw new MigrationException(RecipeCodes.UnknownRule.At(request.EntryPath, message));
        }
    }

    private static SettingsProject ForSettings(ProjectRules bound) =>
        new(bound.Project.Path, bound.Context, bound.Rules);

    /// <summary>Edits of a project's generated global usings are made in the items that they come from.</summary>
    private static IReadOnlyList<FileChange> WithUsingItems(
        IReadOnlyList<FileChange> buildFiles,
        IEnumerable<SourceEdit> generatedUsings,
        SourceIndex index,
        SolutionDescription solution)
    {
        foreach (var edit in generatedUsings)
        {
            var owners = index.ProjectsOf(edit.Path);
            var project = solution.Projects.First(project => owners.Contains(project.Path));
            var before = index.Tree(edit.Path).GetText();
            var after = before.WithChanges(edit.Changes);
            buildFiles = UsingItems.Follow(buildFiles, solution, project, before.ToString(), after.ToString());
        }

        return buildFiles;
    }

    private static FileChange ToFileChange(SourceEdit edit, SourceIndex index, CompilerInputs inputs)
    {
        var file = inputs.FileOf(edit.Path);
        return new(edit.Path, file.Bytes, file.With(edit.Changes), edit.Notes, index.ProjectsOf(edit.Path));
    }
}
