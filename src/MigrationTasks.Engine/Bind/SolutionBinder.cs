using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Files;
using MigrationTasks.Engine.Packages.Needs;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Recipes;

namespace MigrationTasks.Engine.Bind;

/// <summary>Binds the projects that the recipes concern: first with the old references, then, once they are restored, with the new.</summary>
internal sealed class SolutionBinder
{
    private readonly GeneratorLoader generators = new();
    private readonly ProjectBinder oldSide;
    private readonly List<(ProjectDescription Project, List<ActiveRecipe> Recipes)> projects;

    public SolutionBinder(SolutionDescription solution, IReadOnlyList<Recipe> recipes, MigrationStage stage, FileRoles roles)
    {
        oldSide = new(solution, Inputs, generators);
        projects = [.. solution.Projects.Select(project => (project, ActiveIn(project, recipes, stage)))];
        Recipes = [.. recipes.Where(recipe => projects.Exists(entry => entry.Recipes.Exists(active => active.Recipe == recipe)))];
        Usage = new LibraryUsage(oldSide, Unedited, Recipes, roles);
    }

    public CompilerInputs Inputs { get; } = new();

    public CompilationSet Unedited { get; } = new();

    /// <summary>Those that apply to some project.</summary>
    public IReadOnlyList<Recipe> Recipes { get; }

    public ILibraryUsage Usage { get; }

    private IEnumerable<ProjectDescription> Users => projects.Where(entry => entry.Recipes.Count > 0).Select(entry => entry.Project);

    /// <summary>Does the part that needs no new package, so that it can overlap the restore.</summary>
    public void BindOldSide(CancellationToken restored) => WarmUp.Until([.. Users.Select(project => Unedited[oldSide.Bind(project)])], restored);

    /// <summary>A project that only shares a file with a user of the library is there to hold that file's edits to its compiler too.</summary>
    public IReadOnlyList<BoundProject> Bind(SolutionDescription upgraded)
    {
        var newSide = new ProjectBinder(upgraded, Inputs, generators, oldSide);
        var files = new Lazy<HashSet<string>>(() => Users.SelectMany(oldSide.SourcePaths).ToHashSet(PhysicalPath.Comparer));
        return
        [
            .. from entry in projects
               where entry.Recipes.Count > 0 || files.Value.Overlaps(oldSide.SourcePaths(entry.Project))
               select new BoundProject(entry.Project.Path, oldSide.Bind(entry.Project), newSide.Bind(newSide.Counterpart(entry.Project)), entry.Recipes),
        ];
    }

    public IEnumerable<Finding> GeneratorFailures(string entryPath) => generators.Failures.Distinct().Order(StringComparer.Ordinal).Select(failure =>
        SourceCodes.GeneratorFailed.At(entryPath, $"A source generator could not run ({failure}), so its output was not checked. Build the solution once, and run again."));

    private static List<ActiveRecipe> ActiveIn(ProjectDescription project, IReadOnlyList<Recipe> recipes, MigrationStage stage)
    {
        var graph = PackageGraph.Of(project);
        return
        [
            .. from recipe in recipes
               let state = recipe.Packages.Count > 0 ? LibraryUse.Of(recipe, graph).State : References(project, recipe) ? LibraryState.Old : LibraryState.None
               where state == LibraryState.Old || (state == LibraryState.New && stage != MigrationStage.Prepare)
               select new ActiveRecipe(recipe, state == LibraryState.Old ? stage : MigrationStage.Migrated),
        ];
    }

    /// <summary>A recipe with no package rules applies wherever one of its assemblies is referenced.</summary>
    private static bool References(ProjectDescription project, Recipe recipe) =>
        ProjectBinder.Arguments(project).MetadataReferences.Any(reference => recipe.IsOldAssembly(Path.GetFileNameWithoutExtension(reference.Reference)));
}
