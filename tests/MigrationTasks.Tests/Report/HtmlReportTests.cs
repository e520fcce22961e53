using System.Text.RegularExpressions;
using MigrationTasks.Engine.Model;
using MigrationTasks.Engine.Report;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Tests.Report;

internal sealed class HtmlReportTests
{
    [Test]
    public void Gives_the_verdict_then_packages_findings_and_diffs() => Assert.That(
        VisibleText(Plans.Small),
        Does.Match(InOrder(
            "The result compiles. 1 place needs a person.", "Shop.Sdk", "1.0.0 → 2.0.0",
            "MIG3999", "App/Cart.cs:4", "item.Gone(1);", "Gone was removed.", "Use its successor.", "Changed files")));

    [Test]
    public void Counts_notes_in_the_verdict_and_lists_them_after_errors_and_warnings()
    {
        var findings = Enum.GetValues<Severity>()
            .Select(severity => Plans.ByHand.At(location: null, $"One {severity}.") with { Severity = severity });

        Assert.That(VisibleText(Plans.Small with { Findings = [.. findings] }), Does.Match(InOrder(
            "2 places need a person. 1 note is worth reading.",
            "One Error.",
            "One Warning.",
            "Worth knowing",
            "One Note.")));
    }

    [Test]
    public void Puts_each_reason_under_its_own_edit() => Assert.That(VisibleText(Plans.Small), Does.Match(InOrder(
        "var size = item.Size ?? 0;",
        "nullable Size can be null",
        "middle",
        "item.Gone(2);",
        "todo Marks what is left",
        "end")));

    [Test]
    public void Marks_the_words_that_change() =>
        Assert.That(Page(Plans.Small), Does.Contain("item.Size<mark> ?? 0</mark>;"));

    [Test]
    public void Marks_a_version_whole()
    {
        var plan = Plans.Empty with { Files = [Plans.Change("App/App.csproj", "v=3.7.1\n", "v=4.1.1\n")] };

        Assert.That(Page(plan), Does.Contain("v=<mark>4.1.1</mark>"));
    }

    [Test]
    public void Text_from_the_repository_stays_text()
    {
        const string Markup = "\"><blink id='x'>&amp;{{report.js}}";
        var finding = Plans.ByHand.At(new FileLocation(Plans.At(Markup), 1), $"`{Markup}`");
        var plan = Plans.Empty with
        {
            EntryPath = Plans.At(Markup),
            Recipes = [Markup],
            Packages = [new PackageChange(new(Markup, Markup), null, Markup, [Plans.At(Markup)])],
            Files = [Plans.Change(Markup, Markup, Markup + Markup, new EditNote(Markup, Markup, 1))],
            Findings = [finding with { RuleId = Markup, Link = "javascript:void(0)" }],
        };

        var page = Page(plan);

        Assert.That(page, Does.Contain("&lt;blink id=&#39;x&#39;&gt;&amp;amp;{{report.js}}"));
        Assert.That(page, Does.Not.Contain("<blink").And.Not.Contain("javascript:"));
    }

    [Test]
    public void Loads_nothing_from_elsewhere() =>
        Assert.That(Page(Plans.Small), Does.Not.Match(@"src=|<link|@import|url\("));

    [Test]
    public void A_huge_plan_shows_every_edit_but_unfolds_only_the_first_files()
    {
        var page = Page(Plans.Huge);

        Assert.That(Regex.Count(page, "class=\"reason\""), Is.EqualTo(5000));
        Assert.That(Regex.Count(page, " open>"), Is.EqualTo(30));
    }

    private static string Page(MigrationPlan plan) => new HtmlReport(plan, RunKind.DryRun).Render();

    private static string VisibleText(MigrationPlan plan) =>
        Regex.Replace(Page(plan).Split("<body>")[1].Split("<script>")[0], "<[^>]*>", "");

    private static string InOrder(params string[] parts) => "(?s)" + string.Join(".*", parts.Select(Regex.Escape));
}
