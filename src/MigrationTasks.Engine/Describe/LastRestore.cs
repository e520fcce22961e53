using MigrationTasks.Engine.Files;

namespace MigrationTasks.Engine.Describe;

/// <summary>
/// Catches a run without <c>-restore</c> after an apply, an undo or a checkout, which would plan against the wrong
/// packages.
/// </summary>
internal static class LastRestore
{
    public static bool MayBeStale(ProjectDescription project, string root)
    {
        var restored = new[] { project.AssetsFile, Stamp(project) }.Max(File.GetLastWriteTimeUtc);
        if (!File.Exists(project.AssetsFile))
        {
            return true;
        }

        var restoreFolder = Path.GetDirectoryName(project.AssetsFile);
        return project.BuildFiles
            .Where(file => File.GetLastWriteTimeUtc(file) > restored)
            .Where(file => PhysicalPath.IsInside(file, root))
            .Any(file => !PhysicalPath.Comparer.Equals(Path.GetDirectoryName(file), restoreFolder));
    }

    /// <summary>A restore that finds nothing to do leaves the assets file as old as it was.</summary>
    public static void Note(ProjectDescription project)
    {
        Directory.CreateDirectory(project.WorkDirectory);
        File.WriteAllText(Stamp(project), "");
    }

    private static string Stamp(ProjectDescription project) => Path.Combine(project.WorkDirectory, "restored");
}
