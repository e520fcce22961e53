using MigrationTasks.Engine.Model;
using MigrationTasks.Engine.Report;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.BuildAndTest;

/// <summary>Compares the user's build and tests on the two sides of an apply.</summary>
internal sealed class TrialComparison
{
    private readonly MigrationPlan plan;
    private readonly VerifyLevel level;
    private readonly Trial after;
    private readonly LineMap lines;
    private readonly Differences differences = new();

    /// <param name="plan">What was applied.</param>
    /// <param name="level">What was run.</param>
    /// <param name="testProjects">All of them, whether they could be run or not.</param>
    /// <param name="before">The old side.</param>
    /// <param name="after">The new side.</param>
    public TrialComparison(
        MigrationPlan plan, VerifyLevel level, IReadOnlyList<string> testProjects, Trial before, Trial after)
    {
        this.plan = plan;
        this.level = level;
        this.after = after;
        lines = new LineMap(plan);
        new BuildComparison(plan, lines, before.Build, after.Build).AddTo(differences);
        if (level == VerifyLevel.Test)
        {
            CompareTests(testProjects, before);
        }
    }

    public bool HasNewFailures => differences.NewFailures.Count > 0;

    /// <param name="isUndone">Whether the files are as before the apply again.</param>
    public Verification Result(bool isUndone)
    {
        var findings = new FailureFindings(plan, lines, isUndone);
        var newErrors = differences.NewFailures.Count(failure => failure.Code == VerificationCodes.NewError);
        var cases = after.Tests.Values.SelectMany(run => run.Cases);
        var areAllCounted = after.Tests.Values.All(run => run.Cases.Count > 0);
        return new(level)
        {
            NewErrors = newErrors,
            BrokenTests = differences.NewFailures.Count - newErrors,
            OldFailures = differences.OldFailures.Count,
            PassedTests = areAllCounted ? cases.Count(test => test.Outcome == TestOutcome.Passed) : 0,
            Unverified = [.. differences.Unverified.Select(unverified => unverified.What)],
            Findings =
            [
                .. differences.NewFailures.Select(findings.Of),
                .. differences.Unverified.Select(ToFinding),
                .. differences.OldFailures.Select(findings.Of),
            ],
        };
    }

    private static Finding ToFinding(Unverified unverified) =>
        VerificationCodes.Unverified.At(unverified.Project, $"Not verified: {unverified.What}.");

    private void CompareTests(IReadOnlyList<string> testProjects, Trial before)
    {
        if (testProjects.Count == 0)
        {
            var entry = Path.GetFileName(plan.EntryPath);
            differences.Unverified.Add(new(plan.EntryPath, $"tests, as no test project was found for {entry}"));
        }

        foreach (var project in testProjects)
        {
            if (before.Tests.TryGetValue(project, out var old) && after.Tests.TryGetValue(project, out var run))
            {
                new TestComparison(project, old, run).AddTo(differences);
                continue;
            }

            var when = old is null ? "before" : "after";
            var what = $"the tests of {Path.GetFileName(project)}, which was not built {when} the apply";
            differences.Unverified.Add(new(project, what));
        }
    }
}
