using MigrationTasks.Engine.Files;
using MigrationTasks.Engine.Model;
using MigrationTasks.Engine.Processes;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Recipes;

namespace MigrationTasks.Engine.Describe;

/// <summary>Finds the projects that move together, and asks MSBuild how they compile. Usually that takes one pass.</summary>
internal sealed class Describer
{
    private readonly MigrationRequest request;
    private readonly CancellationToken cancellationToken;
    private readonly string root;
    private readonly ReferenceGraph graph;
    private readonly BuildErrors buildErrors;
    private readonly HashSet<string> seen = new(PhysicalPath.Comparer);
    private readonly List<ProjectDescription> described = [];
    private readonly List<Finding> findings = [];

    private Describer(MigrationRequest request, CancellationToken cancellationToken)
    {
        this.request = request;
        this.cancellationToken = cancellationToken;
        root = Repository.Root(request.EntryPath);
        graph = new ReferenceGraph(root);
        buildErrors = new BuildErrors(request.EntryPath, root);
    }

    public static SolutionDescription Describe(MigrationRequest request, CancellationToken cancellationToken = default) =>
        new Describer(request, cancellationToken).Describe();

    /// <summary>
    /// Restores and describes the same projects under more global properties, which must move the restore's output aside.
    /// A <c>CustomBeforeDirectoryBuildProps</c> among them is imported in addition to the user's and the describer's.
    /// </summary>
    public static AsideDescription DescribeAside(
        MigrationRequest request, SolutionDescription solution, IReadOnlyDictionary<string, string> extraGlobalProperties, CancellationToken cancellationToken = default)
    {
        var pass = DescribePass.Aside(request, [.. solution.Projects.Select(project => project.Path).Distinct()], extraGlobalProperties, cancellationToken);
        return new(pass.Errors.Count > 0 ? null : solution with { Projects = Linked(pass.Projects) }, pass.Errors, pass.Warnings);
    }

    private SolutionDescription Describe()
    {
        TakeIn(SolutionFile.Is(request.EntryPath) ? ProjectsOfSolution() : [request.EntryPath]);
        if (!described.Exists(Compiles))
        {
            throw NothingToMigrate();
        }

        if (!SolutionFile.Is(request.EntryPath))
        {
            TakeInReferrers();
        }

        BuildWhatCannotBeCompiledInMemory();
        return new(root, Linked(described)) { Findings = findings };
    }

    private IEnumerable<string> ProjectsOfSolution()
    {
        var projects = SolutionFile.Projects(request.EntryPath).Where(ProjectFile.Is).ToList();
        BuildErrors.Stop(projects.Where(project => !File.Exists(project)).Select(project => DescribeCodes.UnreadableSolution.At(request.EntryPath,
            $"The solution lists {project}, which does not exist. Restore the file, or remove it from the solution.")));
        return projects;
    }

    private void TakeIn(IEnumerable<string> projects)
    {
        while (Admit(projects) is { Count: > 0 } batch)
        {
            var pass = DescribePass.Restored(request, batch, root, cancellationToken);
            buildErrors.StopIfNotLoaded(pass.Errors);
            described.AddRange(pass.Projects);
            projects = pass.Projects.SelectMany(project => project.ProjectReferences);
        }
    }

    // The user did not name these projects, so one that is broken today is reported and does not stop the rest.
    private void TakeInReferrers()
    {
        while (Admit(NewReferrers()) is { Count: > 0 } batch)
        {
            var pass = DescribePass.Current(request, batch, restore: true, cancellationToken);
            while (pass.Errors.Count > 0 && LeaveBehind(batch, pass.Errors) is { Count: > 0 } rest)
            {
                pass = DescribePass.Current(request, batch = rest, restore: true, cancellationToken);
            }

            if (pass.Errors.Count == 0)
            {
                described.AddRange(pass.Projects);
                TakeIn(pass.Projects.SelectMany(project => project.ProjectReferences));
            }
        }
    }

    // Sharing a project that has none of the recipes' packages is no reason to move.
    private IEnumerable<string> NewReferrers()
    {
        var recipes = new Lazy<IReadOnlyList<Recipe>>(() => new RecipeCatalog(request, new(root, described)).Select(request.RecipeNames, request.EntryPath));
        return
        [
            .. from project in described.Where(Compiles)
               let referrers = graph.ReferrersOf(project.Path).Where(referrer => !seen.Contains(referrer)).ToList()
               where referrers.Count > 0 && recipes.Value.Any(recipe => LibraryUse.Of(recipe, project).State != LibraryState.None)
               from referrer in referrers
               select referrer,
        ];
    }

    private List<string> LeaveBehind(List<string> batch, IReadOnlyList<BuildEvent> errors)
    {
        var broken = errors.Where(error => batch.Contains(error.Project, PhysicalPath.Comparer)).DistinctBy(error => error.Project).ToList();
        buildErrors.StopIfNotLoaded(broken.Count > 0 ? [] : errors);
        findings.AddRange(broken.Select(buildErrors.LeftBehind));
        return [.. batch.Except(broken.Select(error => error.Project), PhysicalPath.Comparer)];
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

            if (ProjectFile.CanMigrate(project))
            {
                admitted.Add(project);
                graph.ReferencesOf(project).ToList().ForEach(pending.Enqueue);
            }
            else
            {
                findings.Add(ProjectFile.LeftOut(project, DescribeCodes.Unsupported));
            }
        }

        return admitted;
    }

    private void BuildWhatCannotBeCompiledInMemory()
    {
        var projects = described
            .SelectMany(project => project.Generators.Concat(project.ProjectReferences.Where(File.Exists).Where(path => !ProjectFile.CanMigrate(path))))
            .ToHashSet(PhysicalPath.Comparer);
        if (projects.Count > 0)
        {
            buildErrors.StopIfNotBuilt(DescribePass.Build(request, projects, cancellationToken).Errors);
        }
    }

    private MigrationException NothingToMigrate() => new(ProjectFile.Is(request.EntryPath) && !ProjectFile.CanMigrate(request.EntryPath)
        ? [ProjectFile.LeftOut(request.EntryPath, DescribeCodes.NothingToMigrate)]
        : [.. findings, DescribeCodes.NothingToMigrate.At(request.EntryPath, "There is no C# project with PackageReference here, so nothing can be migrated.")]);

    private static bool Compiles(ProjectDescription project) => project.CompilerArguments.Count > 0;

    private static List<ProjectDescription> Linked(IEnumerable<ProjectDescription> projects) =>
    [
        .. ProjectAssembly.Link([.. projects.Where(Compiles)])
            .OrderBy(project => project.Path, StringComparer.Ordinal).ThenBy(project => project.TargetFramework, StringComparer.Ordinal),
    ];
}
