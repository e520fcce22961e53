using MigrationTasks.Engine.Bind;
using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Model;
using MigrationTasks.Engine.Packages;
using MigrationTasks.Engine.Packages.ProjectFiles;
using MigrationTasks.Engine.Rewrite;
using MigrationTasks.Engine.Verify;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Pipeline;

/// <summary>The way from a described solution to a plan: resolve, bind, rewrite, verify. It writes none of the user's files.</summary>
internal static class Planner
{
    /// <exception cref="MigrationException">Something blocks the migration.</exception>
    public static MigrationPlan Plan(MigrationRequest request, SolutionDescription solution, Progress progress, CancellationToken cancellation)
    {
        var catalog = new RecipeCatalog(request, solution);
        RefuseUnknownRules(request, catalog);
        var roles = new FileRoles(request, solution);
        var binder = new SolutionBinder(solution, catalog.Select(request.RecipeNames, request.EntryPath), request.Stage, roles);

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
        var settings = new SettingsFiles(roles.Of).Run(proposer.Bound.Select(bound => (bound.Project.Path, bound.Context, bound.Rules)));
        var verdict = progress.Phase("verify", "Compiling the result in memory", new Verifier(index, proposal, binder.Unedited, cancellation).Verify);
        var source = SourcePlan.From(index, proposal, verdict);

        var findings = solution.Findings.Concat(packages.Findings).Concat(binder.GeneratorFailures(request.EntryPath)).Concat(source.Findings).Concat(settings.Findings);
        return new(
            request.EntryPath,
            solution.RootDirectory,
            [.. binder.Recipes.Select(recipe => recipe.Name)],
            packages.Packages,
            [.. Files(packages.Files, source, index, binder.Inputs, solution).Concat(settings.Changes).OrderBy(file => file.Path, StringComparer.Ordinal)],
            [.. findings.OrderBy(finding => finding.Location?.Path, StringComparer.Ordinal).ThenBy(finding => finding.Location?.Line).ThenBy(finding => finding.Location?.Column)],
            source.RemainingErrors);
    }

    private static IEnumerable<FileChange> Files(IReadOnlyList<FileChange> buildFiles, SourcePlan source, SourceIndex index, CompilerInputs inputs, SolutionDescription solution)
    {
        var edits = source.Files.ToLookup(edit => index.Role(edit.Path));
        foreach (var usings in edits[FileRole.ProjectUsings])
        {
            var text = index.Tree(usings.Path).GetText();
            var project = solution.Projects.First(project => index.ProjectsOf(usings.Path).Contains(project.Path));
            buildFiles = UsingItems.Follow(buildFiles, solution, project, text.ToString(), text.WithChanges(usings.Changes).ToString());
        }

        return buildFiles.Concat(
            from edit in edits[FileRole.Editable]
            let file = inputs.FileOf(edit.Path)
            select new FileChange(edit.Path, file.Bytes, file.With(edit.Changes), edit.Notes, index.ProjectsOf(edit.Path)));
    }

    /// <summary>A misspelt exclusion would silently make the edits that the user wanted left out.</summary>
    private static void RefuseUnknownRules(MigrationRequest request, RecipeCatalog catalog)
    {
        if (request.ExcludedRules.Except(catalog.All.SelectMany(recipe => recipe.Rules).Select(rule => rule.Id)).FirstOrDefault() is { } unknown)
        {
            throw new MigrationException(RecipeCodes.UnknownRule.At(
                request.EntryPath, $"MigrationExcludeRules names '{unknown}', but no recipe has such a rule. Take the id from the dry run's list of rules."));
        }
    }
}
