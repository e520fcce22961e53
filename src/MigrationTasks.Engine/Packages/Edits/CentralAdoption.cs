using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Files;
using MigrationTasks.Engine.Packages.Common;
using MigrationTasks.Engine.Packages.Context;
using MigrationTasks.Engine.Packages.ProjectFiles;

namespace MigrationTasks.Engine.Packages.Edits;

/// <summary>Decides where <c>MigrationCentralVersions=true</c> puts its file, and which projects that takes in.</summary>
internal sealed class CentralAdoption(Resolution resolution)
{
    /// <summary>Makes the edits. Returns the new file's content and the solution's projects that use it, or null if there is none to create.</summary>
    public (byte[] Content, List<string> Projects)? Introduce()
    {
        var local = resolution.Projects.Select(project => project.Evaluation).Where(project => !project.IsCentral).ToLookup(CanAdopt);
        foreach (var project in local[false])
        {
            Skip(project, $"{Path.GetFileName(project.Path)} switches central versions off, or has a {CentralVersions.FileName} that does not switch them on.");
        }

        if (local[true].ToList() is not { Count: > 0 } adopting)
        {
            return null;
        }

        // Projects outside the solution that lie below the file are converted too, or they would no longer restore.
        var folder = Folder(adopting);
        var outside = resolution.Outside.Paths.Where(path => PhysicalPath.IsInside(path, folder))
            .Select(path => resolution.Outside.TryEvaluate(path)).OfType<Evaluation>().ToLookup(CanAdopt);
        var stripped = CentralVersions.FilesWithVersions(adopting.Concat(outside[true])).ToList();
        if (local[false].Concat(outside[false]).FirstOrDefault(project => project.Files.Intersect(stripped).Any()) is { } holdout)
        {
            var shared = Path.GetFileName(holdout.Files.Intersect(stripped).First().Path);
            Skip(holdout, $"No {CentralVersions.FileName} is created: {Path.GetFileName(holdout.Path)} would not use it, and needs the versions in {shared}.");
            return null;
        }

        if (outside[true].Any())
        {
            resolution.Report(PackageCodes.OutsideConverted, new(Path.Combine(folder, CentralVersions.FileName)),
                $"Central versions also apply to {Sentences.Paths(outside[true].Select(project => project.Path), resolution.Solution)}, outside this migration.");
        }

        var content = new CentralVersions(resolution.Files).Introduce(folder, adopting, outside[true]);
        resolution.Evaluator.Commit();
        return (content, adopting.ConvertAll(project => project.Path));
    }

    /// <summary>Whether a new file above the project would take effect in it.</summary>
    private static bool CanAdopt(Evaluation project) =>
        project.Property("DirectoryPackagesPropsPath").Length == 0 && !project.Is("ManagePackageVersionsCentrally", false)
            && !project.Is("ImportDirectoryPackagesProps", false);

    /// <summary>The nearest folder above the entry, the projects and every file that gives them a version.</summary>
    private string Folder(List<Evaluation> projects)
    {
        List<string> paths = [.. projects.Select(project => project.Path), .. CentralVersions.FilesWithVersions(projects).Select(file => file.Path)];
        return Repository.Ancestors(resolution.Request.EntryDirectory).First(folder => paths.TrueForAll(path => PhysicalPath.IsInside(path, folder)));
    }

    private void Skip(Evaluation project, string cause) => resolution.Report(PackageCodes.CentralVersionsSkipped, new(project.Path), cause);
}
