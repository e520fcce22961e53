using MigrationTasks.Engine.Files;

namespace MigrationTasks.Engine.Describe;

/// <summary>Where one project looks for another's assembly.</summary>
/// <param name="Project">The referenced project.</param>
/// <param name="TargetFramework">Empty where the reference skips the choice of a framework.</param>
/// <param name="Path">It need not exist.</param>
internal sealed record ProjectAssembly(string Project, string TargetFramework, string Path)
{
    /// <summary>
    /// Gives each project the paths by which the others name it. They differ from its own where a reference builds it
    /// with other properties, such as another configuration or no runtime identifier.
    /// </summary>
    public static IEnumerable<ProjectDescription> Link(IReadOnlyList<ProjectDescription> projects)
    {
        var frameworks = projects.ToLookup(project => project.Path, PhysicalPath.Comparer);
        var ownPaths = projects.SelectMany(project => project.OutputAssemblies);
        var otherPaths = projects.SelectMany(project => project.ProjectAssemblies)
            .ExceptBy(ownPaths, assembly => assembly.Path, PhysicalPath.Comparer)
            .ToLookup(assembly => assembly.MadeBy([.. frameworks[assembly.Project]]), assembly => assembly.Path);
        return projects.Select(project => WithOutputs(project, otherPaths[project]));
    }

    private static ProjectDescription WithOutputs(ProjectDescription project, IEnumerable<string> paths) =>
        project with { OutputAssemblies = [.. project.OutputAssemblies, .. paths] };

    private ProjectDescription? MadeBy(List<ProjectDescription> frameworks) =>
        frameworks is [var only] ? only : frameworks.Find(HasSameFramework);

    private bool HasSameFramework(ProjectDescription project) =>
        project.TargetFramework.Equals(TargetFramework, StringComparison.OrdinalIgnoreCase);
}
