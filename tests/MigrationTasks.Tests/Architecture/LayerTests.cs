namespace MigrationTasks.Tests.Architecture;

/// <summary>Folders use each other one way. <c>docs/architecture.md</c> says what belongs in each.</summary>
internal sealed class LayerTests
{
    private static readonly Layers Rules = new(
        ["Diagnostics", "Syntax", "Symbols", "Analysis", "Editing", "Hosting", "Patterns", "Kinds", "Recipes"],
        independent: "Kinds");

    private static readonly Layers Engine = new(
    [
        "Model", "Files", "Processes", "Describe", "Packages", "Bind", "Rewrite", "Verify", "Pipeline", "Write",
        "Report", "BuildAndTest", "Scan", "Commands",
    ]);

    private static readonly Layers MadeUp = new(["Low", "Kinds", "High"], independent: "Kinds");

    private static readonly (string Path, string Text) High = ("High/Tall.cs", """
        namespace App
        {
            static class Extensions
            {
                public static int Twice(this int number) => number * 2;
                extension(int number) { public int Half => number / 2; }
            }

            class MarkAttribute : Attribute;
        }

        namespace App.High { class Tall; }
        """);

    [Test]
    public void The_folders_of_Rules_use_each_other_one_way() => AssertOneWay(Rules, "MigrationTasks.Rules");

    [Test]
    public void The_folders_of_Engine_use_each_other_one_way() => AssertOneWay(Engine, "MigrationTasks.Engine");

    [TestCase("object Make() => new App.High.Tall();", "Tall")]
    [TestCase("List<High.Tall> all;", "Tall")]
    [TestCase("int Sum(int[] numbers) => numbers.Sum(number => number.Twice());", "Twice")]
    [TestCase("int two = 4.Half;", "Half")]
    [TestCase("[Mark] int marked;", "Mark")]
    public void Finds_a_use_of_a_higher_layer_that_needs_no_using(string member, string name) =>
        Assert.That(Violations(High, LowWith(member)), Is.EqualTo([$"Low/Short.cs:3: Low uses {name} of High"]));

    [TestCase("""/// <summary>Unlike <see cref="App.High.Tall"/>.</summary>""")]
    [TestCase("int Twice(int Tall) => Twice(Tall);")]
    public void Allows_a_doc_comment_and_a_name_that_means_something_else(string member) =>
        Assert.That(Violations(High, LowWith(member)), Is.Empty);

    [Test]
    public void Allows_a_use_of_a_lower_layer() => Assert.That(
        Violations(("Low/A.cs", "class A;"), ("Kinds/One/B.cs", "class B : A;"), ("Program.cs", "class C : B;")),
        Is.Empty);

    [Test]
    public void Finds_a_kind_that_uses_another() => Assert.That(
        Violations(("Kinds/One/A.cs", "class A;"), ("Kinds/Two/B.cs", "class B : A;")),
        Is.EqualTo(["Kinds/Two/B.cs:1: Kinds/Two uses A of Kinds/One"]));

    [Test]
    public void Finds_a_folder_that_is_not_listed() => Assert.That(
        Violations(("Helpers/A.cs", "class A;")),
        Is.EqualTo(["Helpers/A.cs: Helpers is not one of the layers"]));

    [Test]
    public void Finds_a_cycle_within_a_layer()
    {
        var violations = Violations(
            ("Low/A.cs", "class A { B next; }"),
            ("Low/One/B.cs", "class B { C next; }"),
            ("Low/Two/Deep/C.cs", "class C { A next; }"),
            ("Low/Three/D.cs", "class D { A outside; }"));

        Assert.That(violations, Is.EqualTo(
        [
            "Low/A.cs:1: Low uses B of Low/One, in a cycle",
            "Low/One/B.cs:1: Low/One uses C of Low/Two, in a cycle",
            "Low/Two/Deep/C.cs:1: Low/Two uses A of Low, in a cycle",
        ]));
    }

    private static void AssertOneWay(Layers layers, string project)
    {
        var source = ProjectSource.Read(project);
        var violations = layers.Violations(source);

        Assert.That(source.Paths, Is.Not.Empty);
        Assert.That(violations.Count, Is.Zero, string.Join('\n', violations));
    }

    private static (string Path, string Text) LowWith(string member) =>
        ("Low/Short.cs", $"namespace App.Low;\nclass Short {{\n{member}\nint last; }}");

    private static List<string> Violations(params (string Path, string Text)[] files) =>
        MadeUp.Violations(new ProjectSource("App", files));
}
