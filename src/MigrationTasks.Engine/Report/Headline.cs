using MigrationTasks.Engine.Model;

namespace MigrationTasks.Engine.Report;

using static MigrationTasks.Engine.Report.Wording;
/// <summary>The sentences of a verdict on a finished plan.</summary>
internal sealed class Headline(MigrationPlan plan)
{
    private readonly int open = plan.OpenFindings().Count;
    private readonly int breakers = plan.BuildBreakers().Count;

    private bool IsBroken => plan.RemainingErrors > 0 || breakers > 0 || plan.Verification is { Failed: true };

    public override string ToString() => string.Join(' ', Sentences());

    /// <summary>Such as "2 new build errors and 1 broken test".</summary>
    public static string NewFailures(Verification verification)
    {
        var errors = Count(verification.NewErrors, "new build error");
        var tests = Count(verification.BrokenTests, "broken test");
        return verification switch
        {
            { BrokenTests: 0 } => errors,
            { NewErrors: 0 } => tests,
            _ => $"{errors} and {tests}",
        };
    }

    private static string Passed(Verification verification) => verification switch
    {
        { OldFailures: > 0 } =>
            $"Nothing new fails; {Count(verification.OldFailures, "failure", "was", "were")} there before.",
        { Unverified.Count: > 0 } => "Nothing new fails, but not everything could be verified.",
        { Level: VerifyLevel.Build } => "Your build passes.",
        { PassedTests: 0 } => "Your build and your tests pass.",
        _ => $"Your build and {Count(verification.PassedTests, "test")} pass.",
    };

    private IEnumerable<string> Sentences()
    {
        var hasResult = plan.Files.Count > 0 || IsBroken;
        yield return hasResult ? WhetherItBuilds() : WhyNothingChanges();
        if (plan.Verification is { Failed: false } verification)
        {
            yield return Passed(verification);
        }

        if (plan.Accepted.Count > 0)
        {
            yield return $"{Count(plan.Accepted.Count, "finding", "is", "are")} accepted.";
        }

        if (open > 0)
        {
            yield return $"{Count(open, "place", "needs", "need")} a person.";
        }
        else if (hasResult && !IsBroken)
        {
            yield return NothingLeft();
        }

        var notes = plan.Findings.Count - open;
        if (notes > 0 && (hasResult || open > 0))
        {
            yield return $"{Count(notes, "note", "is", "are")} worth reading.";
        }
    }

    private string WhetherItBuilds()
    {
        if (plan.Verification is { Failed: true } verification)
        {
            return $"The result has {NewFailures(verification)}.";
        }

        if (plan.RemainingErrors > 0)
        {
            return $"The result does not compile yet: {Count(plan.RemainingErrors, "error")} to fix.";
        }

        if (breakers > 0)
        {
            return $"The result will not build yet: {Count(breakers, "cause")} to remove.";
        }

        return plan.Gaps.All(gap => gap.WasCompiled) ? "The result compiles." : "The code that was checked compiles.";
    }

    private string WhyNothingChanges()
    {
        if (plan.Recipes.Count == 0)
        {
            return "Nothing to migrate: no recipe applies to these projects' packages.";
        }

        var nothing = open == 0 ? "Nothing to migrate" : "Nothing to rewrite";
        return plan.Gaps.Count == 0 ? $"{nothing}." : $"{nothing} in the code that was checked.";
    }

    private string NothingLeft()
    {
        var other = plan.Accepted.Count > 0 ? " else" : "";
        return plan.IsPartial()
            ? $"In the code that was checked, nothing{other} is left to do by hand."
            : $"Nothing{other} is left to do by hand.";
    }
}
