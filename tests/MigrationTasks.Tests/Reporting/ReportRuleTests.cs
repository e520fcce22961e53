using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Tests.Harness;
using MigrationTasks.Tests.Templates;

namespace MigrationTasks.Tests.Reporting;

internal sealed class ReportRuleTests
{
    [Test]
    public void Leaves_a_comment_and_gives_the_link()
    {
        var migration = Store.With(
            "- { id: names, kind: manual, symbols: Acme.Options.Name, access: write, exceptValues: 'null', "
            + "message: Names are checked., link: 'https://example.com' }");

        var outcome = migration.Reports(
            """
            options.↓Name = key;
            options.Name = null;
            key = options.Name;
            """,
            AdviceCodes.Manual.Saying("Names are checked."));

        Assert.That(outcome.Code, Is.EqualTo("""
            // TODO(MIG3302): Names are checked.
            options.Name = key;
            options.Name = null;
            key = options.Name;
            """));
        Assert.That(outcome.Warnings[0].Link, Is.EqualTo("https://example.com"));
    }

    [TestCase("symbols: Acme.Options.Name", true)]
    [TestCase("symbols: Acme.Client.Find", false)]
    [TestCase("ifUsed: Acme.Options.Name", true)]
    [TestCase("unlessUsed: Acme.Options.Name", false)]
    [TestCase("ifOldLacks: Acme.Options.Name", false)]
    [TestCase("ifOldLacks: Acme.Options.Timeout", true)]
    public void Says_a_note_once_where_it_applies(string keys, bool isSaid) => Store
        .With($"- {{ id: note, kind: note, message: Take care., {keys} }}")
        .NotesOfTheSolution("options.Name = options.Name;", isSaid ? [("note", "Take care.")] : []);

    [Test]
    public void Passes_on_the_librarys_own_advice()
    {
        const string Peek = "Client.Peek is gone. Use Get.";
        const string Warm = "Client.Warm is gone. Replace it by hand.";
        const string Flush = "Client.Flush is now obsolete. It does nothing.";

        var outcome = Store.With("- { id: gone, kind: gone }\n- { id: obsolete, kind: obsolete }").Finds(
            ("↓client.Peek();", "gone", Peek),
            ("↓client.Warm();", "gone", Warm),
            ("↓client.Flush();", "obsolete", Flush),
            "client.Find(key);");

        var advice = outcome.Plan.Findings.Where(finding => finding.RuleId is not null);
        Assert.That(advice.Select(finding => finding.Message), Is.EquivalentTo([Peek, Warm, Flush]));
    }

    [TestCase("message: Nothing is named.", "needs 'symbols' or 'code'")]
    [TestCase("message: Bad., symbols: Acme.Client, matches: '('", "not a regular expression")]
    public void Refuses_a_wrong_rule(string keys, string cause)
    {
        var error = Assert.Throws<MigrationException>(() => Store.With($"- {{ id: wrong, kind: manual, {keys} }}"));

        Assert.That(error.Message, Does.Contain("recipe.yaml(6,").And.Contain(cause));
    }
}
