using MigrationTasks.Engine.Scan.BuildFiles;
using MigrationTasks.Engine.Scan.Definitions;
using MigrationTasks.Engine.Scan.Model;
using MigrationTasks.Engine.Scan.Reading;
using MigrationTasks.Engine.Scan.Results;

namespace MigrationTasks.Engine.Scan.Projects;

/// <summary>Finds the .NET projects that declare an old SDK or get it from others: by a restore where that works, else from their files.</summary>
/// <param name="evidence">Takes what is found.</param>
/// <param name="limits">For the files that are read beside the scanned ones.</param>
/// <param name="restorer">Null where MSBuild must not run.</param>
internal sealed class DotNetProjects(Evidence evidence, ScanLimits limits, ProjectRestorer? restorer) : IEvidenceReader
{
    private readonly UnrestoredProjects files = new(evidence, limits);
    private readonly List<MSBuildProject> scanned = [];

    public bool TryRead(ScanFile file)
    {
        var isProject = FileKinds.IsProjectName(file.Name);
        if (isProject && file.IsOnDisk)
        {
            scanned.AddRange(files.Read(file.Path) is { } project ? [project] : []);
            return true;
        }

        if (isProject || file.NameIs(MSBuildProject.CentralVersionsName) || (file.IsNamed && file.Extension is ".props" or ".targets"))
        {
            Declare(new(file, evidence), resolved: []);
            return true;
        }

        return false;
    }

    public void Finish()
    {
        foreach (var solution in scanned.GroupBy(project => restorer is null ? null : ProjectRestorer.SolutionOf(project.Path)))
        {
            RestoredProjects? restored = null;
            evidence.Attempt(solution.Key ?? solution.First().Path, () => restored = Restore(solution.Key, solution));
            foreach (var project in solution)
            {
                evidence.Attempt(project.Path, () => Examine(project, restored?.Has(project.Path) == true ? restored : null));
            }
        }
    }

    private RestoredProjects? Restore(string? solution, IEnumerable<MSBuildProject> projects)
    {
        var needs =
            from project in projects
            where project.IsRestorable
            from route in files.Closure(project.Path)
            where files.Read(route.Name) is { IsRestorable: true }
            select (project.Path, Needed: route.Name);
        return restorer is not null && needs.ToLookup(pair => pair.Path, pair => pair.Needed) is { Count: > 0 } batch ? restorer.Restore(solution, batch) : null;
    }

    private void Examine(MSBuildProject project, RestoredProjects? restored)
    {
        var (basis, packages) = restored is null ? files.Packages(project.Path) : (ProjectBasis.Restore, [.. restored.Packages(project.Path)]);
        Declare(project, basis == ProjectBasis.ProjectFile ? [] : packages);
        var bySdk =
            from package in packages.OrderBy(package => package.Via.Count).ThenBy(package => package.Id, StringComparer.Ordinal).DistinctBy(package => (package.Id, package.Version))
            let old = evidence.Sdks.FindOld(Ecosystem.Nuget, package.Id, package.Version)
            where old is not null
            group package by old.Sdk;
        foreach (var old in bySdk)
        {
            IReadOnlyList<string>? services = null;
            evidence.Attempt(project.Path, () => services = restored?.Services(project.Path, old.Key));
            evidence.Projects.Add(new(old.Key.Name, project.Path, basis, [.. old], services));
        }
    }

    private void Declare(MSBuildProject project, IReadOnlyList<PackageChain> resolved)
    {
        var hasPackagesConfig = File.Exists(Path.Combine(Path.GetDirectoryName(project.Path)!, PackagesConfigs.FileName));
        foreach (var package in project.Packages.Concat(project.CentralVersions).Concat(hasPackagesConfig ? [] : project.Assemblies))
        {
            // Where the text leaves the version open, NuGet's choice settles it.
            var version = evidence.Sdks.Identify(Ecosystem.Nuget, package.Id, package.Version) is { IsOld: null }
                ? resolved.FirstOrDefault(chosen => chosen.Id.Equals(package.Id, StringComparison.OrdinalIgnoreCase))?.Version
                : null;
            evidence.Declared(Ecosystem.Nuget, package with { Version = version ?? package.Version });
        }
    }
}
