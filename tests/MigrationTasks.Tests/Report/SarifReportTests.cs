using System.Text.Json.Nodes;
using MigrationTasks.Engine.Model;
using MigrationTasks.Engine.Report;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Tests.Report;

internal sealed class SarifReportTests
{
    [Test]
    public void Names_its_version_and_tool()
    {
        var log = JsonNode.Parse(new SarifReport(Plans.Empty, RunKind.DryRun).Render());

        Assert.That((string)log["version"], Is.EqualTo("2.1.0"));
        Assert.That((string)log["runs"][0]["tool"]["driver"]["name"], Is.EqualTo("MigrationTasks"));
        Assert.That(log["runs"][0]["results"].AsArray(), Is.Empty);
    }

    [TestCase(RunKind.DryRun, "MIG3999 warning, nullable note, todo note")]
    [TestCase(RunKind.Apply, "MIG3999 warning")]
    public void Has_a_result_for_each_finding_and_each_edit_still_to_make(RunKind kind, string expected)
    {
        var results = Run(Plans.Small, kind)["results"].AsArray();
        var described = results.Select(result => $"{result["ruleId"]} {result["level"]}");

        Assert.That(string.Join(", ", described), Is.EqualTo(expected));
    }

    [Test]
    public void Describes_each_rule_once()
    {
        var run = Run(Plans.Huge);

        Assert.That(run["tool"]["driver"]["rules"].AsArray().Select(rule => (string)rule["id"]),
            Is.EquivalentTo(run["results"].AsArray().Select(result => (string)result["ruleId"]).Distinct()));
    }

    [Test]
    public void A_place_is_an_escaped_URI_from_the_root()
    {
        var place = PlaceOf(new FileLocation(Plans.At("my app/é#%41.cs"), 4, 6));

        Assert.That(place, Is.EqualTo(
            """{"artifactLocation":{"uri":"my%20app/%C3%A9%23%2541.cs","uriBaseId":"SRCROOT"},"region":{"startLine":4,"startColumn":6}}"""));
        Assert.That(
            (string)Run(Plans.Small)["originalUriBaseIds"]["SRCROOT"]["uri"],
            Does.StartWith("file:///").And.EndWith("/my%20shop/"));
    }

    [Test]
    public void A_file_outside_the_root_has_a_full_URI_and_no_line_zero() => Assert.That(
        PlaceOf(new FileLocation(Plans.At("../Other.cs"))),
        Does.Match("""^\{"artifactLocation":\{"uri":"file:///[^"]*/Other.cs"\}\}$"""));

    [Test]
    public void A_finding_without_a_place_points_at_the_solution() =>
        Assert.That(PlaceOf(null), Does.Contain("\"uri\":\"Shop.sln\""));

    [Test]
    public void Braces_in_a_message_are_no_placeholders() => Assert.That(
        (string)ResultOf(Plans.ByHand.At(location: null, "Use {0}."))["message"]["text"],
        Is.EqualTo("Use {{0}}."));

    private static JsonNode Run(MigrationPlan plan, RunKind kind = RunKind.DryRun) =>
        JsonNode.Parse(new SarifReport(plan, kind).Render())["runs"][0];

    private static JsonNode ResultOf(Finding finding) => Run(Plans.Empty with { Findings = [finding] })["results"][0];

    private static string PlaceOf(FileLocation? location) =>
        ResultOf(Plans.ByHand.At(location, "Gone."))["locations"][0]["physicalLocation"].ToJsonString();
}
