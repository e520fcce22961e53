using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Tests.Harness;
using static MigrationTasks.Tests.Shapes.ReshapedLibrary;

namespace MigrationTasks.Tests.Shapes;

internal sealed class MutationTests
{
    private const string Before = "var r = new Request();\nclient.Send(r);\n";
    private const string After = "var r = Request.Builder().Build();\nclient.Send(r);\n";

    private static readonly ExpectedFinding Shared =
        ShapeCodes.Shared.Saying("Request is now immutable, and other code may hold this one.");

    [TestCase("r.Body = text;", "r = r.ToBuilder().Body(text).Build();")]
    [TestCase("r.SetBody(r.Queue);", "r = r.ToBuilder().Body(r.Queue).Build();")]
    [TestCase(
        "if (text != null) r.WithBody(text).WithQueue(text);",
        "if (text != null) r = r.ToBuilder().Body(text).Queue(text).Build();")]
    [TestCase("r = r.WithBody(text);", "r = r.ToBuilder().Body(text).Build();")]
    [TestCase("client.Send(r.WithBody(text));", "client.Send(r.ToBuilder().Body(text).Build());")]
    [TestCase(
        "client.Send(r.WithBody(text));\nclient.Send(r);",
        "client.Send(r = r.ToBuilder().Body(text).Build());\nclient.Send(r);")]
    [TestCase(
        "while (client.Send(r) != null) { r.Body = Next(); }",
        "while (client.Send(r) != null) { r = r.ToBuilder().Body(Next()).Build(); }")]
    [TestCase("r.Body = text;\nKeep(r);", "r = r.ToBuilder().Body(text).Build();\nKeep(r);")]
    [TestCase("r.Body = text;\nr.Queue = text;", "r = r.ToBuilder()\n    .Body(text)\n    .Queue(text)\n    .Build();")]
    [TestCase(
        "r.Trace = true;",
        "r = r.ToBuilder().Overrides((r.Overrides?.ToBuilder() ?? Overrides.Builder()).Trace(true).Build()).Build();")]
    public void Puts_a_copy_in_the_variable(string before, string after) =>
        Method.Rewrites(Before + before, After + after);

    [Test]
    public void Lets_each_turn_of_a_loop_share_its_own_object() => Method.Rewrites(
        "foreach (var c in text) { var r = new Request(); Next(); r.Body = text; Keep(r); }",
        """
        foreach (var c in text) { var r = Request.Builder().Build(); Next(); r = r.ToBuilder().Body(text).Build(); \
            Keep(r); }
        """);

    [TestCase(
        "try { r.Queue = text; r.Body = Next(); } finally { client.Send(r); }",
        """
        try { r = r.ToBuilder().Queue(text).Build(); r = r.ToBuilder().Body(Next()).Build(); } \
        finally { client.Send(r); }
        """)]
    [TestCase(
        "r.Queue = text; r.Body = Peek(); string Peek() => r.Queue;",
        "r = r.ToBuilder().Queue(text).Build(); r = r.ToBuilder().Body(Peek()).Build(); string Peek() => r.Queue;")]
    public void Joins_no_changes_where_other_code_can_tell(string before, string after) =>
        Method.Rewrites(Before + before, After + after);

    [TestCase("Request Make() => new Request();", true)]
    [TestCase("Request Make() { var made = new Request(); return made; }", true)]
    [TestCase("Request Make() { var made = new Request(); GC.KeepAlive(made); return made; }", false)]
    [TestCase("Request Make() { var made = Make(); return made; }", false)]
    [TestCase("Request kept; Request Make() => kept ??= new Request();", false)]
    [TestCase("public virtual Request Make() => new Request();", false)]
    public void Owns_the_result_of_a_method_that_makes_and_keeps_nothing(string member, bool isOwn)
    {
        var mark = isOwn ? "" : TestCode.Mark;

        Library.InMethod(members: member).Reports($"var r = Make();\n{mark}r.Body = \"\";", isOwn ? [] : [Shared]);
    }

    [TestCase("var r = new Request { Tags = tags };\n↓tags.Add(text);\nclient.Send(r);", true)]
    [TestCase(
        """
        var r = new Request { Inner = new() { Tags = tags } };
        foreach (var c in text) { client.Send(r); ↓tags.Clear(); }
        """,
        true)]
    [TestCase("Keep(new Request { Tags = tags });\n↓tags.Clear();", true)]
    [TestCase("client.Send(new Request { Tags = tags });\ntags.Clear();", false)]
    [TestCase(
        """
        foreach (var c in text) { tags.Add(text); var r = new Request { Tags = tags }; client.Send(r); tags.Clear(); }
        """,
        false)]
    public void Reports_a_collection_that_changes_while_the_object_holds_it(string code, bool isMissed)
    {
        var missed = ShapeCodes.Shared.Saying("may miss this change of tags. Fill tags before it is built.");

        Method.Reports("var tags = new List<string>();\n" + code, isMissed ? [missed] : []);
    }

    [TestCase("↓given.Body = text;")]
    [TestCase("↓r.Inner.Body = text;")]
    [TestCase("var other = r;\n↓r.Body = text;")]
    [TestCase("var other = r;\n↓other.Body = text;")]
    [TestCase("Keep(r);\n↓r.Body = text;")]
    [TestCase("_ = new Request { Inner = r };\n↓r.Body = text;")]
    [TestCase("r = given;\nNext();\n↓r.Body = text;")]
    [TestCase("while (text != null) { ↓r.Body = text; Keep(r); }")]
    [TestCase("while (text != null) { Keep(↓r.WithBody(text)); }")]
    [TestCase("Action later = () => ↓r.Body = text;\nKeep(r);")]
    [TestCase("foreach (var item in new[] { given }) ↓item.Body = text;")]
    public void Reports_a_change_that_another_holder_would_miss(string code) => Method.Reports(Before + code, Shared);

    [TestCase("↓r.Tags.Add(text);", "Tags may keep what it held")]
    [TestCase("↓r.Tags.Clear();", "this change depends on what Tags holds")]
    [TestCase("var tags = r.Tags;\n↓tags.Add(text);", "this change depends on what Tags holds")]
    [TestCase("↓r.Tags[0] = text;", "this change depends on what Tags holds")]
    [TestCase("↓r.WithTags(text);", "Tags may keep what it held")]
    [TestCase("↓r.Body += text;", "this change depends on what Body holds")]
    [TestCase("↓r.Body = Bump(); string Bump() { r.Queue = text; return text; }", "working out the value may change")]
    [TestCase("Keep(↓r.Body = text);", "the assignment's value is used")]
    public void Reports_a_change_that_no_call_stands_for(string code, string cause) =>
        Method.Reports(Before + code, ShapeCodes.NotBuildable.Saying($"Build a changed copy by hand: {cause}"));
}
