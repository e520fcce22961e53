using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Files;
using MigrationTasks.Engine.Plan;
using MigrationTasks.Engine.Resolve;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.RestoreAside;

/// <param name="Solution">All projects, as they compile after the edits.</param>
/// <param name="Graphs">The new packages of those that were restored.</param>
/// <param name="LockFiles">The lock files that change.</param>
internal sealed record RestoredAside(SolutionDescription Solution, IReadOnlyDictionary<RestoredProject, PackageGraph> Graphs, IReadOnlyList<FileChange> LockFiles);

/// <summary>Restores the edited projects away from their obj folders, and raises the pins that NuGet finds too low.</summary>
internal sealed class AsideRestore(Resolution resolution, PackageEdits edits)
{
    private readonly AsideFolder folder = new(Path.Combine(resolution.Request.OutputDirectory, "restore"));

    public RestoredAside Run()
    {
        try
        {
            var restored = resolution.Files.Changes.Count > 0 ? RestoreAndRaise() : null;
            if (resolution.Request.IntroduceCentralVersions && edits.IntroduceCentralVersions() is { } central)
            {
                AsideFolder.Write(folder.CentralFile, central);
                resolution.Evaluator.UseCentralFile(folder.CentralFile);
                restored = Accept([.. resolution.Projects], Restore([.. resolution.Projects]));
            }

            return restored ?? new(resolution.Solution, new Dictionary<RestoredProject, PackageGraph>(), []);
        }
        catch (Exception exception) when (FileError.Is(exception))
        {
            throw new MigrationException(PackageCodes.RestoreFailed.At(resolution.Request.OutputDirectory,
                $"The new packages cannot be restored here: {FileError.Cause(exception)} Choose another MigrationOutputDir."));
        }
    }

    // Each round raises a version, and a raised package may need more of the next, so the rounds end.
    private RestoredAside RestoreAndRaise()
    {
        while (true)
        {
            var projects = Affected();
            var outcome = Restore(projects);
            if (!edits.Raise(NewDowngrades(projects)))
            {
                return Accept(projects, outcome);
            }

            resolution.Progress.Say("Restoring again with raised versions");
        }
    }

    /// <summary>The projects that have a package that changes, and those they reference, which a restore takes in anyway.</summary>
    private List<RestoredProject> Affected()
    {
        var changing = resolution.Projects.Where(project => edits.Touched.Any(id => project.Graph.Find(id) is not null)).ToList();
        var paths = changing.SelectMany(project => project.Graph.ReferencedProjects.Append(project.Path)).ToHashSet(PhysicalPath.Comparer);
        return [.. resolution.Projects.Where(project => paths.Contains(project.Path))];
    }

    private AsideDescription Restore(List<RestoredProject> projects)
    {
        folder.WriteImports(projects);
        new LockFiles(resolution, folder).CopyAside(projects);
        var properties = new Dictionary<string, string>
        {
            ["CustomBeforeDirectoryBuildProps"] = folder.Hook,
            ["RestoreLockedMode"] = "false",
            ["NuGetAudit"] = "false",
        };
        return Describer.DescribeAside(
            resolution.Request, resolution.Solution with { Projects = [.. projects.Select(project => project.Description)] }, properties, resolution.CancellationToken);
    }

    private Dictionary<RestoredProject, PackageGraph> Graphs(List<RestoredProject> projects) => (
        from frameworks in projects.GroupBy(project => folder.AssetsFile(project.Path))
        where File.Exists(frameworks.Key)
        let graphs = PackageGraph.Read(frameworks.Key)
        from project in frameworks
        select (project, PackageGraph.Of(graphs, project.Description.TargetFramework))).ToDictionary();

    // A downgrade that the user has today is one that they chose to live with.
    private IEnumerable<(RestoredProject, Downgrade)> NewDowngrades(List<RestoredProject> projects) =>
        from pair in Graphs(projects)
        from downgrade in Downgrade.In(pair.Value).Except(Downgrade.In(pair.Key.Graph))
        select (pair.Key, downgrade);

    private RestoredAside Accept(List<RestoredProject> projects, AsideDescription outcome)
    {
        foreach (var error in outcome.Errors)
        {
            var project = projects.Find(project => project.Path == error.File || project.Path == error.Project)?.Path ?? resolution.Request.EntryPath;
            resolution.Report(error.Code == "NU1301" ? PackageCodes.UnreachableFeed : PackageCodes.RestoreFailed, new(project),
                $"{Path.GetFileName(project)} does not restore with the new packages: {$"{error.Code} {error.Text}".Trim().TrimEnd('.')}.");
        }

        resolution.StopAtBlockers();
        var graphs = Graphs(projects);
        var lockFiles = new LockFiles(resolution, folder).Changes(projects);
        foreach (var (project, graph) in graphs)
        {
            CheckNothingOldIsLeft(project, graph);
        }

        resolution.StopAtBlockers();
        return new(resolution.Solution with { Projects = [.. resolution.Solution.Projects.Select(project => Upgraded(project, outcome.Solution!))] }, graphs, lockFiles);
    }

    private void CheckNothingOldIsLeft(RestoredProject project, PackageGraph graph)
    {
        foreach (var package in graph.Packages.Where(package => resolution.Rules.Upgrades(package.Name!, package.Version!)))
        {
            var route = string.Join(" > ", graph.Chain(package.Name!).Append(package).Select(PackageGraph.Label));
            resolution.Report(PackageCodes.NotEditable, new(project.Path), $"After the edits, {project.Name} still has the old {package.Name} ({route}), from a place that is not migrated.");
        }
    }

    // Projects that were not restored again still name this one by its old paths.
    private static ProjectDescription Upgraded(ProjectDescription old, SolutionDescription restored) =>
        restored.Projects.FirstOrDefault(project => project.Path == old.Path && project.TargetFramework == old.TargetFramework) is { } upgraded
            ? upgraded with { OutputAssemblies = [.. upgraded.OutputAssemblies.Union(old.OutputAssemblies)] }
            : old;
}
