using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Files;
using MigrationTasks.Engine.Model;
using MigrationTasks.Engine.Report;
using MigrationTasks.Engine.Write;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.BuildAndTest;

using static MigrationTasks.Engine.Report.Wording;
/// <param name="Verification">What the build and the tests showed.</param>
/// <param name="Kind">Whether the apply stands.</param>
/// <param name="Errors">Why the run fails; empty if it does not.</param>
internal sealed record VerifiedOutcome(Verification Verification, RunKind Kind, IReadOnlyList<Finding> Errors);

/// <summary>An apply between two runs of the user's own build and, if they ask, their tests.</summary>
internal sealed class VerifiedApply
{
    private readonly MigrationRequest request;
    private readonly MigrationPlan plan;
    private readonly Progress progress;
    private readonly CancellationToken cancellation;
    private readonly UserBuild build;
    private readonly UserTests tests;

    public VerifiedApply(
        MigrationRequest request, MigrationPlan plan, Progress progress, CancellationToken cancellation)
    {
        this.request = request;
        this.plan = plan;
        this.progress = progress;
        this.cancellation = cancellation;
        var command = new UserCommand(request, cancellation);
        build = new UserBuild(plan, command);
        tests = new UserTests(request, command);
    }

    public VerifiedOutcome Run(WorkingTree tree)
    {
        // Nobody should wait for a build and tests, to learn that a file is read-only.
        tree.Check(plan.Files);
        var oldBuild = Build("before");
        var testProjects = request.Verify == VerifyLevel.Test ? tests.Among(ProjectsOf(oldBuild)) : [];
        var before = Test("before", oldBuild, testProjects);
        var takeBack = tree.ApplyOnTrial(plan.Files, cancellation);
        TrialComparison comparison;
        try
        {
            var comparable = testProjects.FindAll(project => before.Tests.ContainsKey(project.Path));
            var after = Test("after", Build("after"), comparable);
            comparison = new(plan, request.Verify, [.. testProjects.Select(project => project.Path)], before, after);
        }
        catch
        {
            // Like any apply that is cancelled or fails, it leaves the old files.
            takeBack();
            throw;
        }

        return comparison.HasNewFailures && request.Strict ? Undo(comparison, takeBack) : Keep(comparison);
    }

    private IEnumerable<string> ProjectsOf(BuildResult result) =>
        plan.Projects.Union(result.Built.Where(ProjectFile.Is), PhysicalPath.Comparer);

    private string FolderFor(string side) => Path.Combine(request.OutputDirectory, Reports.VerificationFolder, side);

    private BuildResult Build(string side)
    {
        var folder = FolderFor(side);
        Reports.In(request.OutputDirectory, () => Directory.CreateDirectory(folder));
        var result = progress.Phase($"build {side}", $"Running your build {side} the apply", () => build.Run(folder));
        var built = Count(result.Built.Count(ProjectFile.Is), "project");
        progress.Say($"  {built} built, {Count(result.Errors.Count, "error")}");
        return result;
    }

    // A project that did not build may have an older assembly, whose tests would prove nothing.
    private Trial Test(string side, BuildResult result, List<TestProject> projects)
    {
        var runnable = projects.FindAll(project => result.Built.Contains(project.Path));
        var runs = new Dictionary<string, TestRun>(PhysicalPath.Comparer);
        foreach (var project in runnable)
        {
            var name = Path.GetFileNameWithoutExtension(project.Path);
            var number = runs.Count + 1;
            var folder = Path.Combine(FolderFor(side), $"{number}-{name}");
            var message = $"Running the tests of {name} {side} the apply ({number} of {runnable.Count})";
            var run = progress.Phase($"tests of {name} {side}", message, () => tests.Run(project, folder));
            progress.Say($"  {Tally(run)}");
            runs[project.Path] = run;
        }

        return new(result, runs);
    }

    private static string Tally(TestRun run)
    {
        if (run.Cases.Count == 0)
        {
            return run.Succeeded ? "No failure, and no result for each test" : "Failed, with no result for each test";
        }

        var outcomes = run.Cases.ToLookup(test => test.Outcome);
        return $"{Number(outcomes[TestOutcome.Passed].Count())} passed, "
            + $"{Number(outcomes[TestOutcome.Failed].Count())} failed";
    }

    private VerifiedOutcome Keep(TrialComparison comparison)
    {
        var verification = comparison.Result(isUndone: false);
        List<Finding> errors = verification.Failed ? [Failed(verification, "Its changes stay.")] : [];
        return new(verification, RunKind.Apply, errors);
    }

    private VerifiedOutcome Undo(TrialComparison comparison, Action takeBack)
    {
        try
        {
            takeBack();
        }
        catch (MigrationException refusal) when (refusal.Findings.All(IsAboutLaterChange))
        {
            var kept = Keep(comparison);
            return kept with { Errors = [.. refusal.Findings, .. kept.Errors] };
        }

        var isRestored = progress.Phase("restore", "Undid the apply. Restoring the old packages", build.Restore);
        var consequence = isRestored ? "It was undone." : "It was undone, but the restore failed: run dotnet restore.";
        var verification = comparison.Result(isUndone: true);
        return new(verification, RunKind.Undone, [Failed(verification, consequence)]);
    }

    // The build or a test can write to a file that the apply changed.
    private static bool IsAboutLaterChange(Finding finding) => finding.Code == WriteCodes.ChangedSinceApplied;

    private Finding Failed(Verification verification, string consequence) => VerificationCodes.Failed.At(
        plan.EntryPath, $"The apply brought {Headline.NewFailures(verification)}. {consequence}");
}
