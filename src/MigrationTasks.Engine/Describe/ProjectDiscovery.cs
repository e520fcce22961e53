using MigrationTasks.Engine.Files;
using MigrationTasks.Engine.Model;
using MigrationTasks.Engine.Processes;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Recipes;

namespace MigrationTasks.Engine.Describe;

/// <summary>Finds the projects that move together, and describes each once. Usually that takes one pass.</summary>
internal sealed class ProjectDiscovery(MigrationRequest request, string root, CancellationToken cancellationToken)
{
    private readonly ReferenceGraph graph = new(root);
    private readonly BuildErrors buildErrors = new(request.EntryPath, root);
    private readonly HashSet<string> seen = new(PhysicalPath.Comparer);
    private readonly List<ProjectDescription> described = [];
    private readonly List<Finding> findings = [];

    public IReadOnlyList<ProjectDescription> Described => described;

    /// <summary>Warnings about the projects that are left out.</summary>
    public IReadOnlyList<Finding> Findings => findings;

    /// <summary>Takes in the projects and all that they reference. One that does not load stops the run.</summary>
    public void TakeIn(IEnumerable<string> projects)
    {
        var batch = Admit(projects);
        while (batch.Count > 0)
        {
            var pass = DescribePass.Restored(request, batch, root, cancellationToken);
            buildErrors.StopIfNotLoaded(pass.Errors);
            described.AddRange(pass.Projects);
            batch = Admit(pass.Projects.SelectMany(project => project.ProjectReferences));
        }
    }

    /// <summary>Takes in the projects that reference one that moves, or share a central version with it.</summary>
    public void TakeInAffected()
    {
        while (Admit(NewlyAffected()) is { Count: > 0 } batch)
        {
            var loaded = DescribeThoseThatLoad(batch);
            described.AddRange(loaded);
            TakeIn(loaded.SelectMany(project => project.ProjectReferences));
        }
    }

    private List<string> NewlyAffected()
    {
        var recipes = new Lazy<IReadOnlyList<Recipe>>(SelectRecipes);
        var versions = new SharedVersions(graph);
        var found = new List<string>();
        foreach (var project in described.Where(project => project.Compiles()))
        {
            // Sharing a project that has none of the recipes' packages is no reason to move.
            var referrers = graph.ReferrersOf(project.Path).Where(referrer => !seen.Contains(referrer)).ToList();
            if (referrers.Count > 0 && UsesLibrary(project, recipes.Value))
            {
                found.AddRange(referrers);
            }

            found.AddRange(versions.Sharers(project, Rules, seen.Contains));
        }

        return found;

        IReadOnlyList<PackageRule> Rules() => [.. recipes.Value.SelectMany(recipe => recipe.Packages)];
    }

    private IReadOnlyList<Recipe> SelectRecipes() =>
        new RecipeCatalog(request, new(root, described)).Select(request.RecipeNames, request.EntryPath);

    private static bool UsesLibrary(ProjectDescription project, IEnumerable<Recipe> recipes) =>
        recipes.Any(recipe => LibraryUse.Of(recipe, project).State != LibraryState.None);

    // The user did not name these projects, so one that is broken today is reported and does not stop the rest.
    private IReadOnlyList<ProjectDescription> DescribeThoseThatLoad(List<string> batch)
    {
        while (batch.Count > 0)
        {
            var pass = DescribePass.Current(request, batch, restore: true, cancellationToken);
            if (pass.Errors.Count == 0)
            {
                return pass.Projects;
            }

            batch = LeaveBehind(batch, pass.Errors);
        }

        return [];
    }

    /// <summary>Reports the broken projects and returns the rest. If no error is the batch's, the run stops.</summary>
    private List<string> LeaveBehind(List<string> batch, IReadOnlyList<BuildEvent> errors)
    {
        var firstErrors = errors
            .Where(error => batch.Contains(error.Project, PhysicalPath.Comparer))
            .DistinctBy(error => error.Project)
            .ToList();
        if (firstErrors.Count == 0)
        {
            buildErrors.StopIfNotLoaded(errors);
        }

        findings.AddRange(firstErrors.Select(buildErrors.LeftBehind));
        return [.. batch.Except(firstErrors.Select(error => error.Project), PhysicalPath.Comparer)];
    }

    /// <summary>The new ones among the projects and their references, but for those that cannot be migrated.</summary>
    private List<string> Admit(IEnumerable<string> projects)
    {
        var admitted = new List<string>();
        var pending = new Queue<string>(projects);
        while (pending.TryDequeue(out var project))
        {
            if (!ProjectFile.Is(project) || !File.Exists(project) || !seen.Add(project))
            {
                continue;
            }

            if (!ProjectFile.CanMigrate(project))
            {
                findings.Add(ProjectFile.LeftOut(project, DescribeCodes.Unsupported));
                continue;
            }

            admitted.Add(project);
            foreach (var reference in graph.ReferencesOf(project))
            {
                pending.Enqueue(reference);
            }
        }

        return admitted;
    }
}
