using System.Xml;
using System.Xml.Linq;
using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Files;
using MigrationTasks.Engine.Packages.Common;
using MigrationTasks.Engine.Packages.Context;
using MigrationTasks.Engine.Packages.ProjectFiles;
using MigrationTasks.Rules.Diagnostics;
using NuGet.LibraryModel;
using NuGet.Versioning;

namespace MigrationTasks.Engine.Packages.Edits;

/// <summary>
/// What the new packages do to the projects in other languages, or with packages.config, which are not migrated.
/// </summary>
/// <param name="resolution">Holds the edited build files.</param>
/// <param name="graphs">The new packages of the projects that move.</param>
internal sealed class LeftOutProjects(Resolution resolution, Dictionary<RestoredProject, PackageGraph> graphs)
{
    private readonly ReferenceGraph references = new(resolution.Solution.RootDirectory);

    /// <summary>Reports those that will not restore or build, and notes all that get new packages.</summary>
    public void Check()
    {
        if (resolution.Solution.LeftOut() is not { Count: > 0 } projects)
        {
            return;
        }

        using var unedited = resolution.NewEvaluator();
        var before = new OutsideProjects(resolution.Solution, unedited);
        foreach (var project in projects)
        {
            var arriving = ArrivingAt(project);
            if (arriving.Count > 0)
            {
                resolution.Unmigrated.Add(project);
                CheckPackagesConfig(project, arriving);
            }

            var sides = before.EvaluateEachFramework(project).Zip(resolution.Outside.EvaluateEachFramework(project));
            foreach (var (old, edited) in sides)
            {
                Check(project, new DeclaredVersions(old), new DeclaredVersions(edited), arriving);
            }
        }
    }

    private static string? LockFileOf(Evaluation project)
    {
        string[] names =
        [
            project.Property("NuGetLockFilePath"),
            $"packages.{Path.GetFileNameWithoutExtension(project.Path)}.lock.json",
            "packages.lock.json",
        ];
        var folder = Path.GetDirectoryName(project.Path)!;
        return names.Select(name => ProjectFile.FullPath(name, folder)).FirstOrDefault(File.Exists);
    }

    private static bool IsPrivate(string id, PackageGraph graph)
    {
        var outermost = graph.Chain(id) is [var first, ..] ? first.Name : id;
        return graph.Project.TargetFrameworks.SelectMany(framework => framework.Dependencies)
            .Where(dependency => PackageIds.Same(dependency.Name, outermost))
            .Any(dependency => dependency.SuppressParent == LibraryIncludeFlags.All);
    }

    private static List<XElement> PackagesIn(string config)
    {
        try
        {
            return File.Exists(config) ? [.. XDocument.Parse(TextFile.Read(config).Text).Descendants("package")] : [];
        }
        catch (XmlException)
        {
            // Its project does not restore today either.
            return [];
        }
    }

    /// <summary>The new versions that a project gets through its references to those that move.</summary>
    private Dictionary<string, NuGetVersion> ArrivingAt(string project)
    {
        var referenced = references.Closure(project);
        var changed =
            from moved in graphs
            where referenced.Contains(moved.Key.Path)
            from package in moved.Value.Packages
            where moved.Key.Graph.Find(package.Name!)?.Version != package.Version
            where !IsPrivate(package.Name!, moved.Value)
            select package;
        return changed.GroupBy(package => package.Name!, package => package.Version!, PackageIds.Comparer)
            .ToDictionary(versions => versions.Key, versions => versions.Max()!, PackageIds.Comparer);
    }

    private void Check(
        string project, DeclaredVersions old, DeclaredVersions edited, Dictionary<string, NuGetVersion> arriving)
    {
        var lockFile = LockFileOf(edited.Project);
        var locked = lockFile is null ? "" : File.ReadAllText(lockFile);
        bool IsLocked(string id) => locked.Contains($"\"{id}\"", StringComparison.OrdinalIgnoreCase);

        var changed = edited.ChangedSince(old).Where(id => edited.IsDirect(id) || IsLocked(id)).ToList();
        var conflict = new VersionConflicts(resolution, edited, arriving).Among(old);
        if (changed.Count == 0 && arriving.Count == 0 && conflict is null)
        {
            return;
        }

        var name = Path.GetFileName(project);
        resolution.Unmigrated.Add(project);
        if (conflict is not null)
        {
            Break(LeftOutCodes.Conflict, project, $"{name} is not migrated, and will not restore: {conflict}");
        }

        if (lockFile is not null)
        {
            var ids = Sentences.List(changed.Union(arriving.Keys, PackageIds.Comparer).Order(StringComparer.Ordinal));
            Break(LeftOutCodes.StaleLockFile, project,
                $"{name} gets new packages ({ids}) but keeps its lock file, so a locked restore fails (NU1004).");
        }
    }

    private void CheckPackagesConfig(string project, Dictionary<string, NuGetVersion> arriving)
    {
        var clashing =
            from package in ProjectFile.PackagesConfigs(project).SelectMany(PackagesIn)
            let id = (string?)package.Attribute("id") ?? ""
            let version = VersionRanges.LowestOf((string?)package.Attribute("version") ?? "")
            where version is not null && arriving.ContainsKey(id) && resolution.Rules.Upgrades(id, version)
            select $"{id} {version}";
        if (!ProjectFile.UsesPackagesConfig(project) || clashing.ToList() is not { Count: > 0 } packages)
        {
            return;
        }

        Break(LeftOutCodes.Conflict, project,
            $"{Path.GetFileName(project)} keeps {Sentences.List(packages)} in its packages.config, but references "
            + "a project that needs the new version. It will fail to compile (CS1705), or else to load that project.");
    }

    private void Break(DiagnosticCode code, string project, string cause) =>
        resolution.ReportBrokenBuild(code, new(project), cause);
}
