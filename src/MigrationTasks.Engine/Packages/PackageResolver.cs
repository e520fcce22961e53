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

/// <summary>
/// Plans the package half of a migration: selects versions, edits the build files in memory, and restores them aside.
/// </summary>
internal sealed class PackageResolver(Resolution resolution, ILibraryUsage usage, Progress progress)
{
    private const string RestorePhase = "restore aside";

    private readonly PinRaiser pins = new(resolution);
    private readonly AsideRestore aside = new(resolution);

    /// <exception cref="MigrationException">With every blocker.</exception>
    public static PackagePlan Resolve(
        MigrationRequest request,
        SolutionDescription solution,
        IReadOnlyList<Recipe> recipes,
        ILibraryUsage usage,
        Progress progress,
        CancellationToken cancellation = default)
    {
        using var resolution = new Resolution(request, solution, recipes, cancellation);
        var hasWork = resolution.OldProjects.Count > 0 || request.IntroduceCentralVersions;
        if (request.Stage == MigrationStage.Prepare || !hasWork)
        {
            return new(Packages: [], Files: [], Findings: [], solution);
        }

        return new PackageResolver(resolution, usage, progress).Resolve();
    }

    private PackagePlan Resolve()
    {
        var edits = progress.Phase("resolve", "Choosing package versions", Edit);
        var outcome = Restore(edits);

        // A raised package may need more of the next. Each round starts from the user's text, so that packages that
        // share a property can move together.
        while (pins.Learn(outcome.Graphs))
        {
            resolution.ForgetEdits();
            edits = progress.Phase("resolve", "Raising the versions that are too low for them", Edit);
            outcome = Restore(edits);
        }

        if (resolution.Request.IntroduceCentralVersions && new CentralAdoption(resolution).Introduce() is { } central)
        {
            outcome = progress.Phase(RestorePhase, "Restoring with central versions",
                () => aside.RestoreWithCentralFile(central.Content, central.Projects));
        }

        return Plan(edits, outcome);
    }

    private PackageEdits Edit()
    {
        var selection = PackageSelection.Make(resolution, usage);
        return PackageEdits.Make(resolution, selection, pins.Moves());
    }

    private AsideOutcome Restore(PackageEdits edits)
    {
        if (resolution.Files.Changes.Count == 0)
        {
            return AsideOutcome.NothingRestored(resolution.Solution);
        }

        var changing = resolution.Projects.Where(edits.Reaches);
        return progress.Phase(RestorePhase, "Restoring the new packages aside", () => aside.Restore(changing));
    }

    private PackagePlan Plan(PackageEdits edits, AsideOutcome outcome)
    {
        var (upgraded, lockFiles) = aside.Accept(outcome, edits.Selection);
        var majorSteps = new MajorVersions(resolution, edits, usage).Check(outcome.Graphs);
        var packages = new PackageChanges(resolution, edits).In(outcome.Graphs, majorSteps);

        var outside = new OutsideReach(resolution);
        outside.ThroughSharedFiles(edits.Reasons.Keys);
        outside.ThroughProjectReferences(packages.SelectMany(package => package.Projects));
        new LeftOutProjects(resolution, outcome.Graphs).Check();
        edits.WarnOfUnusedChoices();

        var files = resolution.Files.Changes.Concat(lockFiles).OrderBy(change => change.Path, StringComparer.Ordinal);
        return new(packages, [.. files], [.. resolution.Findings, .. pins.Notes], upgraded)
        {
            Unmigrated = resolution.Unmigrated,
        };
    }
}
