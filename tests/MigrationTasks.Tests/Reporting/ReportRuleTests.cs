using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Tests.AwsApi;
using MigrationTasks.Tests.Templates;

namespace MigrationTasks.Tests.Reporting;

internal sealed class ReportRuleTests
{
    [Test]
    public void Leaves_a_comment_and_gives_the_link()
    {
        var outcome = Store.With("- { id: names, kind: manual, symbols: Acme.Options.Name, access: write, exceptValues: 'null', message: Names are checked., link: 'https://example.com' }")
            .Reports("options.Name = key;\noptions.Name = null;\nkey = options.Name;", AdviceCodes.Manual);
        Assert.That(outcome.Code, Is.EqualTo("// TODO(MIG3302): Names are checked.\noptions.Name = key;\noptions.Name = null;\nkey = options.Name;"));
        Assert.That(outcome.Warnings[0].Link, Is.EqualTo("https://example.com"));
    }

    [TestCase("symbols: Acme.Options.Name", true)]
    [TestCase("symbols: Acme.Client.Find", false)]
    [TestCase("ifUsed: Acme.Options.Name", true)]
    [TestCase("unlessUsed: Acme.Options.Name", false)]
    [TestCase("ifOldLacks: Acme.Options.Name", false)]
    [TestCase("ifOldLacks: Acme.Options.Timeout", true)]
    public void Says_a_note_once_where_it_applies(string keys, bool isSaid) => Assert.That(
        Store.With($"- {{ id: note, kind: note, message: Take care., {keys} }}").SolutionNotes("options.Name = options.Name;").Count(), Is.EqualTo(isSaid ? 1 : 0));

    [Test]
    public void Passes_on_the_librarys_own_advice()
    {
        var outcome = Store.With("- { id: gone, kind: gone }\n- { id: obsolete, kind: obsolete }").Finds(
            ("client.Peek();", "gone"), ("client.Warm();", "gone"), ("client.Flush();", "obsolete"), ("client.Find(key);", null));
        Assert.That(
            outcome.Plan.Findings.Where(finding => finding.RuleId is not null).Select(finding => finding.Message),
            Is.EquivalentTo(["Client.Peek is gone. Use Get.", "Client.Warm is gone. Replace it by hand.", "Client.Flush is now obsolete. It does nothing."]));
    }

    [TestCase("message: Nothing is named.", "needs 'symbols' or 'code'")]
    [TestCase("message: Bad., symbols: Acme.Client, matches: '('", "not a regular expression")]
    public void Refuses_a_wrong_rule(string keys, string cause) =>
        Assert.That(Assert.Throws<MigrationException>(() => Store.With($"- {{ id: wrong, kind: manual, {keys} }}")).Message, Does.Contain("recipe.yaml(6,").And.Contain(cause));
}
