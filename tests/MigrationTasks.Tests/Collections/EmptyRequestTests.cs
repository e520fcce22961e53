using Microsoft.CodeAnalysis.CSharp;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Tests.Harness;
using MigrationTasks.Tests.Values;

namespace MigrationTasks.Tests.Collections;

internal sealed class EmptyRequestTests
{
    private static readonly ExpectedFinding EmptyIsSent =
        CollectionCodes.EmptyIsSent.Saying("An empty AttributeNames is now sent, and may be rejected.");

    [TestCase("""
        await sqs.ReceiveMessageAsync(new ReceiveMessageRequest \
            { AttributeNames = «names is { Count: > 0 } ? »names« : null» });
        """)]
    [TestCase("await sqs.GetQueueAttributesAsync(\"url\", «names is { Count: > 0 } ? »names« : null»);")]
    [TestCase("Use(new GetQueueAttributesRequest(\"url\", «names is { Count: > 0 } ? »names« : null»));")]
    [TestCase("var all = names.ToList(); receive.AttributeNames = «all.Count > 0 ? »all« : null»;")]
    [TestCase("""
        Use(new ReceiveMessageRequest \
            { AttributeNames = names.ToList()« is { Count: > 0 } attributeNames ? attributeNames : null» });
        """)]
    [TestCase("receive.AttributeNames = «names.Count > 0 ? »[.. names]« : null»;")]
    [TestCase("""
        receive.AttributeNames = «(List<string>)»[.. names.Skip(1)]« \
            is { Count: > 0 } attributeNames ? attributeNames : null»;
        """)]
    [TestCase("Use(new AttributeValue { S = \"a\", SS = «names is { Count: > 0 } ? »names« : null» });")]
    public void Tests_a_final_value_where_it_is_given(string code) => Sdk.Method.Inserts(code);

    [TestCase(
        "Use(new QueryRequest { TableName = \"t\", ExclusiveStartKey = new(), Limit = 1 });",
        "Use(new QueryRequest { TableName = \"t\", Limit = 1 });")]
    [TestCase("Use(new QueryRequest { Limit = 1, ExclusiveStartKey = [] });", "Use(new QueryRequest { Limit = 1 });")]
    [TestCase(
        "receive.AttributeNames = flag ? [\"a\"] : new List<string>();",
        "receive.AttributeNames = flag ? [\"a\"] : null;")]
    [TestCase(
        "receive.AttributeNames = names ?? new List<string>();",
        "receive.AttributeNames = names is { Count: > 0 } ? names : null;")]
    public void Drops_a_collection_that_is_always_empty(string before, string after) =>
        Sdk.Method.Rewrites(before, after);

    [TestCase("receive.AttributeNames = new List<string>(new[] { \"All\" });")]
    [TestCase("var all = new List<string>(); all.Add(\"a\"); receive.AttributeNames = all;")]
    [TestCase("if (names.Any()) receive.AttributeNames = names.Select(name => name.Trim()).ToList();")]
    [TestCase("if (names.Count == 0) return; receive.AttributeNames = names;")]
    [TestCase("receive.AttributeNames = All(); List<string> All() => [\"All\", .. names];")]
    [TestCase("""
        var r = new ReceiveMessageRequest { AttributeNames = [] }; \
        r.AttributeNames.Add("a"); \
        await sqs.ReceiveMessageAsync(r);
        """)]
    [TestCase("if (names.Count > 0) receive.AttributeNames = [.. names];")]
    [TestCase("(receive.AttributeNames ??= []).Add(\"a\");")]
    [TestCase("Use(new UntagQueueRequest { TagKeys = names });")]
    [TestCase("Use(new ListQueuesResponse { QueueUrls = names });")]
    [TestCase("Use(new CORSRule { ExposeHeaders = names });")]
    [TestCase("Use(new AttributeValue { L = [], IsLSet = true }); Use(new AttributeValue { SS = names });")]
    public void Leaves_what_cannot_be_empty_or_does_not_matter(string code) => Sdk.Method.Keeps(code);

    [Test]
    public void A_page_key_keeps_its_null() => Sdk.Method.Rewrites(
        """
        Dictionary<string, AttributeValue> key = null; \
        do key = (await db.ScanAsync(new ScanRequest { ExclusiveStartKey = key })).LastEvaluatedKey; \
        while (key.Count != 0);
        """,
        """
        Dictionary<string, AttributeValue> key = null; \
        do key = (await db.ScanAsync(new ScanRequest { ExclusiveStartKey = key })).LastEvaluatedKey; \
        while (key?.Count > 0);
        """);

    [Test]
    public void A_page_key_that_gets_a_guard_on_its_way_is_tested() => Sdk.Class.Inserts("""
        Dictionary<string, AttributeValue> last;
        async Task Next(IAmazonDynamoDB db) => \
            last = (await db.ScanAsync(new ScanRequest \
            { ExclusiveStartKey = «last is { Count: > 0 } ? »last« : null» })).LastEvaluatedKey« ?? []»;
        object After(ScanResponse page) => From(page.LastEvaluatedKey« ?? []»);
        object From(Dictionary<string, AttributeValue> key) => \
            new ScanRequest { ExclusiveStartKey = «key is { Count: > 0 } ? »key« : null» };
        """);

    [Test]
    public void What_another_method_takes_items_from_is_tested() => Sdk.Class.Inserts("""
        void Strip(Message m) { m.MessageAttributes«?».Remove("a"); }
        object Forward(Message m) => new SendMessageRequest \
            { MessageAttributes = «m.MessageAttributes is { Count: > 0 } ? »m.MessageAttributes« : null» };
        """);

    [TestCase("""
        var r = new ReceiveMessageRequest { AttributeNames = «names is { Count: > 0 } ? »names« : null» }; \
        var same = r; \
        Use(same.AttributeNames«?».Count« ?? 0»);
        """)]
    [TestCase("""
        receive.AttributeNames = ["a"]; Set(receive); Use(receive.AttributeNames«?».Count« ?? 0»);
        void Set(ReceiveMessageRequest r) { r.AttributeNames = «names is { Count: > 0 } ? »names« : null»; }
        """)]
    public void A_member_that_is_made_null_is_no_longer_known_to_be_set(string code) => Sdk.Method.Inserts(code);

    [TestCase("all", "Add();")]
    [TestCase("all", "fill(all);")]
    [TestCase("flag ? all : null", "all.AddRange(names);")]
    public void A_collection_is_not_tested_before_its_last_fill(string given, string fill) => Sdk.Method.Inserts($$"""
        var all = new List<string>();
        void Add() => all.Add("a");
        Action<List<string>> fill = null;
        var r = new ReceiveMessageRequest { AttributeNames = {{given}} };
        {{fill}} «if (r.AttributeNames?.Count == 0) r.AttributeNames = null; »await sqs.ReceiveMessageAsync(r);
        """);

    [TestCase("receive.AttributeNames = new(); var all = receive.AttributeNames; if (flag) all.Add(\"a\");")]
    [TestCase("var carrier = new Carrier(receive.AttributeNames« ??= []»); carrier.Set();")]
    [TestCase("propagator.Inject(receive.AttributeNames« ??= []», (all, name) => all.Add(name));")]
    [TestCase("""
        System.Diagnostics.DistributedContextPropagator.Current.Inject(null, receive.AttributeNames« ??= []», \
            (all, name, _) => ((List<string>)all).Add(name));
        """)]
    [TestCase("var all = new List<string>(); var same = all; receive.AttributeNames = all; if (flag) same.Add(\"a\");")]
    [TestCase("var all = new List<string>(); var same = all; receive.AttributeNames = same; if (flag) all.Add(\"a\");")]
    [TestCase("var all = new List<string>(); Action add = () => all.Add(\"a\"); receive.AttributeNames = all; add();")]
    public void What_is_filled_by_another_name_is_reset_afterwards(string code) => Sdk.Class.Inserts($$"""
        interface IPropagator { void Inject<T>(T carrier, Action<T, string> setter); }
        class Carrier(List<string> all) { public void Set() => all.Add("a"); }
        void Run(ReceiveMessageRequest receive, IPropagator propagator, bool flag) \
            { {{code}}« if (receive.AttributeNames?.Count == 0) receive.AttributeNames = null;» }
        """);

    [Test]
    public void A_collection_that_two_objects_share_is_filled_for_both() => Sdk.Method.Inserts("""
        send.MessageAttributes = message.MessageAttributes« ??= []»;
        if (flag) message.MessageAttributes["a"] = null; \
        «if (send.MessageAttributes?.Count == 0) send.MessageAttributes = null; \
        »await sqs.SendMessageAsync(send);
        """);

    [Test]
    public void A_method_that_sends_the_request_counts_as_the_call() => Sdk.Method.Inserts("""
        receive.AttributeNames = new List<string>();
        while (flag) { «if (receive.AttributeNames?.Count == 0) receive.AttributeNames = null; »await Poll(receive); \
            «(»receive.AttributeNames« ??= [])».Add("a"); }
        Task Poll(ReceiveMessageRequest r) => sqs.ReceiveMessageAsync(r);
        """);

    [Test]
    public void What_a_method_always_fills_needs_no_reset() => Sdk.Method.Inserts(
        """
        names.ForEach(name => Put(send.MessageAttributes« ??= []», name)); \
        void Put(IDictionary<string, MessageAttributeValue> all, string name) => all[name] = null;
        """);

    [Test]
    public void Reports_a_collection_that_is_filled_further_on_in_the_call() => Sdk.Method.Reports(
        """
        var all = new List<string>(); \
        await sqs.ReceiveMessageAsync(new ReceiveMessageRequest { AttributeNames = ↓all, QueueUrl = Add() }); \
        string Add() { all.Add("a"); return null; }
        """,
        EmptyIsSent);

    [Test]
    public void Resets_just_before_the_call_what_is_filled_after_it_is_given() => Sdk.Method.Rewrites(
        """
        var all = new List<string>();
        var r = new ReceiveMessageRequest { AttributeNames = all };
        if (flag) all.Add("a");
        r.MessageAttributeNames.AddRange(names);
        await sqs.ReceiveMessageAsync(r);
        Use(r.MessageAttributeNames.Count);
        """,
        """
        var all = new List<string>();
        var r = new ReceiveMessageRequest { AttributeNames = all };
        if (flag) all.Add("a");
        (r.MessageAttributeNames ??= []).AddRange(names);
        if (r.AttributeNames?.Count == 0) r.AttributeNames = null;
        if (r.MessageAttributeNames?.Count == 0) r.MessageAttributeNames = null;
        await sqs.ReceiveMessageAsync(r);
        Use(r.MessageAttributeNames?.Count ?? 0);
        """);

    [Test]
    public void An_alias_that_is_filled_again_is_given_again() => Sdk.Method.Inserts("""
        var all = new List<string>();
        var r = new ReceiveMessageRequest { AttributeNames = all };
        while (flag) { «r.AttributeNames = all.Count > 0 ? all : null; »await sqs.ReceiveMessageAsync(r); \
            all.Add("a"); }
        Use(0); «r.AttributeNames = all.Count > 0 ? all : null; »await sqs.ReceiveMessageAsync(r);
        """);

    [Test]
    public void A_request_that_is_sent_elsewhere_is_reset_after_its_last_change() => Sdk.Method.Rewrites(
        "receive.AttributeNames.AddRange(names);",
        """
        (receive.AttributeNames ??= []).AddRange(names);
        if (receive.AttributeNames?.Count == 0)
        {
            receive.AttributeNames = null;
        }
        """);

    [Test]
    public void Reports_a_collection_that_other_methods_fill() => Sdk.Class.Reports(
        """
        readonly List<string> all = []; \
        ReceiveMessageRequest request; \
        void Start() { request = new() { AttributeNames = ↓all }; } \
        void Add() => all.Add("a");
        """,
        EmptyIsSent);

    [Test]
    public void Reports_a_collection_that_the_caller_fills_later() => Sdk.Method.Reports(
        """
        var all = new List<string>(); \
        var r = Make(all); \
        all.Add("a"); \
        Use(r); \
        ReceiveMessageRequest Make(List<string> given) => new() { AttributeNames = ↓given };
        """,
        EmptyIsSent);

    [Test]
    public void Fits_the_oldest_language_version() => Sdk.Method.In(LanguageVersion.CSharp7_3).Inserts("""
        receive.AttributeNames = «names?.Count > 0 ? »names« : null»;
        receive.MessageAttributeNames = names.ToList()« is var messageAttributeNames \
            && messageAttributeNames?.Count > 0 ? messageAttributeNames : null»;
        """);

    [Test]
    public void An_assignment_that_hands_its_collection_on_keeps_it() => Sdk.Method.Inserts(
        """
        var all = send.MessageAttributes = new(); \
        if (flag) all["a"] = null; \
        «if (send.MessageAttributes?.Count == 0) send.MessageAttributes = null; \
        »await sqs.SendMessageAsync(send);
        """);

    [Test]
    public void What_is_prepared_on_the_old_version_needs_nothing_more(
        [Values(LanguageVersion.CSharp7_3, LanguageVersion.Latest)] LanguageVersion language,
        [Values(
            """
            var r = new ReceiveMessageRequest { MessageAttributeNames = names };
            r.AttributeNames.AddRange(names);
            page = await sqs.ReceiveMessageAsync(r);
            if (page.Messages.Count == 0) return;
            foreach (var a in page.Messages[0].Attributes) Use(a);
            """,
            "receive.AttributeNames.Add(\"a\");",
            "names.ForEach(name => receive.AttributeNames.Add(name));",
            "if (flag) send.MessageAttributes[\"a\"] = null;\nawait sqs.SendMessageAsync(send);",
            "if (flag)\n{\nsend.MessageAttributes[\"a\"] = null;\n}\nawait sqs.SendMessageAsync(send);",
            "Action<List<string>> fill = null;\nfill(receive.AttributeNames);\nawait sqs.ReceiveMessageAsync(receive);",
            "var all = sqs.ListQueuesAsync(\"\").Result.QueueUrls; all.Add(\"a\");")] string before)
    {
        var method = Sdk.Method.In(language);
        var prepared = (method with { Stage = MigrationStage.Prepare }).Run(before).Code;
        Assert.That(prepared, Is.EqualTo(method.Run(before).Code).And.Not.EqualTo(before));
        method.Keeps(prepared);
    }
}
