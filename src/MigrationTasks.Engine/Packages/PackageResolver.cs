using Microsoft.CodeAnalysis;
using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Model;
using MigrationTasks.Engine.Packages.Context;
using MigrationTasks.Engine.Packages.Edits;
using MigrationTasks.Engine.Packages.Needs;
using MigrationTasks.Engine.Packages.RestoreAside;
using MigrationTasks.Engine.Packages.Versions;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Recipes;

namespace MigrationTasks.Engine.Packages;

/// <summary>Plans the package half of a migration: selects versions, edits the build files in memory, and restores them aside.</summary>
internal sealed class PackageResolver(Resolution resolution, ILibraryUsage usage, Progress progress)
{
    private readonly PinRaiser pins = new(resolution);
    private readonly AsideRestore aside = new(resolution);

    /// <exception cref="MigrationException">With every blocker.</exception>
    public static PackagePlan Resolve(
        MigrationRequest request, SolutionDescription solution, IReadOnlyList<Recipe> recipes,
        ILibraryUsage usage, Progress progress, CancellationToken cancellation = default)
    {
        using var resolution = new Resolution(request, solution, recipes, cancellation);
        return request.Stage == MigrationStage.Prepare || (resolution.OldProjects.Count == 0 && !request.IntroduceCentralVersions)
            ? new([], [], [], solution)
            : new PackageResolver(resolution, usage, progress).Resolve();
    }

    private PackagePlan Resolve()
    {
        var (edits, outcome) = EditAndRestore("Choosing package versions");

        // A raised package may need more of the next. Each round starts from the user's text, so that packages that share a property can move together.
        while (pins.Learn(outcome.Graphs))
        {
            resolution.ForgetEdits();
            (edits, outcome) = EditAndRestore("Raising the versions that are too low for them");
        }

        if (resolution.Request.IntroduceCentralVersions && new CentralAdoption(resolution).Introduce() is var (content, projects))
        {
            outcome = progress.Phase("restore aside", "Restoring with central versions", () => aside.RestoreWithCentralFile(content, projects));
        }

        var (upgraded, lockFiles) = aside.Accept(outcome);
        var packages = new PackageChanges(resolution, edits).In(outcome.Graphs);
        var outside = new OutsideReach(resolution);
        outside.ThroughSharedFiles(edits.Reasons.Keys);
        outside.ThroughProjectReferences(packages.SelectMany(package => package.Projects));
        edits.WarnOfUnusedChoices();
        return new(
            packages,
            [.. resolution.Files.Changes.Concat(lockFiles).OrderBy(change => change.Path, StringComparer.Ordinal)],
            [.. resolution.Findings, .. pins.Notes],
            upgraded);
    }

    private (PackageEdits Edits, AsideOutcome Outcome) EditAndRestore(string message)
    {
        var edits = progress.Phase("resolve", message, () => PackageEdits.Make(resolution, PackageSelection.Make(resolution, usage), pins.Moves()));
        return (edits, resolution.Files.Changes.Count == 0
            ? new(new(resolution.Solution with { Projects = [] }, [], []), [])
            : progress.Phase("restore aside", "Restoring the new packages aside", () => aside.Restore(resolution.Projects.Where(edits.Reaches))));
    }
}
