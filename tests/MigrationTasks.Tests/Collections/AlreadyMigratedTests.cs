using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Tests.Harness;
using MigrationTasks.Tests.Values;

namespace MigrationTasks.Tests.Collections;

/// <summary>Code that was moved by hand knows about the nulls, in places.</summary>
internal sealed class AlreadyMigratedTests
{
    private static Migration Method => Sdk.Method with { Stage = MigrationStage.Migrated };

    private static Migration Class => Sdk.Class with { Stage = MigrationStage.Migrated, Nullable = true };

    [TestCase("foreach (var m in page.Messages« ?? []») Use(m);")]
    [TestCase("«(»receive.AttributeNames« ??= [])».Add(\"a\");")]
    [TestCase("var all = page.Messages; if (all == null) Use(1); Use(all«?».Count« ?? 0»);")]
    [TestCase("""
        if (page.Messages == null) Use(1); \
        Use(page.Messages«?».Count« ?? 0»); \
        Use(page.Messages«?».Count« ?? 0»);
        """)]
    public void Fixes_what_was_missed(string code) => Method.Inserts(code);

    [TestCase("if (page.Messages != null) Use(page.Messages.Count); else Use(0);")]
    [TestCase("if ((page.Messages?.Count ?? 0) == 0) return; Use(page.Messages[0]);")]
    [TestCase("if (page.Messages?.Any() is not true) return; Use(page.Messages[0]);")]
    [TestCase("if (page?.Messages is null) throw new Exception(); Use(page.Messages[0]);")]
    [TestCase("if (page.Messages is { } all) Use(all.Count + page.Messages.Count);")]
    [TestCase("ArgumentNullException.ThrowIfNull(page.Messages); Use(page.Messages[0]);")]
    [TestCase("System.Diagnostics.Debug.Assert(page.Messages != null); Use(page.Messages[0]);")]
    [TestCase("switch (page.Messages) { case null: break; default: Use(page.Messages[0]); break; }")]
    [TestCase("Use(page switch { { Messages: null } => 0, _ => page.Messages.Count });")]
    [TestCase("Use(from m in new[] { message } where m.Attributes != null select m.Attributes.Count);")]
    [TestCase("foreach (var m in new[] { message }.Where(m => m.Attributes != null)) Use(m.Attributes.Count);")]
    [TestCase("var all = receive.AttributeNames; if (all == null) receive.AttributeNames = all = []; all.Add(\"a\");")]
    [TestCase("""
        if (None(page.Messages)) return; \
        Use(page.Messages[0]); \
        bool None<T>(List<T> all) => all == null || all.Count == 0;
        """)]
    [TestCase("var any = page.Messages?.Count > 0; if (any) Use(page.Messages[0]);")]
    [TestCase("var n = page.Messages?.Count ?? 0; for (var i = 0; i < n; i++) Use(page.Messages[i]);")]
    [TestCase("var all = page.Messages; if (all is null) return; Use(page.Messages[0]);")]
    [TestCase(
        "var r = Make(); r.AttributeNames.Add(\"a\"); ReceiveMessageRequest Make() => new() { AttributeNames = [] };")]
    [TestCase("Use(page.Messages); Use(page.Messages!.Count);")]
    public void Leaves_what_is_checked_or_set(string code) => Method.Keeps(code);

    [Test]
    public void Leaves_a_null_that_is_wanted_where_it_goes() => Class.Inserts("""
        readonly ReceiveMessageRequest request = new() { AttributeNames = [] };
        void Add() => request.AttributeNames.Add("a");
        async Task<List<Message>?> Declared(ReceiveMessageResponse page) => page.Messages;
        List<Message> Checked(ReceiveMessageResponse page) => page.Messages;
        bool IsLast(ReceiveMessageResponse page) => Checked(page) == null;
        List<Message> Missed(ReceiveMessageResponse page) => page.Messages« ?? []»;
        """);

    [Test]
    public void The_switch_that_keeps_empty_collections_makes_guards_needless()
    {
        const string Code =
            "AWSConfigs.InitializeCollections = true; Use(page.Messages.Count); receive.AttributeNames = names;";
        Method.Keeps(Code);

        var outcome = Sdk.Method.OnlyNotes(
            Code,
            CollectionCodes.SwitchedOn.SayingOfTheSolution("InitializeCollections to true, so no null guards"));

        Assert.That(outcome.Code, Is.EqualTo(Code));
    }

    [Test]
    public void Code_that_previews_the_nulls_means_its_checks() =>
        Sdk.Method.Inserts(
            """
            AWSConfigs.InitializeCollections = false; \
            if (page.Messages == null) Use(1); \
            Use(message.Attributes«?».Count« ?? 0»);
            """);
}
