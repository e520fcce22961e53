using MigrationTasks.Engine.Describe;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Recipes;

namespace MigrationTasks.Tests.Recipes;

public class RecipeLoaderTests
{
    private const string Head = "format: 1\nname: main\n";

    [TestCase("", "(1,1): error MIG1001", "exactly one YAML document")]
    [TestCase("name: main", "(1,1): error MIG1001", "'format' is missing")]
    [TestCase("format: 2\nfuture: 1", "(1,9): error MIG1001", "reads format 1, not 2")]
    [TestCase(Head + "titel: x", "(3,1): error MIG1001", "Unknown key 'titel'")]
    [TestCase(Head + "name: twice", "(3,1): error MIG1001", "Duplicate key")]
    [TestCase(Head + "automatic: yes please", "(3,12): error MIG1001", "true or false")]
    [TestCase(Head + "title:", "(3,7): error MIG1001", "A value is missing")]
    [TestCase(Head + "title: [a]", "(3,8): error MIG1001", "single value")]
    [TestCase(Head + "assemblies: [a", "error MIG1001", "not valid YAML")]
    [TestCase(Head + "assemblies: *Core", "(3,13): error MIG1001", "put quotes around")]
    [TestCase(Head + "rules:\n  - types:\n      *Result: *Response", "(5,7): error MIG1001", "put quotes around")]
    [TestCase(Head + "rules:\n\t- id: a", "(4,1): error MIG1001", "Indent with spaces")]
    [TestCase(Head + "packages:\n  - version: [2.0,3.0)\n\n", "(4,19): error MIG1001", "put quotes around")]
    [TestCase(Head + "---\nformat: 1", "(4,1): error MIG1001", "exactly one YAML document")]
    [TestCase(Head + "rules: { id: a, kind: factory, methods: [] }", "(3,41): error MIG1001", "'methods' is empty")]
    [TestCase(Head + "include: &a [*a]", "(3,10): error MIG1001", "anchor")]
    [TestCase(
        Head + "title: !!python/object x\nrules:\n  - id: a\n    kind: shell",
        "(6,11): error MIG1001",
        "Unknown kind 'shell'")]
    [TestCase(Head + "rules:\n  - id: a", "(4,5): error MIG1001", "no 'kind'")]
    [TestCase(Head + "include: other", "(3,10): error MIG1002", "No recipe is named 'other'")]
    [TestCase(Head + "include: gone.yaml", "(3,10): error MIG1002", "does not exist")]
    [TestCase(Head + "include: main", "(3,10): error MIG1001", "circle")]
    public void Names_the_line_and_the_cause(string yaml, string place, string cause) =>
        Assert.That(Refusal(yaml), Does.Contain("main.yaml(").And.Contain(place).And.Contain(cause));

    [Test]
    public void Refuses_a_file_that_is_too_deep_or_too_large()
    {
        Assert.That(Refusal(Head + "title: " + new string('[', 10_000)), Does.Contain("MIG100"));
        Assert.That(Refusal(Head + "title: " + new string('[', 40) + new string(']', 40)), Does.Contain("MIG1004"));
        Assert.That(Refusal(Head + "#" + new string('x', RecipeYaml.MaxLength)), Does.Contain("MIG1004"));
    }

    [Test]
    public void Merges_what_a_recipe_includes_once_and_first()
    {
        var recipe = Load(
            Head + "include: [part.yaml, base]\npackages: { from: C, remove: true }",
            ("part.yaml", "format: 1\ninclude: base\npackages: { from: B, remove: true }"),
            ("base.yaml", "format: 1\nname: base\npackages: { from: A, remove: true }"))[0];
        Assert.That(recipe.Packages.Select(rule => rule.From.ToString()), Is.EqualTo(new[] { "A", "B", "C" }));
    }

    [Test]
    public void Refuses_two_recipes_of_one_name() =>
        Assert.That(Refusal(Head, ("twin.yaml", Head + "title: x")), Does.Contain("'main' is taken"));

    [Test]
    public void Lists_the_recipes_when_a_name_is_unknown() => Assert.That(
        Assert.Throws<MigrationException>(() => new RecipeCatalog([]).Select(["aws-v4"], "/App.sln")).Message,
        Does.StartWith("/App.sln: error MIG1002").And.Contain("aws-sdk-v4"));

    private static string Refusal(string main, params (string Name, string Text)[] others) =>
        Assert.Throws<MigrationException>(() => Load(main, others)).Message;

    private static IReadOnlyList<Recipe> Load(string main, params (string Name, string Text)[] others)
    {
        var files = others.Prepend((Name: "main.yaml", Text: main))
            .ToDictionary(file => Path.GetFullPath(file.Name), file => file.Text);
        return new RecipeLoader(files.GetValueOrDefault).Load(files.Keys);
    }
}
