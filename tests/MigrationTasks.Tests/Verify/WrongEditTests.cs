using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Tests.Harness;
using MigrationTasks.Tests.Rewrite;

namespace MigrationTasks.Tests.Verify;

/// <summary>A wrong edit is taken back, with its own error, and takes no other edit with it.</summary>
public class WrongEditTests
{
    private const string Unwrapped = "box.Size.GetValueOrDefault()";

    private static readonly Rule SameAsText = Lib.Replacing("Same", read => $"{read}.ToString()");

    [Test]
    public void Takes_back_a_confirmed_edit_that_writes_an_unknown_name()
    {
        var rename = Lib.On("Gone", (read, file) =>
            file.Change(read, "Renamed.").Replace(read.Name, "Missing").Confirmed().AsRename());

        Lib.InMethod(rename).Reports("_ = ↓box.Gone;", TakenBack("definition for 'Missing'"));
    }

    [Test]
    public void Takes_back_a_confirmed_edit_whose_own_call_does_not_bind()
    {
        var weigh = Confirmed("Gone", read => $"Lib.Extras.Boxes.Weigh({read.Expression}, 1)");

        Lib.InMethod(weigh).Reports("_ = ↓box.Gone;", TakenBack("CS1501"));
    }

    [Test]
    public void Takes_back_a_confirmed_edit_that_mends_an_error_and_breaks_other_code()
    {
        var declaring = Confirmed("Gone", read => $"{read.Expression}.Same is var n ? n : 0");

        Lib.InMethod(declaring).Reports("_ = ↓box.Gone;\nint n = 1;", TakenBack("CS0128"));
    }

    [Test]
    public void Takes_back_an_edit_that_mends_an_error_with_a_value_of_the_wrong_type()
    {
        var asText = Lib.Replacing("Size", read => $"{read}.ToString()");

        Lib.InMethod(asText).Reports("Take(↓box.Size);\nvoid Take(int n) { }", TakenBack("from 'string' to 'int'"));
    }

    [Test]
    public void Takes_back_an_edit_in_a_statement_that_has_another_error_anyway()
    {
        var inner = Lib.Replacing("Inner", read => $"{read}.ToString()");

        Lib.InMethod(inner).Reports(
            "_ = ↓box.Inner.Self().Gone;",
            ["static class Boxes { public static Lib.Box Self(this Lib.Box box) => box; }"],
            TakenBack("'string'"));
    }

    [Test]
    public void Takes_back_the_edit_that_hands_a_wrong_value_to_a_right_one()
    {
        var anonymous = Lib.Replacing("Inner", _ => "new { Size = 1 }");

        var outcome = Lib.InMethod(Lib.UnwrapSize, anonymous)
            .Reports("var other = ↓box.Inner;\nint n = other.Size;", TakenBack("GetValueOrDefault"));

        Assert.That(outcome.Code, Does.EndWith("other.Size.GetValueOrDefault();"));
    }

    [Test]
    public void Takes_back_each_of_two_edits_that_cause_one_error()
    {
        var outcome = Lib.InMethod(Lib.UnwrapSize, SameAsText).Reports(
            "var a = ↓box.Same;\nvar b = ↓box.Same;\nint n = a + box.Size + b;",
            TakenBack("CS0029"),
            TakenBack("CS0029"));

        Assert.That(outcome.Code, Does.Contain(Unwrapped));
    }

    [Test]
    public void Finds_a_wrong_edit_behind_many_right_ones()
    {
        var sizes = string.Concat(Enumerable.Repeat(" + box.Size", 20));

        var outcome = Lib.InMethod(Lib.UnwrapSize, SameAsText)
            .Reports($"var a = ↓box.Same;\nint n = a{sizes};", TakenBack("CS0029"));

        Assert.That(outcome.Plan.RemainingErrors, Is.Zero);
    }

    [Test]
    public void Takes_back_only_the_edit_that_does_not_parse()
    {
        var outcome = Lib.InMethod(Lib.UnwrapSize, Confirmed("Same", read => $"{read}; }}"))
            .Reports("int a = ↓box.Same;\nint b = box.Size;\nint c = box.Size;", TakenBack("CS"));

        Assert.That(outcome.Plan.RemainingErrors, Is.Zero);
    }

    [Test]
    public void Takes_back_an_edit_whose_import_makes_a_name_ambiguous()
    {
        var importing = Lib.On("Same", (read, file) =>
            file.Change(read, "Imports.").Replace(read, $"+{read}").Using("System.Timers"));

        Lib.With(importing).Using("System.Threading").Reports(
            "class C { int M(Lib.Box box) => ↓box.Same;\nTimer N() => null; }", TakenBack("CS0104"));
    }

    [Test]
    public void Takes_back_an_edit_whose_error_shows_only_in_the_whole_project()
    {
        var dropping = Lib.On("Same", (read, file) => file.Change(read, "Dropped.").Replace(read.Parent, "_ = 0"));
        const string Code = "class C { int n;\nint M(Lib.Box box) { n = ↓box.Same; return n + box.Size; } }";

        var outcome = (Lib.With(Lib.UnwrapSize, dropping) with { WarningsAsErrors = true })
            .Reports(Code, TakenBack("CS0649"));

        Assert.That(outcome.Code, Does.Contain(Unwrapped));
    }

    [Test]
    public void Takes_back_an_edit_that_only_one_framework_compiles()
    {
        const string Code = "class C { int M(Lib.Box box) => box.Size + box.Same; }";
        var recipe = Lib.Recipe(Lib.UnwrapSize, Lib.Replacing("Same", read => $"{read} switch {{ var n => n }}"));
        var file = Lib.File("/C.cs", Code);
        var legacy = Lib.Project("Legacy", recipe, [Lib.File("/C.cs", Code, LanguageVersion.CSharp7_3)]);

        var plan = Lib.Plan(Lib.Project("Modern", recipe, [file]), legacy);

        Assert.That(plan.Places(), Is.EqualTo(["MIG3003 /C.cs(1,44)"]));
        Assert.That(plan.After(file), Does.Contain($"{Unwrapped} + box.Same;"));
    }

    [Test]
    public void Tells_of_a_wrong_edit_while_another_project_only_prepares()
    {
        var recipe = Lib.Recipe(SameAsText);
        var moving = Lib.Project("A", recipe, [Lib.File("/A.cs", "class A { int M(Lib.Box box) => box.Same; }")]);
        var preparing = Lib.Project("B", recipe, [Lib.File("/B.cs", "class B { }")]) with
        {
            Recipes = [new(recipe, MigrationStage.Prepare)],
        };

        Assert.That(Lib.Plan(moving, preparing).Places(), Is.EqualTo(["MIG3003 /A.cs(1,33)"]));
    }

    /// <summary>Reads of <c>Size</c> and <c>Gone</c> get a right edit, and reads of <c>Same</c> a wrong one.</summary>
    [Test]
    public void No_wrong_edit_stands_and_every_right_one_does([Range(1, 20)] int seed)
    {
        string[] mistakes = [".Nonsense()", ".ToString()", ".CompareTo()", " +* ;", ".GetType()"];
        var random = new Random(seed);
        var code = RandomClass(random);
        var salt = random.Next(mistakes.Length);
        var wrong = Lib.On("Same", (read, file) =>
        {
            var change = file.Change(read, "Wrong.");
            change.Replace(read, $"{read}{mistakes[(read.SpanStart + salt) % mistakes.Length]}");
            if (read.SpanStart % 2 == 0)
            {
                change.Confirmed();
            }
        });
        var weigh = Confirmed("Gone", read => $"Lib.Extras.Boxes.Weigh({read.Expression})");
        var source = Lib.File("/C.cs", code);

        var plan = Lib.Plan(Lib.Project("P", Lib.Recipe(Lib.UnwrapSize, wrong, weigh), [source]));

        var expected = code.Replace("box.Size", Unwrapped).Replace("box.Gone", "Lib.Extras.Boxes.Weigh(box)");
        var lines = plan.After(source).Split('\n').Where(line => !line.StartsWith("//", StringComparison.Ordinal));
        Assert.That(string.Join('\n', lines), Is.EqualTo(expected), plan.After(source));
        Assert.That(plan.RemainingErrors, Is.Zero);
        Assert.That(plan.Findings, Has.Count.EqualTo(code.Split("box.Same").Length - 1));
    }

    /// <summary>Each value ends up where only an <c>int</c> will do.</summary>
    private static string RandomClass(Random random)
    {
        List<string> values = ["box.Size", "box.Same", "box.Gone"];
        string Any() => values[random.Next(2) == 0 ? random.Next(3) : random.Next(values.Count)];

        var body = "";
        for (var i = 0; i < 6; i++)
        {
            string[] forms = [Any(), $"{Any()} + {Any()}", $"Add({Any()}, {Any()})", $"flag ? {Any()} : {Any()}"];
            body += $"{(random.Next(2) == 0 ? "var" : "int")} v{i} = {forms[random.Next(forms.Length)]};\n";
            values.Add($"v{i}");
        }

        var uses = string.Concat(values.Skip(3).Select(name => $"Add({name}, 0);\n"));
        return $"class C {{\nint Add(int a, int b) => a + b;\nvoid M(Lib.Box box, bool flag) {{\n{body}{uses}}}\n}}";
    }

    private static Rule Confirmed(string property, Func<MemberAccessExpressionSyntax, Snippet> code) =>
        Lib.On(property, (read, file) => file.Change(read, "Changed.").Confirmed().Replace(read, code(read)));

    private static ExpectedFinding TakenBack(string error) => SourceCodes.TakenBack.Saying(error);
}
