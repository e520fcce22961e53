using System.Text;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Engine.Files;
using MigrationTasks.Engine.Model;
using MigrationTasks.Engine.Packages.Common;
using MigrationTasks.Engine.Packages.Context;
using MigrationTasks.Engine.Packages.ProjectFiles;
using NuGet.ProjectModel;

namespace MigrationTasks.Engine.Packages.RestoreAside;

/// <summary>
/// Has NuGet refresh copies of the lock files, so that their changes are part of the plan like any other.
/// </summary>
internal sealed class LockFiles(Resolution resolution, AsideFolder folder)
{
    public void CopyAside(IEnumerable<RestoredProject> projects)
    {
        foreach (var project in projects)
        {
            if (Of(project) is { } path)
            {
                AsideFolder.Write(folder.LockFile(project.Path), TextFile.Read(path).Bytes);

                // NuGet would find an earlier restore up to date, and leave the copy as it is.
                File.Delete(folder.AssetsFile(project.Path));
            }
            else
            {
                File.Delete(folder.LockFile(project.Path));
            }
        }
    }

    public List<FileChange> Changes(IEnumerable<RestoredProject> projects) =>
        [.. projects.Where(project => Of(project) is not null).DistinctBy(Of).Select(Change).OfType<FileChange>()];

    /// <summary>The physical path of the project's lock file; null if it has none.</summary>
    private static string? Of(RestoredProject project)
    {
        var path = PackagesLockFileUtilities.GetNuGetLockFilePath(project.Graph.Project);
        return File.Exists(path) ? PhysicalPath.Resolve(path) : null;
    }

    private FileChange? Change(RestoredProject project)
    {
        var old = TextFile.Read(Of(project)!);
        var written = File.ReadAllText(folder.LockFile(project.Path), Encoding.UTF8);

        // NuGet writes this system's line ends and no final one, whatever the repository has.
        var newLine = old.Text.Contains("\r\n", StringComparison.Ordinal) ? "\r\n" : "\n";
        var refreshed = written.TrimEnd().ReplaceLineEndings(newLine);
        var body = old.Text.TrimEnd();
        if (refreshed == body)
        {
            return null;
        }

        if (!PhysicalPath.IsInside(old.Path, resolution.Solution.RootDirectory))
        {
            resolution.Report(PackageCodes.NotEditable, new(old.Path),
                $"The lock file of {project.Name} must change, " +
                "but it is outside the repository, where nothing is written.");
        }

        var firstChangedLine = body.AsSpan(0, body.AsSpan().CommonPrefixLength(refreshed)).Count('\n') + 1;
        var note = new EditNote(BuildFileSet.PackagesRule, "NuGet refreshed the lock file.", firstChangedLine);
        var after = old.With([new TextChange(new TextSpan(0, body.Length), refreshed)]);
        return new(old.Path, old.Bytes, after, [note], [project.Path]);
    }
}
