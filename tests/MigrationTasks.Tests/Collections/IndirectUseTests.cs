using Microsoft.CodeAnalysis.CSharp;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Tests.Harness;
using MigrationTasks.Tests.Values;

namespace MigrationTasks.Tests.Collections;

/// <summary>Collections that are read, filled or given by way of something else.</summary>
internal sealed class IndirectUseTests
{
    private static readonly ExpectedFinding EmptyIsSent =
        CollectionCodes.EmptyIsSent.Saying("An empty AttributeNames is now sent");

    [TestCase("Use(new AttributeValue { SS = «names is { Count: > 0 } ? »names« : null», NULL = flag });")]
    [TestCase("Use(new AttributeValue(«names is { Count: > 0 } ? »names« : null») { NULL = flag });")]
    [TestCase("Use(new AttributeValue(\"a\") { SS = «names is { Count: > 0 } ? »names« : null» });")]
    [TestCase("value.SS = «names is { Count: > 0 } ? »names« : null»; value.NULL = flag;")]
    public void An_empty_set_does_not_stand_beside_another_value(string code) => Sdk.Method.Inserts(code);

    [Test]
    public void A_flag_that_is_read_stays_false_for_an_empty_collection() => Sdk.Class.Inserts("""
        AttributeValue Of(List<AttributeValue> all) => new() { L = «all is { Count: > 0 } ? »all« : null» };
        AttributeValue Meant(List<AttributeValue> all) => new() { L = all, IsLSet = true };
        AttributeValue Map(Dictionary<string, AttributeValue> all) => new() { M = all };
        GetItemResponse Fake(Dictionary<string, AttributeValue> item) => \
            new() { Item = «item is { Count: > 0 } ? »item« : null» };
        bool Has(AttributeValue value, GetItemResponse found) => value.IsLSet || found.IsItemSet;
        """);

    [TestCase("(flag, (receive.AttributeNames, _)) = (true, («names is { Count: > 0 } ? »names« : null», 1));")]
    [TestCase("""
        (receive.AttributeNames, flag) = Tuple.Create(names, true); \
        «if (receive.AttributeNames?.Count == 0) receive.AttributeNames = null; \
        »await sqs.ReceiveMessageAsync(receive);
        """)]
    public void A_deconstruction_gives_no_empty_collection(string code) => Sdk.Method.Inserts(code);

    [Test]
    public void A_list_that_a_service_answers_with_may_be_empty() => Sdk.Class.Inserts("""
        object Next(ListQueuesResponse page) => new ReceiveMessageRequest \
            { AttributeNames = «page.QueueUrls is { Count: > 0 } ? »page.QueueUrls« : null» };
        """);

    [TestCase(".ToList() ?? [\"none\"]")]
    [TestCase(".Sum(url => url.Length) ?? -1")]
    public void A_fallback_inside_a_constructor_is_not_taken_for_an_empty_list(string rest) => Sdk.Class.Rewrites(
        $"record Box(object Value); Box Of(ListQueuesResponse page) => new Box(page?.QueueUrls{rest});",
        "record Box(object Value); Box Of(ListQueuesResponse page) => "
        + $"new Box((page == null ? null : page.QueueUrls ?? [])?{rest});");

    [Test]
    public void A_view_that_a_member_returns_shows_what_is_added_later() => Sdk.Class.Inserts("""
        readonly SendMessageBatchRequest batch = new();
        public IReadOnlyList<SendMessageBatchRequestEntry> Pending => batch.Entries« ??= []»;
        public IEnumerable<string> Ids() => «(»batch.Entries« ??= [])».Select(entry => entry.Id);
        public void Add() => «(»batch.Entries« ??= [])».Add(null);
        """);

    [Test]
    public void A_view_shows_what_a_function_adds_later() => Sdk.Method.Inserts("""
        var keys = «(»message.Attributes« ??= [])».Keys; Stamp(); Use(keys);
        void Stamp() => «(»message.Attributes« ??= [])».Add("a", "b");
        """);

    [TestCase("(«Messages: »page.Messages« ??= []», 1).Item1.Add(message);")]
    [TestCase("Task.FromResult(page.Messages« ??= []»).Result.Add(message);")]
    [TestCase("new Lazy<List<Message>>(() => page.Messages« ??= []»).Value.Add(message);")]
    [TestCase("List<Message>[] all = [page.Messages« ??= []»]; all[0].Add(message);")]
    [TestCase("var all = new List<List<Message>>(); all.Add(page.Messages« ??= []»); all[0].Add(message);")]
    [TestCase("A().First().Add(null); IEnumerable<List<Message>> A() { yield return page.Messages« ??= []»; }")]
    public void A_fill_is_seen_through_a_container(string code) => Sdk.Method.Inserts(code);

    [Test]
    public void A_fill_is_seen_through_an_indexer() => Sdk.Class.Inserts("""
        ReceiveMessageResponse[] pages;
        List<Message> this[int number] => pages[number].Messages« ??= []»;
        void Add() => this[0].Add(null);
        """);

    [Test]
    public void The_right_of_a_coalescing_assignment_may_not_run() => Sdk.Method.Inserts("""
        message ??= Put(page.Messages« ??= []»);
        Use(page.Messages«?».Count« ?? 0»);
        Message Put(List<Message> all) { all.Add(null); return null; }
        """);

    [Test]
    public void A_local_function_may_run_before_the_call_that_it_follows() => Sdk.Method.Inserts("""
        var r = new ReceiveMessageRequest(); Add(); \
        «if (r.AttributeNames?.Count == 0) r.AttributeNames = null; »await sqs.ReceiveMessageAsync(r);
        void Add() => «(»r.AttributeNames« ??= [])».AddRange(names);
        """);

    [Test]
    public void Reports_a_collection_that_is_filled_by_another_name_after_the_call() => Sdk.Method.Reports(
        """
        var all = (↓receive.AttributeNames, 1).Item1;
        await sqs.ReceiveMessageAsync(receive);
        all.Add("a");
        await sqs.ReceiveMessageAsync(receive);
        """,
        EmptyIsSent);

    [Test]
    public void A_collection_that_a_call_hands_on_is_not_tested_before_its_last_fill() => Sdk.Method.Inserts("""
        var r = new ReceiveMessageRequest { AttributeNames = All() }; if (flag) names.Add("a"); \
        «if (r.AttributeNames?.Count == 0) r.AttributeNames = null; »await sqs.ReceiveMessageAsync(r);
        List<string> All() => names;
        """);

    [Test]
    public void An_exception_that_a_caller_catches_keeps_its_type() => Sdk.Class.Inserts("""
        string City(AttributeValue address) => «(»address.M« ?? [])»["city"].S;
        string First(AttributeValue tags) => tags.SS[0];
        void Run(Action action) { try { action(); } catch (KeyNotFoundException) { } }
        """);

    [Test]
    public void An_interface_gets_its_usual_class()
    {
        const string Library = """
            namespace Api;
            public interface IExtra;
            public class Operation
            {
                public IList<int> Codes { get; set; }
                public IDictionary<string, int> Limits { get; set; }
                public ISet<string> Tags { get; set; }
                public IExtra Extra { get; set; }
            }
            """;
        var api = Migrations.Between(Library, Library, """
            format: 1
            name: api
            assemblies: [Old, New]
            rules:
              - { id: nulls, kind: becomes-null, members: Api.* }
            """).Using("Api").InMethod("Operation a, Operation b");

        api.Inserts("""
            «(»a.Codes« ??= [])».Add(b.Codes«?».Count« ?? 0»);
            «(»a.Limits« ??= new Dictionary<string, int>())».Add("a", 1);
            a = new Operation { Tags =« new HashSet<string>» { "a" } };
            """);
        api.In(LanguageVersion.CSharp9).Inserts("«(»a.Codes« ??= new List<int>())».Add(1);");
        api.Reports("↓a.Extra.ToString();", CollectionCodes.Unguarded.Saying("no class is known to stand for it"));
    }

    [Test]
    public void A_test_for_items_that_was_prepared_needs_no_guard() => Sdk.Method.In(LanguageVersion.CSharp7_3).Keeps(
        "Use(Next().Messages is var all && all?.Count > 0 ? all : null);");

    [Test]
    public void A_collection_is_followed_through_an_out_parameter() => Sdk.Method.Inserts("""
        Get(out var all); all.Add(message);
        Names(out var given); var r = new ReceiveMessageRequest { AttributeNames = given }; if (flag) names.Add("a"); \
        «if (r.AttributeNames?.Count == 0) r.AttributeNames = null; »await sqs.ReceiveMessageAsync(r);
        void Get(out List<Message> found) => found = page.Messages« ??= []»;
        void Names(out List<string> found) => found = names;
        """);

    [Test]
    public void A_query_sees_what_is_added_to_its_second_sequence() => Sdk.Method.Inserts("""
        var both = names.Concat(value.SS« ??= []»); value.SS.Add("a"); Use(both);
        """);

    [Test]
    public void A_collection_that_a_lambda_hands_on_is_not_tested_before_its_last_fill() => Sdk.Method.Inserts("""
        var all = new[] { message }.Select(m => m.MessageAttributes« ??= []»).First();
        send.MessageAttributes = message.MessageAttributes; if (flag) all.Add("a", null); \
        «if (send.MessageAttributes?.Count == 0) send.MessageAttributes = null; »await sqs.SendMessageAsync(send);
        """);

    [Test]
    public void A_collection_may_be_emptied_through_a_variable() => Sdk.Method.Inserts("""
        var all = receive.AttributeNames« ??= []»; receive.AttributeNames.Add("a"); all.Clear(); \
        «if (receive.AttributeNames?.Count == 0) receive.AttributeNames = null; \
        »await sqs.ReceiveMessageAsync(receive);
        """);
}
