using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Tests.Harness;

namespace MigrationTasks.Tests.Templates;

internal sealed class CatchHandlerTests
{
    private const string Catch = "catch (MailException e) when (e.Status == Status.Missing)";
    private const string Guarded = $"try {{ _ = client.Find(name); }} {Catch} {{ _ = new Box(); }}";

    private const string ByHand =
        "This now throws MailException where it gave a blank result. Catch it when Status is Acme.Status.Missing.";

    private static Migration Catching => Mailer.With(
        "kind: catch, symbols: [Acme.Client.Find, Acme.Client.FindAsync, Acme.Client.FindAll], "
        + "when: Acme.MailException.Status, value: Acme.Status.Missing");

    [TestCase("catch (FormatException) { Missing(); } void Missing() { }")]
    [TestCase("catch (Exception) { Console.Write(Status.Missing); }")]
    [TestCase("catch (MailException x) when (x.Status != Status.Missing) { }")]
    [TestCase("catch (MailException x) when (x.Status != Status.Forbidden) { }")]
    [TestCase("catch (MailException x) when (x.Status == Status.Missing && flag) { }")]
    [TestCase("catch (Exception) when (flag) { } catch (MailException x) when (x.Status == Status.Missing) { }")]
    [TestCase("catch (MailException x) { if (x.Status == Status.Missing) throw; }")]
    [TestCase("catch (MailException x) { switch (x.Status) { case Status.Missing: throw; default: return; } }")]
    public void Catches_it_before_a_handler_that_is_not_for_it_or_fails(string handlers) => Catching.Rewrites(
        $"Box box; try {{ box = client.Find(name); }} {handlers}",
        $"Box box; try {{ try {{ box = client.Find(name); }} {Catch} {{ box = new Box(); }} }} {handlers}");

    [TestCase("catch (MailException x) when ((int)x.Status == 404) { }")]
    [TestCase("catch (MailException x) when (x.Status is Status.Forbidden or (Status)404) { }")]
    [TestCase("catch (MailException x) when (x is { Status: Status.Missing }) { }")]
    [TestCase("catch (MailException x) { const Status Gone = (Status)404; if (x.Status != Gone) throw; }")]
    [TestCase("catch (MailException x) { if (x.Status == Status.Missing) return; throw; }")]
    [TestCase("catch (MailException x) { switch ((int)x.Status) { case 404: break; default: throw; } }")]
    [TestCase("catch (MailException x) { name = x.Status switch { Status.Missing => null, _ => throw x }; }")]
    [TestCase($"catch (MailException x) when (x.Status == Status.Forbidden) {{ }} {Catch} {{ }}")]
    public void Notes_a_handler_for_the_case_however_it_is_spelled(string handlers) => Catching.OnlyNotes(
        $"try {{ _ = ↓client.Find(name); }} {handlers}",
        AdviceCodes.Review.Saying("so the catch for Acme.Status.Missing around it starts to run"));

    [Test]
    public void Says_nothing_of_its_own_handler() => Assert.That(Catching.Run(Guarded).Plan.Findings, Is.Empty);

    [TestCase("Func<Box> later = () => ↓client.Find(name);")]
    [TestCase("Box Later() => ↓client.Find(name); Later();")]
    public void A_try_does_not_guard_a_function_in_it(string function) =>
        Catching.Reports($"try {{ {function} }} {Catch} {{ }}", TemplateCodes.Unsafe.Saying(ByHand));

    [TestCase("var box = ↓client.FindAsync(name).Result;")]
    [TestCase("var task = ↓client.FindAsync(name);")]
    [TestCase("while (↓client.Find(name).Size > 0) { }")]
    [TestCase("if (flag) { } else if (↓client.Find(name).Size > 0) { }")]
    public void Reports_a_call_that_a_new_try_cannot_guard(string code) =>
        Catching.Reports(code, TemplateCodes.Unsafe.Saying(ByHand));

    [Test]
    public void A_list_is_no_task() => Catching.Rewrites(
        "{ var all = client.FindAll(); }",
        $"{{ List<Box> all; try {{ all = client.FindAll(); }} {Catch} {{ all = new List<Box>(); }} }}");

    [Test]
    public void Keeps_to_the_line_of_an_embedded_statement() => Catching.Rewrites(
        "if (flag) Console.Write(client.Find(name).Size);",
        $"if (flag) {{ Box result; try {{ result = client.Find(name); }} {Catch} {{ result = new Box(); }} "
        + "Console.Write(result.Size); }");

    [Test]
    public void Gives_an_embedded_statement_braces() => Catching.Rewrites(
        """
        if (flag)
            Console.Write(client.Find(name).Size);
        """,
        $$"""
        if (flag)
        {
            Box result;
            try
            {
                result = client.Find(name);
            }
            {{Catch}}
            {
                result = new Box();
            }

            Console.Write(result.Size);
        }
        """);

    [Test]
    public void Indents_a_condition_of_several_lines() => Catching.Rewrites(
        """
        if ((await client.FindAsync(
            name)).Size > 0) { }
        """,
        $$"""
        Box result;
        try
        {
            result = await client.FindAsync(
                name);
        }
        {{Catch}}
        {
            result = new Box();
        }

        if (result.Size > 0) { }
        """);

    [Test]
    public void Guards_a_call_in_the_argument_of_another() => Catching.Rewrites(
        "{ var box = client.Find(client.Find(name).ToString()); }",
        $"{{ Box result; try {{ result = client.Find(name); }} {Catch} {{ result = new Box(); }} "
        + $"Box box; try {{ box = client.Find(result.ToString()); }} {Catch} {{ box = new Box(); }} }}");
}
