using Microsoft.CodeAnalysis.CSharp;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Tests.Harness;
using MigrationTasks.Tests.Values;

namespace MigrationTasks.Tests.Collections;

internal sealed class NullFillTests
{
    private static Migration Method => Sdk.Method.Only("null-collections", "null-objects");

    [TestCase("«(»receive.AttributeNames« ??= [])».Add(\"a\"); Use(receive.AttributeNames.Count);")]
    [TestCase("foreach (var name in names) «(»receive.AttributeNames« ??= [])».Add(name);")]
    [TestCase("«(»Request().AttributeNames« ??= [])».Add(\"a\");")]
    [TestCase("names.ForEach(«(»receive.AttributeNames« ??= [])».Add);")]
    [TestCase("dynamic name = 1; «(»receive.AttributeNames« ??= [])».Add(name);")]
    [TestCase("Use(new List<string>(receive.AttributeNames« ?? []»));")]
    [TestCase("var (all, n) = (message.Attributes« ??= []», 1); all.Add(\"a\", \"b\");")]
    [TestCase("""
        var query = from name in receive.AttributeNames« ??= []» select name; \
        receive.AttributeNames.Add("a"); \
        Use(query);
        """)]
    [TestCase("var all = sqs.ListQueuesAsync(\"\").Result.QueueUrls« ?? []»; all.Add(\"a\");")]
    [TestCase(
        "foreach (var all in new[] { message }.Select(m => m.Attributes« ??= []»).ToList()) all.Add(\"a\", \"b\");")]
    [TestCase("""
        var both = new[] { message.Attributes« ??= []», null }; both.ToList().ForEach(all => all.Add("a", "b"));
        """)]
    [TestCase("«(»value.L« ??= [])».Add(value);")]
    [TestCase("var all = receive.AttributeNames« ??= []»; all.Add(\"a\");")]
    [TestCase("var all = receive.AttributeNames« ??= []»; receive.AttributeNames.Add(\"a\"); Use(all.Count);")]
    [TestCase("""
        var all = message.Attributes« ??= []»; \
        Stamp(message); \
        Use(all.Count); \
        void Stamp(Message m) => «(»m.Attributes« ??= [])».Add("a", "b");
        """)]
    [TestCase("Action<List<string>> fill = null; fill(receive.AttributeNames« ??= []»);")]
    [TestCase("Use(new SendMessageRequest { MessageAttributes =« new()» { [\"a\"] = null } });")]
    [TestCase("Use(new SendMessageRequest { MessageAttributes =« new()» { { \"a\", null } } });")]
    [TestCase("var batch = new SendMessageBatchRequest(\"url\", []) { Entries = { null } }; batch.Entries.Add(null);")]
    [TestCase("receive.AttributeNames«?».Clear();")]
    public void Creates_the_collection_where_it_is_filled(string code) => Method.Inserts(code);

    [TestCase(
        "Use(new ReceiveMessageRequest { AttributeNames = { \"a\", \"b\" } });",
        "Use(new ReceiveMessageRequest { AttributeNames = [\"a\", \"b\"] });")]
    [TestCase(
        "send.MessageAttributes[\"a\"] = null;",
        "send.MessageAttributes ??= [];\nsend.MessageAttributes[\"a\"] = null;")]
    [TestCase("receive.AttributeNames?.Add(\"a\");", "(receive.AttributeNames ??= []).Add(\"a\");")]
    [TestCase(
        "receive.AttributeNames.Add(\"a\");\nreceive.AttributeNames.Add(\"b\");",
        "receive.AttributeNames ??= [];\nreceive.AttributeNames.Add(\"a\");\nreceive.AttributeNames.Add(\"b\");")]
    [TestCase(
        "var r = new PutObjectTaggingRequest();\nr.Tagging.TagSet.Add(null);",
        "var r = new PutObjectTaggingRequest();\nr.Tagging ??= new Tagging();\n(r.Tagging.TagSet ??= []).Add(null);")]
    public void Reads_as_a_person_would_write_it(string before, string after) => Method.Rewrites(before, after);

    [Test]
    public void An_alias_in_another_method_stays_attached() => Sdk.Class.Only("null-collections").Inserts("""
        Message message;
        Dictionary<string, string> Headers => message.Attributes« ??= []»;
        void Stamp() => Headers["a"] = "b";
        static void Fill(IDictionary<string, string> all) => all.Add("a", "b");
        static int Count(IDictionary<string, string> all) => all.Count;
        int Run(Message a, Message b) { Fill(a.Attributes« ??= []»); return Count(b.Attributes« ?? []»); }
        """);

    [Test]
    public void An_alias_that_is_only_read_still_sees_what_its_owner_gets() => Sdk.Files.Inserts("""
        public class Envelope(Message message)
        {
            public IReadOnlyDictionary<string, string> Headers { get; } = message.Attributes« ??= []»;
            public Dictionary<string, MessageAttributeValue> Open => message.MessageAttributes« ??= []»;
            public void Stamp() => «(»message.Attributes« ??= [])»["a"] = "b";
        }
        """);

    [Test]
    public void Fills_without_the_newer_operators() => Method.In(LanguageVersion.CSharp7_3).Rewrites(
        """
        if (flag)
            receive.AttributeNames.Add("a");
        names.ForEach(name => value.SS.Add(name));
        Use(new ReceiveMessageRequest { AttributeNames = { "a" } });
        """,
        """
        if (flag)
        {
            receive.AttributeNames = receive.AttributeNames ?? new List<string>();
            receive.AttributeNames.Add("a");
        }
        names.ForEach(name => (value.SS ?? (value.SS = new List<string>())).Add(name));
        Use(new ReceiveMessageRequest { AttributeNames = new List<string> { "a" } });
        """);

    [Test]
    public void A_local_function_creates_the_collection_when_it_runs() =>
        Method.In(LanguageVersion.CSharp7_3).Inserts(
            "void Add() => «(value.SS ?? (»value.SS« = new List<string>()))».Add(\"a\"); if (flag) Add();");

    [Test]
    public void Never_evaluates_an_owner_twice() => Method.In(LanguageVersion.CSharp7_3).Reports(
        "↓Request().AttributeNames.Add(\"a\");",
        CollectionCodes.Unguarded.Saying("AttributeNames can now be null. Create it before it is filled."));

    [Test]
    public void Does_not_replace_what_a_subclass_may_have_put_there() => Sdk.Class.Reports(
        "class Mine : ReceiveMessageRequest { } object Make() => new Mine { ↓AttributeNames = { \"a\" } };",
        CollectionCodes.Unguarded.Saying("Create it before this initializer adds to it."));
}
