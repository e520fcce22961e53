using Microsoft.CodeAnalysis;
using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Files;
using MigrationTasks.Engine.Model;
using MigrationTasks.Engine.Packages.Common;
using MigrationTasks.Engine.Packages.Context;
using MigrationTasks.Engine.Packages.Versions;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Packages.RestoreAside;

/// <param name="Description">How the restored projects compile, or why they do not restore.</param>
/// <param name="Graphs">Their new packages. NuGet writes a graph also where it fails over a downgrade.</param>
internal sealed record AsideOutcome(AsideDescription Description, Dictionary<RestoredProject, PackageGraph> Graphs)
{
    public static AsideOutcome NothingRestored(SolutionDescription solution) =>
        new(new(solution with { Projects = [] }, Errors: [], Warnings: []), Graphs: []);
}

/// <summary>Restores the edited projects away from their obj folders and lock files.</summary>
internal sealed class AsideRestore(Resolution resolution)
{
    private readonly AsideFolder folder = new(Path.Combine(resolution.Request.OutputDirectory, "restore"));

    /// <summary>Restores these projects and those they reference, which NuGet takes in anyway.</summary>
    public AsideOutcome Restore(IEnumerable<RestoredProject> changing)
    {
        var paths = changing
            .SelectMany(project => project.Graph.ReferencedProjects.Append(project.Path))
            .ToHashSet(PhysicalPath.Comparer);
        var projects = resolution.Projects.Where(project => paths.Contains(project.Path)).ToList();
        Prepare(() =>
        {
            folder.WriteImports(projects);
            new LockFiles(resolution, folder).CopyAside(projects);
        });
        var properties = new Dictionary<string, string>
        {
            ["CustomBeforeDirectoryBuildProps"] = folder.Hook,
            ["RestoreLockedMode"] = "false",

            // A warning that fails the user's build is reported as such, and must not keep the source from being read.
            ["MSBuildTreatWarningsAsErrors"] = "false",
            ["MSBuildWarningsAsErrors"] = "",
        };
        var solution = resolution.Solution with { Projects = [.. projects.Select(project => project.Description)] };
        var described = Describe();
        if (LateWarnings.TargetNames(described.Solution?.ImportsNotIn(solution) ?? []) is { Count: > 0 } targets)
        {
            properties["_MigrationWarningTargets"] = string.Join(';', targets);
            described = Describe();
        }

        return new(described, ReadGraphs(projects));

        AsideDescription Describe() =>
            Describer.DescribeAside(resolution.Request, solution, properties, resolution.CancellationToken);
    }

    /// <summary>
    /// Restores every project, with a copy in place of the Directory.Packages.props that is created for some.
    /// </summary>
    public AsideOutcome RestoreWithCentralFile(byte[] content, IEnumerable<string> adopting)
    {
        Prepare(() => AsideFolder.Write(folder.CentralFile, content));
        resolution.Evaluator.UseCentralFile(folder.CentralFile, adopting);
        return Restore(resolution.Projects);
    }

    /// <summary>All projects as they compile after the edits, and the lock files that change.</summary>
    /// <exception cref="MigrationException">The outcome shows blockers.</exception>
    public (SolutionDescription Upgraded, List<FileChange> LockFiles) Accept(
        AsideOutcome outcome, PackageSelection selection)
    {
        var check = new RestoreCheck(resolution);
        check.Errors(outcome.Description.Errors);
        resolution.StopAtBlockers();

        var restored = outcome.Description.Solution!.Projects;
        check.NotSteered(restored.Where(project => !IsSteered(project)));
        var warnings = new NewWarnings(resolution);
        warnings.OfBuild(outcome.Description.Warnings, outcome.Description.Solution);
        foreach (var (project, graph) in outcome.Graphs)
        {
            check.Result(project, graph);
            warnings.OfRestore(project, graph);
        }

        // The other blockers name the cause, so this check comes only if there is none.
        resolution.StopAtBlockers();
        new PromisedPackages(resolution, selection).Check(outcome.Graphs, restored);
        resolution.StopAtBlockers();

        var lockFiles = new LockFiles(resolution, folder).Changes(outcome.Graphs.Keys);
        resolution.StopAtBlockers();
        var upgraded = resolution.Solution.Projects.Select(project => Upgraded(project, restored));
        return (resolution.Solution with { Projects = [.. upgraded] }, lockFiles);
    }

    private Dictionary<RestoredProject, PackageGraph> ReadGraphs(List<RestoredProject> projects)
    {
        var graphs = from frameworks in projects.GroupBy(project => folder.AssetsFile(project.Path))
                     where File.Exists(frameworks.Key)
                     let restored = PackageGraph.Read(frameworks.Key)
                     from project in frameworks
                     select (project, PackageGraph.Of(restored, project.Description.TargetFramework));
        return graphs.ToDictionary();
    }

    private bool IsSteered(ProjectDescription project) =>
        PhysicalPath.Comparer.Equals(project.AssetsFile, folder.AssetsFile(project.Path));

    private static ProjectDescription Upgraded(ProjectDescription old, IEnumerable<ProjectDescription> restored)
    {
        if (restored.FirstOrDefault(old.IsSameTarget) is not { } upgraded)
        {
            return old;
        }

        // Projects that were not restored again still name this one by its old paths.
        return upgraded with { OutputAssemblies = [.. upgraded.OutputAssemblies.Union(old.OutputAssemblies)] };
    }

    private void Prepare(Action write)
    {
        try
        {
            write();
        }
        catch (Exception exception) when (FileError.Is(exception))
        {
            throw new MigrationException(PackageCodes.RestoreFailed.At(resolution.Request.OutputDirectory,
                $"The new packages cannot be restored here: {FileError.Cause(exception)} " +
                "Choose another MigrationOutputDir."));
        }
    }
}
