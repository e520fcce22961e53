using MigrationTasks.Engine.Files;

namespace MigrationTasks.Engine.Describe;

/// <summary>Catches a run without <c>-restore</c> after an apply, an undo or a checkout, which would plan against the wrong packages.</summary>
internal static class LastRestore
{
    public static bool MayBeStale(ProjectDescription project, string root)
    {
        var restored = new[] { project.AssetsFile, Stamp(project) }.Max(File.GetLastWriteTimeUtc);
        return !File.Exists(project.AssetsFile) || project.BuildFiles.Any(file =>
            File.GetLastWriteTimeUtc(file) > restored
            && PhysicalPath.IsInside(file, root)
            && !PhysicalPath.Comparer.Equals(Path.GetDirectoryName(file), Path.GetDirectoryName(project.AssetsFile)));
    }

    /// <summary>A restore that finds nothing to do leaves the assets file as old as it was.</summary>
    public static void Note(ProjectDescription project)
    {
        Directory.CreateDirectory(project.WorkDirectory);
        File.WriteAllText(Stamp(project), "");
    }

    private static string Stamp(ProjectDescription project) => Path.Combine(project.WorkDirectory, "restored");
}
