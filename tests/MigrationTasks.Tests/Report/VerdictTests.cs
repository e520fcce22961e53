using System.Text.Json.Nodes;
using MigrationTasks.Engine.BuildAndTest;
using MigrationTasks.Engine.Commands;
using MigrationTasks.Engine.Model;
using MigrationTasks.Engine.Pipeline.Replay;
using MigrationTasks.Engine.Report;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Tests.Files;

namespace MigrationTasks.Tests.Report;


internal sealed class VerdictTests
{
    private static readonly MigrationPlan Clean = Plans.Small with { Findings = [] };
    private static readonly Gap FSharp = new("Reports.fsproj (not migrated)");
    private static readonly Gap Excluded = new("Old.cs (excluded)", WasCompiled: true);
    private static readonly Finding Warning = Plans.Small.Findings[0];
    private static readonly Finding Breaker = Warning with { BreaksBuild = true };
    private static readonly Finding Todo = SourceCodes.OpenTodo.At(Warning.Location, "TODO(MIG3999): Do it.");

    private static IEnumerable<TestCaseData> Headlines =>
    [
        new(Clean, "The result compiles. Nothing is left to do by hand."),
        new(
            Clean with { Gaps = [FSharp] },
            "The code that was checked compiles. In the code that was checked, nothing is left to do by hand."),
        new(
            Clean with { Gaps = [Excluded] },
            "The result compiles. In the code that was checked, nothing is left to do by hand."),
        new(
            Clean with { Accepted = [Warning] },
            "The result compiles. 1 finding is accepted. Nothing else is left to do by hand."),
        new(
            Clean with { Findings = [Breaker with { Severity = Severity.Note }] },
            "The result will not build yet: 1 cause to remove. 1 place needs a person."),
        new(Plans.Empty with { Gaps = [Excluded] }, "Nothing to migrate in the code that was checked."),
        new(Plans.Empty with { Accepted = [Todo, Warning] }, "Nothing to migrate. 2 findings are accepted."),
        new(
            Plans.Empty with { Recipes = [], Findings = [Todo] },
            "Nothing to migrate: no recipe applies to these projects' packages. 1 place needs a person."),
        new(
            Clean with { Verification = new(VerifyLevel.Test) { PassedTests = 12 } },
            "The result compiles. Your build and 12 tests pass. Nothing is left to do by hand."),
        new(
            Clean with { Verification = new(VerifyLevel.Test) { PassedTests = 12, OldFailures = 1 } },
            "The result compiles. Nothing new fails; 1 failure was there before. Nothing is left to do by hand."),
        new(
            Clean with { Verification = new(VerifyLevel.Build) { Unverified = ["Top.csproj"] } },
            "The result compiles. Nothing new fails, but not everything could be verified. "
            + "In the code that was checked, nothing is left to do by hand."),
        new(
            Clean with { Verification = new(VerifyLevel.Test) { NewErrors = 2, BrokenTests = 1 } },
            "The result has 2 new build errors and 1 broken test."),
    ];

    [TestCaseSource(nameof(Headlines))]
    public void Claims_no_more_than_is_known(MigrationPlan plan, string headline) =>
        Assert.That(Verdict.Of(plan, RunKind.Apply).Headline, Is.EqualTo(headline));

    [Test]
    public void The_console_and_the_page_name_what_breaks_and_what_was_not_looked_at()
    {
        var plan = Clean with
        {
            Findings = [Breaker],
            Gaps = [FSharp],
            Verification = new(VerifyLevel.Build) { Unverified = ["Top.csproj"] },
        };
        string[] details =
        [
            "Will not build: App/Cart.cs (MIG3999)",
            "Not checked: Reports.fsproj (not migrated)",
            "Not verified: Top.csproj",
        ];

        Assert.That(Summary.Lines(plan, "out", RunKind.Apply).Select(line => line.Trim()), Is.SupersetOf(details));
        Assert.That(details, Has.All.Matches<string>(new HtmlReport(plan, RunKind.Apply).Render().Contains));
    }

    [Test]
    public void SARIF_has_the_gaps_the_accepted_findings_and_the_verification()
    {
        var failure = VerificationCodes.NewError.At(Warning.Location, "New in the build.");
        var verification = new Verification(VerifyLevel.Build) { NewErrors = 1, Findings = [failure] };
        var plan = Clean with { Gaps = [FSharp], Accepted = [Warning], Verification = verification };

        var run = JsonNode.Parse(new SarifReport(plan, RunKind.Apply).Render())["runs"][0];

        Assert.That((string)run["properties"]["notChecked"][0], Is.EqualTo(FSharp.What));
        Assert.That((bool)run["properties"]["verification"]["failed"], Is.True);
        Assert.That(
            run["results"].AsArray().Select(result => $"{result["ruleId"]} {result["level"]} {IsSuppressed(result)}"),
            Is.EqualTo(["MIG5301 error False", "MIG3999 note True"]));
    }

    [Test]
    public void Strict_refuses_errors_and_whatever_else_fails_a_build()
    {
        Assert.That(Gates.WouldNotBuild(Plans.Small with { Gaps = [FSharp] }), Is.Null);
        Assert.That(
            Gates.WouldNotBuild(Clean with { RemainingErrors = 2, Findings = [Breaker] }).Message,
            Does.StartWith("The result would have 2 compile errors and 1 problem that fails a build (MIG3999), so"));
    }

    [Test]
    public void The_gate_fails_on_an_edit_a_warning_or_a_TODO()
    {
        Assert.That(Gate(Clean), Does.Contain("not finished: 1 file to change."));
        Assert.That(Gate(Plans.Empty with { Findings = [Warning] }), Does.Contain(": 1 warning (MIG3999)."));
        Assert.That(Gate(Plans.Empty with { Findings = [Todo] }), Does.Contain(": 1 open TODO comment."));
    }

    [Test]
    public void The_gate_passes_notes_gaps_and_accepted_findings()
    {
        var note = Warning with { Severity = Severity.Note };
        Assert.That(Gate(Plans.Empty with { Findings = [note], Accepted = [Todo], Gaps = [Excluded] }), Is.Null);
    }

    [Test]
    public void A_kept_plan_gives_the_same_answers()
    {
        using var folder = new TemporaryFolder();
        var plan = Clean with { Findings = [Breaker, Todo], Accepted = [Warning], Gaps = [FSharp, Excluded] };
        CacheFile.Write(folder["plan"], "key", plan);

        var kept = CacheFile.Read<MigrationPlan>(folder["plan"], "key");

        Assert.That(Summary.Lines(kept, "out", RunKind.DryRun), Is.EqualTo(Summary.Lines(plan, "out", RunKind.DryRun)));
        Assert.That(Gate(kept), Is.EqualTo(Gate(plan)));
        Assert.That(kept.Gaps, Is.EqualTo(plan.Gaps));
    }

    private static bool IsSuppressed(JsonNode result) => result["suppressions"] is not null;

    private static string Gate(MigrationPlan plan)
    {
        var request = new MigrationRequest(plan.EntryPath, "out") { FailOnFindings = true };
        return Gates.OfDryRun(plan, request, CommandNames.Tool).SingleOrDefault()?.Message;
    }
}
