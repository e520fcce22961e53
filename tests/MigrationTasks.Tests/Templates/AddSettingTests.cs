using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Kinds.Dates;
using MigrationTasks.Tests.Harness;

namespace MigrationTasks.Tests.Templates;

internal sealed class AddSettingTests
{
    private static Migration OnNew => Mailer.With("kind: add-setting, setting: Acme.Letter.Signed, value: 'true'");

    private static Migration OnFill =>
        Mailer.With("kind: add-setting, setting: Acme.Letter.Mode, value: '\"tagged\"', whenFilled: Acme.Letter.Tags");

    [TestCase("_ = new Letter { Signed = false };")]
    [TestCase("letter.Signed = false;")]
    [TestCase("var first = new Letter(); var alias = first; alias.Signed = false;")]
    [TestCase("(bool Signed, int Size) pair = default; pair.Signed = true;")]
    public void A_setting_on_another_object_does_not_count(string elsewhere) => OnNew.Rewrites(
        $"{elsewhere} client.Send(new Letter());",
        $"{elsewhere} client.Send(new Letter() {{ Signed = true }});");

    [Test]
    public void Tells_apart_the_objects_that_one_variable_holds() => OnNew.Rewrites(
        "letter = new Letter(); letter.Signed = false; letter = new Letter();",
        "letter = new Letter(); letter.Signed = false; letter = new Letter() { Signed = true };");

    [TestCase("if (flag) made.Signed = false;")]
    [TestCase("if (flag) return; made.Signed = false;")]
    [TestCase("client.Send(made); made.Signed = false;")]
    [TestCase("(flag ? made : letter).Signed = false;")]
    public void Gives_the_old_default_to_an_object_that_may_go_without_a_setting(string rest) => OnNew.Rewrites(
        $"var made = new Letter(); {rest}",
        $"var made = new Letter() {{ Signed = true }}; {rest}");

    [Test]
    public void Leaves_a_filled_object_that_has_the_setting() =>
        OnFill.Keeps("letter.Tags.Add(name); letter.Mode = name;");

    [Test]
    public void Sets_it_on_a_filled_object_beside_one_that_has_it() => OnFill.Rewrites(
        "other = new Letter { Mode = name }; letter.Tags.Add(name);",
        "other = new Letter { Mode = name }; letter.Tags.Add(name); letter.Mode = \"tagged\";");

    [TestCase("other.Mode = name;")]
    [TestCase("if (flag) letter.Mode = name;")]
    [TestCase("Choose(letter); void Choose(Letter chosen) => chosen.Mode = name;")]
    public void Reports_a_filled_object_that_may_have_the_setting(string setting) => OnFill.Reports(
        $"↓letter.Tags.Add(name); {setting}",
        TemplateCodes.Unsafe.Saying("Where Tags ends up with items, also set Mode."));

    [Test]
    public void A_mappers_setting_does_not_count_for_another_mapper() =>
        Mailer.With("kind: mapped-dates, mapper: Acme.Archive, setting: Acme.Letter.Signed, readers: [Load]")
            .InClass()
            .Reports(
                """
                class Order { public DateTime Placed { get; set; } }
                void Run(Client client, Letter chosen, Letter other)
                {
                    chosen.Signed = true;
                    new Archive(client, chosen).Load<Order>();
                    ↓new Archive(client, other).Load<Order>();
                }
                """,
                DateCodes.ByHand.Saying("Set Signed = false"));
}
