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
            var outcome = resolution.Files.Changes.Count > 0 ? RestoreAndRaise() : null;
            if (resolution.Request.IntroduceCentralVersions && new CentralAdoption(resolution).Introduce() is var (content, projects))
            {
                AsideFolder.Write(folder.CentralFile, content);
                resolution.Evaluator.UseCentralFile(folder.CentralFile, projects);
                outcome = Restore(resolution.Projects);
            }

            return outcome is null ? new(resolution.Solution, new Dictionary<RestoredProject, PackageGraph>(), []) : Accept(outcome);
        }
        catch (Exception exception) when (FileError.Is(exception))
        {
            throw new MigrationException(PackageCodes.RestoreFailed.At(resolution.Request.OutputDirectory,
                $"The new packages cannot be restored here: {FileError.Cause(exception)} Choose another MigrationOutputDir."));
        }
    }

    // A raised package may need more of the next one. Versions only rise, so the rounds end.
    private Outcome RestoreAndRaise()
    {
        var outcome = Restore(Affected());
        while (edits.Move(new PinRaiser(resolution).Moves(outcome.Graphs)))
        {
            resolution.Progress.Say("Restoring again with raised versions");
            outcome = Restore(Affected());
        }

        return outcome;
    }

    /// <summary>The projects that the edits reach, and those they reference, which a restore takes in anyway.</summary>
    private List<RestoredProject> Affected()
    {
        var paths = resolution.Projects.Where(edits.Reaches).SelectMany(project => project.Graph.ReferencedProjects.Append(project.Path)).ToHashSet(PhysicalPath.Comparer);
        return [.. resolution.Projects.Where(project => paths.Contains(project.Path))];
    }

    private Outcome Restore(IReadOnlyList<RestoredProject> projects)
    {
        folder.WriteImports(projects);
        new LockFiles(resolution, folder).CopyAside(projects);
        var properties = new Dictionary<string, string>
        {
            ["CustomBeforeDirectoryBuildProps"] = folder.Hook,
            ["RestoreLockedMode"] = "false",
            ["NuGetAudit"] = "false",
        };
        var solution = resolution.Solution with { Projects = [.. projects.Select(project => project.Description)] };
        var description = Describer.DescribeAside(resolution.Request, solution, properties, resolution.CancellationToken);
        var graphs = from frameworks in projects.GroupBy(project => folder.AssetsFile(project.Path))
                     where File.Exists(frameworks.Key)
                     let restored = PackageGraph.Read(frameworks.Key)
                     from project in frameworks
                     select (project, PackageGraph.Of(restored, project.Description.TargetFramework));
        return new(description, graphs.ToDictionary());
    }

    private RestoredAside Accept(Outcome outcome)
    {
        var check = new RestoreCheck(resolution);
        check.Errors(outcome.Description.Errors);
        resolution.StopAtBlockers();
        check.NotSteered(outcome.Description.Solution!.Projects.Where(project => !PhysicalPath.Comparer.Equals(project.AssetsFile, folder.AssetsFile(project.Path))));
        foreach (var (project, graph) in outcome.Graphs)
        {
            check.Result(project, graph);
        }

        var lockFiles = new LockFiles(resolution, folder).Changes(outcome.Graphs.Keys);
        resolution.StopAtBlockers();
        var projects = resolution.Solution.Projects.Select(project => Upgraded(project, outcome.Description.Solution!));
        return new(resolution.Solution with { Projects = [.. projects] }, outcome.Graphs, lockFiles);
    }

    // Projects that were not restored again still name this one by its old paths.
    private static ProjectDescription Upgraded(ProjectDescription old, SolutionDescription restored) =>
        restored.Projects.FirstOrDefault(project => project.Path == old.Path && project.TargetFramework == old.TargetFramework) is { } upgraded
            ? upgraded with { OutputAssemblies = [.. upgraded.OutputAssemblies.Union(old.OutputAssemblies)] }
            : old;

    /// <summary>NuGet writes a project's graph also where it fails over a downgrade.</summary>
    private sealed record Outcome(AsideDescription Description, Dictionary<RestoredProject, PackageGraph> Graphs);
}
