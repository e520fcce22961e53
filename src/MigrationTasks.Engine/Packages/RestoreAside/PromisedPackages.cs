using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Packages.Common;
using MigrationTasks.Engine.Packages.Context;
using MigrationTasks.Engine.Packages.Needs;
using MigrationTasks.Engine.Packages.Versions;
using NuGet.ProjectModel;

namespace MigrationTasks.Engine.Packages.RestoreAside;

/// <summary>
/// Blocks where a project does not get a package that was chosen for it, whatever keeps it away. Otherwise its files
/// would name the new library, while its source is neither rewritten for that nor verified against it.
/// </summary>
internal sealed class PromisedPackages(Resolution resolution, PackageSelection selection)
{
    private const string ReferenceSwitch = "/reference:";

    /// <param name="graphs">What was restored aside.</param>
    /// <param name="restored">How those projects then compile.</param>
    public void Check(
        IReadOnlyDictionary<RestoredProject, PackageGraph> graphs, IReadOnlyList<ProjectDescription> restored)
    {
        foreach (var needs in selection.Needs.Where(IsPromise).GroupBy(need => need.Project))
        {
            var project = needs.Key;
            var described = restored.FirstOrDefault(project.Description.IsSameTarget);
            if (!graphs.TryGetValue(project, out var graph) || described is null)
            {
                Report(needs.First(), "the restore passes over the project");
                continue;
            }

            foreach (var need in needs)
            {
                Check(need, graph, described);
            }
        }
    }

    /// <summary>A transitive pin promises nothing: the new packages may not depend on the pinned one.</summary>
    private static bool IsPromise(PackageNeed need) =>
        !need.IsOptional && (need.Kind == NeedKind.NewReference || need.Project.Graph.IsDirect(need.Id));

    private static IEnumerable<string> References(ProjectDescription project) => project.CompilerArguments
        .Where(argument => argument.StartsWith(ReferenceSwitch, StringComparison.Ordinal))
        .Select(argument => argument.TrimEnd('"').Replace('\\', '/'));

    private static bool CompilesAgainst(ProjectDescription project, LockFileTargetLibrary package) =>
        References(project).Any(reference => IsFrom(reference, package));

    private static bool IsFrom(string reference, LockFileTargetLibrary package) =>
        reference.Contains($"/{package.Name}/{package.Version!.ToNormalizedString()}/", IgnoreCase);

    private static StringComparison IgnoreCase => StringComparison.OrdinalIgnoreCase;

    /// <summary>It goes by the files' names, as the framework's copy of an assembly may win over a package's.</summary>
    private static bool LacksAssemblies(
        ProjectDescription project, LockFileTargetLibrary package, LockFileTargetLibrary old)
    {
        var expected = package.CompileTimeAssemblies
            .Select(item => Path.GetFileName(item.Path))
            .Where(name => name.EndsWith(".dll", IgnoreCase))
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        var given = References(project).Where(reference => !IsFrom(reference, old)).Select(Path.GetFileName);
        return expected.Count > 0 && !expected.Overlaps(given!);
    }

    private void Check(PackageNeed need, PackageGraph graph, ProjectDescription described)
    {
        if (graph.Find(need.Id) is not { } package)
        {
            Report(need, "the restore does not give it that package");
        }
        else if (package.Version! < selection.Versions[need.Id].Version)
        {
            Report(need, $"the restore gives it {PackageGraph.Label(package)}");
        }
        else if (IsKeptFromCompiler(need, package, described))
        {
            Report(need, "the compiler is not given that package's assemblies");
        }
    }

    private static bool IsKeptFromCompiler(PackageNeed need, LockFileTargetLibrary package, ProjectDescription now) =>
        need.Project.Graph.Find(need.OldId) is { } old
        && CompilesAgainst(need.Project.Description, old)
        && LacksAssemblies(now, package, old);

    private void Report(PackageNeed need, string fault) =>
        resolution.Report(PackageCodes.NotDelivered, new(need.Project.Path),
            $"{need.Project.Name} should get {selection.Versions[need.Id]}, but {fault}, " +
            "so its source cannot be migrated.");
}
