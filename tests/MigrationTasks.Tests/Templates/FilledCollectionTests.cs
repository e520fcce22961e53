using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Tests.Harness;

namespace MigrationTasks.Tests.Templates;

internal sealed class FilledCollectionTests
{
    private const string Rule =
        "kind: add-setting, setting: Acme.Letter.Mode, value: '\"tagged\"', whenFilled: Acme.Letter.Tags";

    private static Migration Tagging => Mailer.With(Rule).InMethod("Client client, Letter letter, List<string> tags");

    [Test]
    public void Sets_it_in_an_if_where_null_may_be_a_value() => Tagging.Rewrites(
        "var made = new Letter { Tags = tags };",
        """
        var made = new Letter { Tags = tags };
        if (made.Tags?.Count > 0)
        {
            made.Mode = "tagged";
        }
        """);

    [Test]
    public void Reports_an_entry_that_no_if_can_follow() => Tagging.Reports(
        "client.Send(new Letter { ↓Tags = tags });",
        TemplateCodes.Unsafe.Saying("Where Tags ends up with items, also set Mode."));

    [Test]
    public void Writes_null_where_the_recipe_says_that_it_means_unset() =>
        Mailer.With($"{Rule}, nullMeansUnset: true").InMethod("Client client, List<string> tags").Rewrites(
            "client.Send(new Letter { Tags = tags });",
            "client.Send(new Letter { Tags = tags, Mode = tags?.Count > 0 ? \"tagged\" : null });");

    [Test]
    public void Leaves_a_collection_that_a_method_only_reads() =>
        Tagging.Keeps("Show(letter.Tags); void Show(List<string> some) => Console.Write(some.Count);");

    [Test]
    public void Reports_a_collection_that_unseen_code_may_fill() => Tagging.InClass().Reports(
        "void Run(Letter letter, Action<List<string>> fill) => fill(↓letter.Tags);",
        TemplateCodes.Unsafe.Saying("Where Tags ends up with items, also set Mode."));
}
