using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Files;
using MigrationTasks.Engine.Packages.Needs;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Recipes;

namespace MigrationTasks.Engine.Bind;

/// <summary>
/// Binds the projects that the recipes concern: first with the old references, then, once they are restored, with the
/// new.
/// </summary>
internal sealed class SolutionBinder
{
    private readonly GeneratorLoader generators = new();
    private readonly ProjectBinder oldSide;
    private readonly List<Candidate> projects;

    public SolutionBinder(
        SolutionDescription solution, IReadOnlyList<Recipe> recipes, MigrationStage stage, FileRoles roles)
    {
        oldSide = new(solution, Inputs, generators);
        projects = [.. solution.Projects.Select(project => new Candidate(project, ActiveIn(project, recipes, stage)))];
        var active = projects.SelectMany(project => project.Recipes).Select(use => use.Recipe).ToHashSet();
        Recipes = [.. recipes.Where(active.Contains)];
        Usage = new LibraryUsage(oldSide, Unedited, Recipes, roles);
    }

    public CompilerInputs Inputs { get; } = new();

    public CompilationSet Unedited { get; } = new();

    /// <summary>Those that apply to some project.</summary>
    public IReadOnlyList<Recipe> Recipes { get; }

    public ILibraryUsage Usage { get; }

    private IEnumerable<ProjectDescription> Users =>
        projects.Where(project => project.UsesLibrary).Select(project => project.Description);

    /// <summary>Does the part that needs no new package, so that it can overlap the restore.</summary>
    public void BindOldSide(CancellationToken restored) =>
        WarmUp.Until([.. Users.Select(project => Unedited[oldSide.Bind(project)])], restored);

    /// <summary>
    /// A project that only shares a file with a user of the library is there to hold that file's edits to its compiler
    /// too.
    /// </summary>
    public IReadOnlyList<BoundProject> Bind(SolutionDescription upgraded)
    {
        var newSide = new ProjectBinder(upgraded, Inputs, generators, oldSide);
        var filesOfUsers = new Lazy<HashSet<string>>(FilesOfUsers);
        bool SharesAFile(Candidate project) => filesOfUsers.Value.Overlaps(oldSide.SourcePaths(project.Description));

        var concerned = projects.Where(project => project.UsesLibrary || SharesAFile(project));
        return [.. concerned.Select(project => BindBothSides(project, newSide))];
    }

    public IEnumerable<Finding> GeneratorFailures(string entryPath) =>
        generators.Failures.Distinct().Order(StringComparer.Ordinal).Select(cause => GeneratorFailed(entryPath, cause));

    private static Finding GeneratorFailed(string entryPath, string cause) => SourceCodes.GeneratorFailed.At(
        entryPath,
        $"A source generator could not run ({cause}), so its output was not checked. "
        + "Build the solution once, and run again.");

    private static List<ActiveRecipe> ActiveIn(
        ProjectDescription project, IReadOnlyList<Recipe> recipes, MigrationStage stage)
    {
        var graph = PackageGraph.Of(project);
        var active = new List<ActiveRecipe>();
        foreach (var recipe in recipes)
        {
            var state = StateOf(recipe, project, graph);
            if (state == LibraryState.Old)
            {
                active.Add(new(recipe, stage));
            }
            else if (state == LibraryState.New && stage != MigrationStage.Prepare)
            {
                active.Add(new(recipe, MigrationStage.Migrated));
            }
        }

        return active;
    }

    private static LibraryState StateOf(Recipe recipe, ProjectDescription project, PackageGraph graph)
    {
        if (recipe.Packages.Count > 0)
        {
            return LibraryUse.Of(recipe, graph).State;
        }

        // A recipe with no package rules applies wherever one of its assemblies is referenced.
        var assemblies = ProjectBinder.Arguments(project).MetadataReferences
            .Select(reference => Path.GetFileNameWithoutExtension(reference.Reference));
        return assemblies.Any(recipe.IsOldAssembly) ? LibraryState.Old : LibraryState.None;
    }

    private HashSet<string> FilesOfUsers() => Users.SelectMany(oldSide.SourcePaths).ToHashSet(PhysicalPath.Comparer);

    private BoundProject BindBothSides(Candidate project, ProjectBinder newSide)
    {
        var old = oldSide.Bind(project.Description);
        var upgraded = newSide.Bind(newSide.Counterpart(project.Description));
        return new(project.Description.Path, old, upgraded, project.Recipes);
    }

    /// <summary>A project of the solution, with the recipes that apply to it.</summary>
    private sealed record Candidate(ProjectDescription Description, IReadOnlyList<ActiveRecipe> Recipes)
    {
        public bool UsesLibrary => Recipes.Count > 0;
    }
}
