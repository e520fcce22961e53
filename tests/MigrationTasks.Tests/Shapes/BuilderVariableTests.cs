using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Tests.Harness;
using static MigrationTasks.Tests.Shapes.ReshapedLibrary;

namespace MigrationTasks.Tests.Shapes;

/// <summary>What the builder rule must know of a local variable before it rewrites it.</summary>
internal sealed class BuilderVariableTests
{
    private const string Before = "var r = new Request();\nclient.Send(r);\n";
    private const string After = "var r = Request.Builder().Build();\nclient.Send(r);\n";
    private const string HiddenUse = "#if NEVER\nKeep(r);\n#endif\n";

    [TestCase(HiddenUse + "↓r.Body = text;")]
    [TestCase("while (text != null) { ↓r.Body = text;\n" + HiddenUse + "}")]
    public void Reports_a_change_that_a_branch_left_out_may_precede(string code) =>
        Method.Reports(Before + code, ShapeCodes.Shared.Saying("other code may hold this one."));

    [Test]
    public void Stores_the_copy_for_a_branch_left_out_that_follows() => Method.Rewrites(
        $"{Before}client.Send(r.WithBody(Next()));\n{HiddenUse}Next();",
        $"{After}client.Send(r = r.ToBuilder().Body(Next()).Build());\n{HiddenUse}Next();");

    [TestCase("var r = ↓new Config { Connections = 2 };\n", "the object is kept or used beyond")]
    [TestCase("var r = ↓ClientBuilder.Standard();\n", "the old builder is kept or handed on")]
    public void Reports_a_variable_that_a_branch_left_out_uses(string declaration, string cause) =>
        Method.Reports(declaration + HiddenUse, ShapeCodes.NotBuildable.Saying(cause));

    [Test]
    public void Reports_a_collection_that_a_branch_left_out_may_expect_to_change() => Method.Reports(
        "var tags = new List<string>();\nvar r = new Request { Tags = tags };\n↓tags.Clear();\n" + HiddenUse,
        ShapeCodes.Shared.Saying("may miss this change of tags."));

    [Test]
    public void Moves_a_variable_past_a_call_that_cannot_write_it() => Method.Rewrites(
        "_ = new Key(lifetime: Next().Length, id: text);",
        "_ = Key.Create(text, TimeSpan.FromMilliseconds(Next().Length));");

    [TestCase("http", "", "http")]
    [TestCase("config", "int http => 0;", "http2")]
    public void Names_a_part_so_that_it_hides_nothing(string old, string members, string name) =>
        Library.InMethod(members: members).Rewrites(
            $"var {old} = new Config {{ Connections = 2 }};\n_ = new ClientBuilder().WithConfig({old}).Build();",
            $"var {name} = HttpConfig.Builder().Connections(2).Build();\n_ = Client.Builder().Http({name}).Build();");
}
