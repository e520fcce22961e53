using MigrationTasks.Engine.Files;
using MigrationTasks.Engine.Model;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Describe;

/// <summary>Asks MSBuild how the projects that move together compile.</summary>
internal static class Describer
{
    public static SolutionDescription Describe(MigrationRequest request, CancellationToken cancellationToken = default)
    {
        var root = Repository.Root(request.EntryPath);
        var isSolution = SolutionFile.Is(request.EntryPath);
        var discovery = new ProjectDiscovery(request, root, cancellationToken);
        discovery.TakeIn(isSolution ? ProjectsOfSolution(request.EntryPath) : [request.EntryPath]);
        if (!discovery.Described.Any(project => project.Compiles()))
        {
            throw NothingToMigrate(request.EntryPath, discovery.Findings);
        }

        if (!isSolution)
        {
            discovery.TakeInAffected();
        }

        var prebuilt = discovery.Described.SelectMany(NotCompilableInMemory).ToHashSet(PhysicalPath.Comparer);
        if (prebuilt.Count > 0)
        {
            var build = DescribePass.Build(request, prebuilt, cancellationToken);
            new BuildErrors(request.EntryPath, root).StopIfNotBuilt(build.Errors);
        }

        return new(root, Linked(discovery.Described)) { Findings = discovery.Findings };
    }

    /// <summary>
    /// Restores and describes the same projects under more global properties, which must move the restore's output
    /// aside. A <c>CustomBeforeDirectoryBuildProps</c> among them is imported in addition to the user's and the
    /// describer's.
    /// </summary>
    public static AsideDescription DescribeAside(
        MigrationRequest request,
        SolutionDescription solution,
        IReadOnlyDictionary<string, string> extraGlobalProperties,
        CancellationToken cancellationToken = default)
    {
        var paths = solution.Projects.Select(project => project.Path).Distinct().ToList();
        var pass = DescribePass.Aside(request, paths, extraGlobalProperties, cancellationToken);
        var restored = pass.Errors.Count > 0 ? null : solution with { Projects = Linked(pass.Projects) };
        return new(restored, pass.Errors, pass.Warnings);
    }

    private static List<string> ProjectsOfSolution(string solution)
    {
        var projects = SolutionFile.Projects(solution).Where(ProjectFile.Is).ToList();
        var missing = projects.Where(project => !File.Exists(project));
        BuildErrors.Stop(missing.Select(project => DescribeCodes.UnreadableSolution.At(solution,
            $"The solution lists {project}, which does not exist. Restore the file, or remove it from the solution.")));
        return projects;
    }

    /// <summary>The source generators that a project runs, and the projects it references that are left out.</summary>
    private static IEnumerable<string> NotCompilableInMemory(ProjectDescription project)
    {
        var leftOut = project.ProjectReferences.Where(path => File.Exists(path) && !ProjectFile.CanMigrate(path));
        return project.Generators.Concat(leftOut);
    }

    private static MigrationException NothingToMigrate(string entryPath, IEnumerable<Finding> leftOut)
    {
        if (ProjectFile.Is(entryPath) && !ProjectFile.CanMigrate(entryPath))
        {
            return new(ProjectFile.LeftOut(entryPath, DescribeCodes.NothingToMigrate));
        }

        var nothing = DescribeCodes.NothingToMigrate.At(entryPath,
            "There is no C# project with PackageReference here, so nothing can be migrated.");
        return new([.. leftOut, nothing]);
    }

    private static List<ProjectDescription> Linked(IEnumerable<ProjectDescription> projects) =>
        ProjectAssembly.Link([.. projects.Where(project => project.Compiles())])
            .OrderBy(project => project.Path, StringComparer.Ordinal)
            .ThenBy(project => project.TargetFramework, StringComparer.Ordinal)
            .ToList();
}
