using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.BuildAndTest;

/// <summary>Tells the tests of one project that an apply broke from those that failed before it.</summary>
internal sealed partial class TestComparison(string project, TestRun before, TestRun after)
{
    private const int MaxMessageLength = 300;

    private string Name => Path.GetFileName(project);

    public void AddTo(Differences differences)
    {
        if (before.Cases.Count == 0 || after.Cases.Count == 0)
        {
            CompareAsAWhole(differences);
            return;
        }

        var known = differences.NewFailures.Count;
        var oldCases = before.Cases.ToLookup(MethodOf);
        var newCases = after.Cases.ToLookup(MethodOf);
        foreach (var method in oldCases.Concat(newCases).Select(cases => cases.Key).Distinct().Order())
        {
            CompareMethod([.. oldCases[method]], [.. newCases[method]], differences);
        }

        // A crash of the test host, or a failed clean-up, fails the run and no test.
        if (before.Succeeded && !after.Succeeded && differences.NewFailures.Count == known)
        {
            differences.NewFailures.Add(RunFails());
        }
        else if (!before.Succeeded && !before.Cases.Any(test => test.Outcome == TestOutcome.Failed))
        {
            differences.Unverified.Add(new(project, $"any tests of {Name} after its run broke off ({before.Log})"));
        }
    }

    private static (string Assembly, string Method) MethodOf(TestCase test) => (test.Assembly, test.Method);

    private static List<TestCase> With(TestOutcome outcome, List<TestCase> cases) =>
        cases.FindAll(test => test.Outcome == outcome);

    /// <summary>Each of the others accounts for one case of its name.</summary>
    private static List<TestCase> WithoutNamesOf(IEnumerable<TestCase> others, List<TestCase> cases)
    {
        var rest = cases.ToList();
        foreach (var other in others)
        {
            var index = rest.FindIndex(test => test.Name == other.Name);
            if (index >= 0)
            {
                rest.RemoveAt(index);
            }
        }

        return rest;
    }

    private static string Quote(string message)
    {
        var oneLine = Spaces().Replace(message, " ").Trim();
        return oneLine.Length > MaxMessageLength ? oneLine[..MaxMessageLength] + "..." : oneLine;
    }

    private static FileLocation PlaceOf(Match frame) =>
        new(frame.Groups["path"].Value, int.Parse(frame.Groups["line"].Value, CultureInfo.InvariantCulture));

    /// <summary>A name that holds a time or a random value differs in each run, so counts decide too.</summary>
    private void CompareMethod(List<TestCase> oldCases, List<TestCase> newCases, Differences differences)
    {
        var oldFailures = With(TestOutcome.Failed, oldCases);
        var failures = With(TestOutcome.Failed, newCases);
        var renamedOldFailures = WithoutNamesOf(newCases, oldFailures).Count;
        var suspects = WithoutNamesOf(oldFailures, failures);
        var excused = suspects.Where(test => !oldCases.Exists(old => old.Name == test.Name)).Take(renamedOldFailures);
        var broken = suspects.Except(excused, ReferenceEqualityComparer.Instance).Cast<TestCase>().ToList();
        differences.NewFailures.AddRange(broken.Select(Fails));
        differences.OldFailures.AddRange(WithoutNamesOf(broken, failures).Select(FailedBefore));

        var ran = newCases.FindAll(test => test.Outcome != TestOutcome.Skipped);
        var fewer = oldCases.Count(test => test.Outcome != TestOutcome.Skipped) - ran.Count;
        var missing = WithoutNamesOf(ran, With(TestOutcome.Passed, oldCases));
        differences.NewFailures.AddRange(missing.Take(fewer).Select(Vanished));
    }

    private void CompareAsAWhole(Differences differences)
    {
        var passedBefore = before.Succeeded || before.Cases.Any(test => test.Outcome == TestOutcome.Passed);
        if (passedBefore && !after.Succeeded)
        {
            differences.NewFailures.Add(RunFails());
        }
        else if (passedBefore && before.Cases.Count > 0)
        {
            var what = $"No test of {Name} runs any more. The output is in {after.Log}.";
            differences.NewFailures.Add(new(VerificationCodes.TestVanished, what, project, Places: []));
        }
        else if (!after.Succeeded)
        {
            var why = after.IsOnTestingPlatform
                ? "some failed before too, and under Microsoft.Testing.Platform they cannot be told apart"
                : "they did not run before the apply either";
            differences.Unverified.Add(new(project, $"the tests of {Name}: {why} ({after.Log})"));
        }
        else if (!after.IsOnTestingPlatform && after.Cases.Count == 0)
        {
            differences.Unverified.Add(new(project, $"the tests of {Name}: none ran ({after.Log})"));
        }
    }

    private Failure RunFails()
    {
        var limit = after.IsOnTestingPlatform ? " Under Microsoft.Testing.Platform they cannot be told apart." : "";
        var what = $"The tests of {Name} now fail.{limit} The output is in {after.Log}.";
        return new(VerificationCodes.TestFails, what, project, Places: []);
    }

    private Failure Fails(TestCase test) =>
        new(VerificationCodes.TestFails, $"{test.Name} now fails: {Quote(test.Message)}", project, Frames(test));

    private Failure FailedBefore(TestCase test) =>
        new(VerificationCodes.OldFailure, $"{test.Name} failed before the apply too.", project, Frames(test));

    private Failure Vanished(TestCase test) =>
        new(VerificationCodes.TestVanished, $"{test.Name} passed before, and no longer runs.", project, Places: []);

    private static List<FileLocation> Frames(TestCase test) => [.. Frame().Matches(test.StackTrace).Select(PlaceOf)];

    /// <summary>As in <c>at Cart.Size() in /src/Cart.cs:line 12</c>, whose words may be in any language.</summary>
    [GeneratedRegex(@"\) \S+ (?<path>(?:[A-Za-z]:)?[\\/].+):\S+ (?<line>\d{1,9})")]
    private static partial Regex Frame();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}
