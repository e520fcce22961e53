using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Model;

namespace MigrationTasks.Engine.Pipeline.Replay;

/// <summary>
/// Keeps the last plan for as long as nothing that it was made from has changed. A repeated dry run replays it, and an
/// apply makes exactly its changes even if the feeds have had a release since. It lies in a project's <c>obj</c>, and
/// goes with <c>Clean</c>.
/// </summary>
internal sealed class IncrementalPlanner(MigrationRequest request, Progress progress, CancellationToken cancellation)
{
    // Taken before the projects are read, so that an edit during the run counts as a change.
    private readonly string surroundings = FingerprintOfSurroundings(request);

    private string ShortcutPath => Path.Combine(request.OutputDirectory, "last-run.cache");

    /// <summary>
    /// The last plan, if the files alone show that it still holds. That saves running MSBuild, and is for runs that
    /// write no source.
    /// </summary>
    public MigrationPlan? ReplayAtOnce()
    {
        var shortcut = CacheFile.Read<Shortcut>(ShortcutPath, surroundings);
        return shortcut is null ? null : Replay(shortcut.PlanPath, FingerprintOf(shortcut));
    }

    public MigrationPlan Plan()
    {
        // Reading the recipes for the first time is slow, and can overlap MSBuild. A fault in them shows when they are
        // read again.
        _ = Task.Run(() => new RecipeCatalog(request.RecipeFiles), cancellation);
        var solution = progress.Phase("describe", "Reading the projects", Describe);
        var shortcut = ShortcutFor(solution);
        var fingerprint = FingerprintOf(shortcut);
        if (Replay(shortcut.PlanPath, fingerprint) is not { } plan)
        {
            plan = Planner.Plan(request, solution, progress, cancellation);
            CacheFile.Write(shortcut.PlanPath, fingerprint, plan);
        }

        if (!OutsidePaths.MayMatter(solution))
        {
            CacheFile.Write(ShortcutPath, surroundings, shortcut);
        }

        return plan;
    }

    private static string FingerprintOfSurroundings(MigrationRequest request)
    {
        var hash = Surroundings.Hash(Repository.Root(request.EntryPath), request.OutputDirectory);
        return Fingerprint.Of(request, [hash], files: []);
    }

    private static bool IsAsPlanned(FileChange file)
    {
        if (!File.Exists(file.Path))
        {
            return file.Before is null;
        }

        return file.Before is not null && File.ReadAllBytes(file.Path).AsSpan().SequenceEqual(file.Before);
    }

    private SolutionDescription Describe() => Describer.Describe(request, cancellation);

    private Shortcut ShortcutFor(SolutionDescription solution) => new(
        PlanPath: Path.Combine(solution.Projects[0].WorkDirectory, "plan.cache"),
        Facts: Fingerprint.Of(PlanInputs.Facts(solution)),
        Files: PlanInputs.Files(request, solution));

    private string FingerprintOf(Shortcut shortcut) => Fingerprint.Of(request, [shortcut.Facts], shortcut.Files);

    private MigrationPlan? Replay(string path, string fingerprint)
    {
        if (CacheFile.Read<MigrationPlan>(path, fingerprint) is not { } plan || !plan.Files.All(IsAsPlanned))
        {
            return null;
        }

        progress.Say("Nothing has changed since the last plan, so it stands. "
            + "After dotnet clean, the feeds are asked again.");
        return plan;
    }

    /// <summary>All that it takes to find the last plan and to check it without MSBuild.</summary>
    private sealed record Shortcut(string PlanPath, string Facts, IReadOnlyList<string> Files);
}
