using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.RestoreAside;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Matching;
using MigrationTasks.Rules.Recipes;

namespace MigrationTasks.Engine.Resolve;

/// <summary>Plans the package half of a migration: selects versions, edits the build files in memory, and restores them aside.</summary>
internal static class PackageResolver
{
    /// <exception cref="MigrationException">With every blocker.</exception>
    public static PackagePlan Resolve(
        MigrationRequest request, SolutionDescription solution, IReadOnlyList<Recipe> recipes, ILibraryUsage usage, Progress progress, CancellationToken cancellationToken = default)
    {
        if (request.Stage == MigrationStage.Prepare)
        {
            return new([], [], [], solution);
        }

        using var resolution = new Resolution(request, solution, recipes, progress, cancellationToken);
        if (resolution.OldProjects.Count == 0 && !request.IntroduceCentralVersions)
        {
            return new([], [], [], solution);
        }

        var edits = new PackageEdits(resolution);
        var selection = progress.Phase("resolve", "Choosing package versions", () =>
        {
            var made = PackageSelection.Make(resolution, usage);
            edits.Make(made);
            return made;
        });
        var restored = progress.Phase("restore aside", "Restoring the new packages aside", () => new AsideRestore(resolution, edits).Run());
        edits.WarnOfOutsideProjects();
        foreach (var id in request.PackageVersions.Keys.Where(id => edits.Reasons.Count > 0 && !edits.Reasons.ContainsKey(id)))
        {
            resolution.Report(PackageCodes.UnusedChoice, new(request.EntryPath), $"MigrationPackageVersion names {id}, which this migration does not move.");
        }

        return new(
            new PackageChanges(resolution, selection, edits).In(restored.Graphs),
            [.. resolution.Files.Changes.Concat(restored.LockFiles).OrderBy(change => change.Path, StringComparer.Ordinal)],
            resolution.Findings,
            restored.Solution);
    }
}
