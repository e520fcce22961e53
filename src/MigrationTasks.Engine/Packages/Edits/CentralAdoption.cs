using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Files;
using MigrationTasks.Engine.Packages.Common;
using MigrationTasks.Engine.Packages.Context;
using MigrationTasks.Engine.Packages.ProjectFiles;

namespace MigrationTasks.Engine.Packages.Edits;

/// <summary>The Directory.Packages.props that a migration creates.</summary>
/// <param name="Content">Its bytes.</param>
/// <param name="Projects">The solution's projects that use it.</param>
internal sealed record NewCentralFile(byte[] Content, IReadOnlyList<string> Projects);

/// <summary>Decides where <c>MigrationCentralVersions=true</c> puts its file, and which projects it takes in.</summary>
internal sealed class CentralAdoption(Resolution resolution)
{
    private const string FileName = CentralVersions.FileName;

    /// <summary>Makes the edits. Returns null if there is no file to create.</summary>
    public NewCentralFile? Introduce()
    {
        var evaluations = resolution.Projects.Select(project => project.Evaluation);
        var (adopting, refusing) = ByAdoption(evaluations.Where(project => !project.IsCentral));
        foreach (var project in refusing)
        {
            Skip(project, $"{Path.GetFileName(project.Path)} switches central versions off, " +
                $"or has a {FileName} that does not switch them on.");
        }

        if (adopting.Count == 0)
        {
            return null;
        }

        // Projects outside the solution that lie below the file are converted too, or they would no longer restore.
        var folder = Folder(adopting);
        var (outsideAdopting, outsideRefusing) = ByAdoption(OutsideProjectsBelow(folder));
        var stripped = CentralVersions.FilesWithVersions(adopting.Concat(outsideAdopting)).ToList();
        foreach (var project in refusing.Concat(outsideRefusing))
        {
            if (project.Files.FirstOrDefault(stripped.Contains) is { } shared)
            {
                Skip(project, $"No {FileName} is created: {Path.GetFileName(project.Path)} would not use it, " +
                    $"and needs the versions in {Path.GetFileName(shared.Path)}.");
                return null;
            }
        }

        NoteOutsideProjects(folder, outsideAdopting);
        var content = new CentralVersions(resolution.Files).Introduce(folder, adopting, outsideAdopting);
        resolution.Evaluator.Commit();
        return new(content, adopting.ConvertAll(project => project.Path));
    }

    private static (List<Evaluation> Adopting, List<Evaluation> Refusing) ByAdoption(IEnumerable<Evaluation> projects)
    {
        var canAdopt = projects.ToLookup(CanAdopt);
        return ([.. canAdopt[true]], [.. canAdopt[false]]);
    }

    /// <summary>Whether a new file above the project would take effect in it.</summary>
    private static bool CanAdopt(Evaluation project) => project.Property("DirectoryPackagesPropsPath").Length == 0
        && !project.Is("ManagePackageVersionsCentrally", false)
        && !project.Is("ImportDirectoryPackagesProps", false);

    /// <summary>The nearest folder above the entry, the projects and every file that gives them a version.</summary>
    private string Folder(List<Evaluation> projects)
    {
        var versionFiles = CentralVersions.FilesWithVersions(projects).Select(file => file.Path);
        var paths = projects.Select(project => project.Path).Concat(versionFiles).ToList();
        return Repository.Ancestors(resolution.Request.EntryDirectory)
            .First(folder => paths.TrueForAll(path => PhysicalPath.IsInside(path, folder)));
    }

    private IEnumerable<Evaluation> OutsideProjectsBelow(string folder) => resolution.Outside.Paths
        .Where(path => PhysicalPath.IsInside(path, folder))
        .Select(path => resolution.Outside.TryEvaluate(path))
        .OfType<Evaluation>();

    private void NoteOutsideProjects(string folder, List<Evaluation> converted)
    {
        if (converted.Count > 0)
        {
            var names = Sentences.Paths(converted.Select(project => project.Path), resolution.Solution);
            resolution.Report(PackageCodes.OutsideConverted, new(Path.Combine(folder, FileName)),
                $"Central versions also apply to {names}, outside this migration.");
        }
    }

    private void Skip(Evaluation project, string cause) =>
        resolution.Report(PackageCodes.CentralVersionsSkipped, new(project.Path), cause);
}
