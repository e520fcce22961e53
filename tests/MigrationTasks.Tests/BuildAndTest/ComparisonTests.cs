using MigrationTasks.Engine.BuildAndTest;
using MigrationTasks.Engine.Model;
using MigrationTasks.Tests.Report;

namespace MigrationTasks.Tests.BuildAndTest;


/// <summary>The plan edits line 2 of Cart.cs, and moves its lines 4 and 5 down by one.</summary>
internal sealed class ComparisonTests
{
    private static readonly string App = Plans.At("App/App.csproj");
    private static readonly string Tests = Plans.At("Tests/Tests.csproj");
    private static readonly string Cart = Plans.At("App/Cart.cs");
    private static readonly MigrationPlan Plan = Plans.Small with { Projects = [Tests, App] };
    private static readonly BuildResult Green = Built([App, Tests]);

    [Test]
    public void A_new_error_is_named_with_the_nearest_edits()
    {
        var result = Builds(Green, Built([], Error(5, "SA1513")));

        Assert.That(result.NewErrors, Is.EqualTo(1));
        Assert.That(Lines(result)[0], Is.EqualTo(
            "MIG5301 5 New in the build: SA1513: Wrong. "
            + "Nearest edits: App/Cart.cs:5 (todo), App/Cart.cs:2 (nullable)."));
        Assert.That(
            result.Unverified,
            Is.EqualTo(["Tests.csproj, which the errors after the apply kept from building"]));
    }

    [Test]
    public void After_an_undo_the_lines_are_those_of_the_old_file() => Assert.That(
        Lines(Compare(VerifyLevel.Build, Side(Green), Side(Built([], Error(6)))).Result(isUndone: true))[0],
        Does.StartWith("MIG5301 5 ").And.Contain("Nearest edits: App/Cart.cs:4 (todo)"));

    [Test]
    public void An_old_error_that_has_moved_is_not_new_and_what_it_holds_up_is_not_verified()
    {
        var result = Builds(Built([], Error(5, text: "On int")), Built([], Error(6, text: "On int?")));

        Assert.That((result.Failed, result.OldFailures), Is.EqualTo((false, 1)));
        Assert.That(result.Unverified, Is.EqualTo(
        [
            "Tests.csproj, which the errors from before the apply kept from building",
            "App.csproj, which did not build before the apply either",
        ]));
    }

    [Test]
    public void A_second_error_like_an_old_one_is_new() => Assert.That(
        Lines(Builds(Built([], Error(5)), Built([], Error(5), Error(6)))).Where(line => line.Contains("MIG5301")),
        Has.One.Items.And.All.StartWith("MIG5301 5 "));

    [Test]
    public void An_error_in_a_project_that_was_never_reached_is_not_blamed_on_the_apply()
    {
        var hidden = new BuildError(Tests, new(Plans.At("Tests/A.cs"), 1), "CS0103", "Wrong");

        var result = Builds(Built([], Error(1)), Built([App], hidden));

        Assert.That(result.Failed, Is.False);
        Assert.That(result.Unverified, Has.One.Items.And.All.StartWith("Tests.csproj"));
    }

    [Test]
    public void Another_restore_error_of_the_same_code_is_new()
    {
        var old = new BuildError(App, new(App), "NU1903", "Package A is vulnerable");

        var result = Builds(Built([], old), Built([], old, old with { Text = "Package B is vulnerable" }));

        Assert.That(Lines(result)[0], Does.Contain("Package B").And.EndWith("Packages: Shop.Sdk 1.0.0 -> 2.0.0."));
    }

    [TestCase("A+ B+", "A+ B+", "")]
    [TestCase("A+ B-", "A- B-", "MIG5302 A,MIG5305 B")]
    [TestCase("A+ B+", "A+", "MIG5303 B")]
    [TestCase("A+ B+", "A+ B?", "MIG5303 B")]
    [TestCase("A+ B-", "A+", "")]
    [TestCase("A(1)+ A(2)-", "A(1)- A(2)+", "MIG5302 A(1)")]
    [TestCase("A(1)+ A(1)-", "A(1)- A(1)-", "MIG5302 A(1),MIG5305 A(1)")]
    [TestCase("A(10:01)+", "A(10:02)+", "")]
    [TestCase("A(10:01)-", "A(10:02)-", "MIG5305 A(10:02)")]
    [TestCase("A(10:01)+", "A(10:02)-", "MIG5302 A(10:02)")]
    public void Tells_the_tests_that_broke(string before, string after, string expected)
    {
        var findings = TestRuns(Run(before), Run(after)).Findings;

        Assert.That(
            string.Join(',', findings.Select(finding => $"{finding.Code.Id} {finding.Message.Split(' ')[0]}")),
            Is.EqualTo(expected));
    }

    [TestCase("   at Cart.Size() in {0}:line 2")]
    [TestCase("   bei Cart.Size(Int32 n) in {0}:Zeile 2.")]
    [TestCase("   at Cart.Size() in /_/App/Cart.cs:line 2")]
    public void A_failing_test_is_placed_by_its_stack_trace(string frame)
    {
        var trace = $"   at Lib.Get() in /elsewhere/Lib.cs:line 9\n{frame.Replace("{0}", Cart)}\n";
        var failing = new TestCase("", "A", TestOutcome.Failed) { Message = "It was\n null", StackTrace = trace };

        Assert.That(
            Lines(TestRuns(Run("A+"), new(Succeeded: false, [failing])))[0],
            Does.StartWith("MIG5302 2 A now fails: It was null. Nearest edits: App/Cart.cs:2 (nullable)"));
    }

    [Test]
    public void A_crash_that_fails_no_test_is_a_failure() =>
        Assert.That(TestRuns(Run("A+"), Run("A+") with { Succeeded = false }).BrokenTests, Is.EqualTo(1));

    [TestCase(true, true, 0, 0)]
    [TestCase(true, false, 1, 0)]
    [TestCase(false, false, 0, 1)]
    public void Without_results_a_project_counts_as_a_whole(bool before, bool after, int broken, int unverified)
    {
        var run = new TestRun(before, []) { IsOnTestingPlatform = true };

        var result = TestRuns(run, run with { Succeeded = after });

        Assert.That((result.BrokenTests, result.Unverified.Count), Is.EqualTo((broken, unverified)));
        Assert.That(Lines(result), Has.All.Contain("cannot be told apart"));
    }

    [Test]
    public void Tests_that_could_not_be_built_are_not_verified() => Assert.That(
        Compare(VerifyLevel.Test, Side(Built([App])), Side(Green)).Result(isUndone: false).Unverified,
        Is.EqualTo(["the tests of Tests.csproj, which was not built before the apply"]));

    [Test]
    public void Reads_the_rows_of_a_results_file_and_not_their_sum() => Assert.That(
        TrxFile.Read("""
            <TestRun xmlns="http://microsoft.com/schemas/VisualStudio/TeamTest/2010">
              <Results>
                <UnitTestResult testId="1" testName="Adds" outcome="Failed"><InnerResults>
                  <UnitTestResult testId="1" testName="Adds (1)" outcome="Passed" />
                  <UnitTestResult testId="1" testName="Shop.Sums.Adds (2)" outcome="Failed">
                    <Output><ErrorInfo><Message>No</Message></ErrorInfo></Output>
                  </UnitTestResult>
                </InnerResults></UnitTestResult>
              </Results>
              <TestDefinitions>
                <UnitTest id="1" storage="a.dll"><TestMethod className="Shop.Sums" /></UnitTest>
              </TestDefinitions>
            </TestRun>
            """),
        Is.EqualTo(new TestCase[]
        {
            new("a.dll", "Shop.Sums.Adds (1)", TestOutcome.Passed),
            new("a.dll", "Shop.Sums.Adds (2)", TestOutcome.Failed) { Message = "No" },
        }));

    private static BuildError Error(int line, string code = "CA1000", string text = "Wrong") =>
        new(App, new(Cart, line), code, text);

    private static BuildResult Built(string[] projects, params BuildError[] errors) =>
        new(projects.ToHashSet(), errors);

    private static Trial Side(BuildResult build) => new(build, new Dictionary<string, TestRun>());

    private static Trial Side(TestRun run) => new(Green, new Dictionary<string, TestRun> { [Tests] = run });

    /// <summary>Each name ends in + for passed, - for failed, or ? for skipped.</summary>
    private static TestRun Run(string cases) => new(
        Succeeded: !cases.Contains('-'),
        [.. cases.Split(' ').Select(test => new TestCase("", test[..^1], (TestOutcome)"+-?".IndexOf(test[^1])))]);

    private static TrialComparison Compare(VerifyLevel level, Trial before, Trial after) =>
        new(Plan, level, [Tests], before, after);

    private static Verification Builds(BuildResult before, BuildResult after) =>
        Compare(VerifyLevel.Build, Side(before), Side(after)).Result(isUndone: false);

    private static Verification TestRuns(TestRun before, TestRun after) =>
        Compare(VerifyLevel.Test, Side(before), Side(after)).Result(isUndone: false);

    private static List<string> Lines(Verification result) =>
        [.. result.Findings.Select(finding => $"{finding.Code.Id} {finding.Location.Line} {finding.Message}")];
}
