using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Files;
using MigrationTasks.Engine.Packages.Common;
using MigrationTasks.Engine.Packages.Context;
using MigrationTasks.Engine.Packages.ProjectFiles;

namespace MigrationTasks.Engine.Packages.Edits;

/// <summary>Warns of the projects that get new packages although their source is not migrated.</summary>
internal sealed class OutsideReach(Resolution resolution)
{
    /// <param name="ids">The packages whose declarations have changed.</param>
    public void ThroughSharedFiles(IEnumerable<string> ids)
    {
        using var unedited = resolution.NewEvaluator();
        var before = new OutsideProjects(resolution.Solution, unedited);
        var after = resolution.Outside;
        var edited = resolution.Files.Changes.Select(change => resolution.Files.Find(change.Path)).OfType<BuildFile>();
        foreach (var file in edited.ToList())
        {
            var reached = after.Taking(file, ids)
                .Where(path => !after.Versions(path, ids).SequenceEqual(before.Versions(path, ids)));
            Warn(file.Path, [.. reached], how: "");
        }
    }

    /// <param name="moved">The projects whose packages change.</param>
    public void ThroughProjectReferences(IEnumerable<string> moved)
    {
        var graph = new ReferenceGraph(resolution.Solution.RootDirectory);

        // A project that was left out has a warning already.
        var leftOut = resolution.Solution.Findings.Select(finding => finding.Location?.Path).OfType<string>();
        var seen = resolution.Projects.Select(project => project.Path).Concat(leftOut).ToHashSet(PhysicalPath.Comparer);
        foreach (var project in moved.Distinct().Order(StringComparer.Ordinal))
        {
            List<string> reached = [project];
            for (var index = 0; index < reached.Count; index++)
            {
                reached.AddRange(graph.ReferrersOf(reached[index]).Where(seen.Add));
            }

            Warn(project, reached[1..], ", through a project reference");
        }
    }

    private void Warn(string source, List<string> reached, string how)
    {
        resolution.Unmigrated.UnionWith(reached);
        if (reached.Count > 0)
        {
            var names = Sentences.Paths(reached, resolution.Solution);
            resolution.Report(PackageCodes.ReachesOutside, new(source),
                $"The change to {Path.GetFileName(source)} also changes the packages of {names}, " +
                $"outside this migration{how}.");
        }
    }
}
