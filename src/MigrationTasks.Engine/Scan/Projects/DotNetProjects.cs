using MigrationTasks.Engine.Scan.BuildFiles;
using MigrationTasks.Engine.Scan.Definitions;
using MigrationTasks.Engine.Scan.Model;
using MigrationTasks.Engine.Scan.Reading;
using MigrationTasks.Engine.Scan.Results;

namespace MigrationTasks.Engine.Scan.Projects;

/// <summary>
/// Finds the .NET projects that declare an old SDK or get it from others: by a restore where that works, else from
/// their files.
/// </summary>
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
            if (files.Read(file.Path) is { } project)
            {
                scanned.Add(project);
            }

            return true;
        }

        var isNamedImport = file.IsNamed && file.Extension is ".props" or ".targets";
        if (isProject || isNamedImport || file.NameIs(MSBuildProject.CentralVersionsName))
        {
            Declare(new(file, evidence), resolved: []);
            return true;
        }

        return false;
    }

    public void Finish()
    {
        foreach (var solution in scanned.GroupBy(SolutionOf))
        {
            var entry = solution.Key ?? solution.First().Path;
            var restored = evidence.AttemptOrNull(entry, () => Restore(solution.Key, solution));
            foreach (var project in solution)
            {
                evidence.Attempt(project.Path, () => Examine(project, restored));
            }
        }
    }

    private string? SolutionOf(MSBuildProject project) =>
        restorer is null ? null : ProjectRestorer.SolutionOf(project.Path);

    private RestoredProjects? Restore(string? solution, IEnumerable<MSBuildProject> projects)
    {
        if (restorer is null)
        {
            return null;
        }

        var pairs =
            from project in projects
            where project.IsRestorable
            from route in files.Closure(project.Path)
            where files.Read(route.Name) is { IsRestorable: true }
            select (project.Path, Needed: route.Name);
        var needs = pairs.ToLookup(pair => pair.Path, pair => pair.Needed);
        return needs.Count == 0 ? null : restorer.Restore(solution, needs);
    }

    private void Examine(MSBuildProject project, RestoredProjects? restored)
    {
        if (restored is not null && restored.Has(project.Path))
        {
            ExamineRestored(project, restored);
        }
        else
        {
            ExamineFiles(project);
        }
    }

    private void ExamineRestored(MSBuildProject project, RestoredProjects restored)
    {
        var packages = restored.Packages(project.Path).ToList();
        Declare(project, resolved: packages);
        foreach (var old in OldPackagesBySdk(packages))
        {
            var services = evidence.AttemptOrNull(project.Path, () => restored.Services(project.Path, old.Key));
            evidence.Projects.Add(new(old.Key.Name, project.Path, ProjectBasis.Restore, [.. old], services));
        }
    }

    private void ExamineFiles(MSBuildProject project)
    {
        var (basis, packages) = files.Packages(project.Path);
        Declare(project, resolved: basis == ProjectBasis.LockFile ? packages : []);
        foreach (var old in OldPackagesBySdk(packages))
        {
            evidence.Projects.Add(new(old.Key.Name, project.Path, basis, [.. old], Services: null));
        }
    }

    private IEnumerable<IGrouping<ScanDefinition, PackageChain>> OldPackagesBySdk(IEnumerable<PackageChain> packages)
    {
        var byShortestChain = packages
            .OrderBy(package => package.Via.Count)
            .ThenBy(package => package.Id, StringComparer.Ordinal)
            .DistinctBy(package => (package.Id, package.Version));
        return
            from package in byShortestChain
            let old = evidence.Sdks.FindOld(Ecosystem.Nuget, package.Id, package.Version)
            where old is not null
            group package by old.Sdk;
    }

    private void Declare(MSBuildProject project, IReadOnlyList<PackageChain> resolved)
    {
        var packagesConfig = Path.Combine(Path.GetDirectoryName(project.Path)!, PackagesConfigs.FileName);
        var assemblies = File.Exists(packagesConfig) ? [] : project.Assemblies;
        foreach (var package in project.Packages.Concat(project.CentralVersions).Concat(assemblies))
        {
            evidence.Declared(Ecosystem.Nuget, package with { Version = VersionOf(package, resolved) });
        }
    }

    // Where the text leaves the version open, NuGet's choice settles it.
    private string? VersionOf(DeclaredPackage package, IReadOnlyList<PackageChain> resolved)
    {
        if (evidence.Sdks.Identify(Ecosystem.Nuget, package.Id, package.Version) is not { IsOld: null })
        {
            return package.Version;
        }

        var chosen = resolved.FirstOrDefault(other => other.Id.Equals(package.Id, StringComparison.OrdinalIgnoreCase));
        return chosen?.Version ?? package.Version;
    }
}
