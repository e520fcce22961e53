using Microsoft.CodeAnalysis.CSharp;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Tests.Harness;
using MigrationTasks.Tests.Values;

namespace MigrationTasks.Tests.Collections;

internal sealed class NullReadTests
{
    [TestCase("foreach (var m in page.Messages« ?? []») Use(m);")]
    [TestCase("foreach (var m in page?.Messages« ?? []») Use(m);")]
    [TestCase("Use(«(»page.Messages« ?? [])».Select(m => m.Body));")]
    [TestCase("Use(«(»message.Attributes« ?? [])»[\"a\"]);")]
    [TestCase("Use(«(»message.Attributes« ?? [])».TryGetValue(\"a\", out var a));")]
    [TestCase("try { Use(«(»value.M« ?? [])»[\"a\"]); } catch (KeyNotFoundException) { }")]
    [TestCase("if (!«(»message.Attributes« ?? [])».TryGetValue(\"a\", out var a)) Use(0); Use(a);")]
    [TestCase("Use(new[] { send }.Select(r => r.MessageAttributes« ?? []»).First().Count);")]
    [TestCase("Use(from m in page.Messages« ?? []» from a in m.Attributes« ?? []» select a);")]
    [TestCase("Use(new[] { page }.SelectMany(p => p.Messages« ?? []»));")]
    [TestCase("Message[] all = [.. page.Messages« ?? []»];")]
    [TestCase("Use(new { «Messages = »page.Messages« ?? []» });")]
    [TestCase("Use(new { «Count = »page.Messages«?».Count« ?? 0» });")]
    [TestCase("Use(flag ? page.Messages« ?? []» : null);")]
    [TestCase("Use(page.Messages«?».Count« ?? 0»);")]
    [TestCase("Use(«(»page.Messages«?».Count« ?? 0)» < 10);")]
    [TestCase("Use(«(»Next().Messages«?».Count« ?? 0)» == 0);")]
    [TestCase("Use(page.Messages«?».FirstOrDefault()?.Body);")]
    [TestCase("page.Messages«?».ForEach(m => Use(m));")]
    [TestCase("Use(page?.Messages«?».Count > 0);")]
    [TestCase("Use(page?.Messages«?».Count ?? 0);")]
    [TestCase("var all = page.Messages« ?? []»; Use(all.Count); Use(all[0]);")]
    [TestCase("if (page is { Messages: var all }) Use(all«?».Count« ?? 0»);")]
    [TestCase("Use(page.Messages is «null or »{ Count: 0 });")]
    [TestCase("Use(page is { Messages: «null or »[] });")]
    [TestCase("Use(«(»page.Messages« ?? [])» switch { [] => 0, _ => 1 });")]
    public void A_read_falls_back_on_empty(string code) => Sdk.Method.Inserts(code);

    [TestCase("if (page.Messages«?».Count > 0) Use(page.Messages[0]);")]
    [TestCase("if (page.Messages«?».Any()« == true») Use(page.Messages.First());")]
    [TestCase("if (message.Attributes«?».ContainsKey(\"a\")« == true») Use(message.Attributes[\"a\"]);")]
    [TestCase("""
        if (flag && «message.Attributes != null && »message.Attributes.TryGetValue("a", out var a)) Use(a \
            + message.Attributes["b"]);
        """)]
    [TestCase("""
        if («message.Attributes == null || »!message.Attributes.TryGetValue("a", out var a)) return; \
        Use(a + message.Attributes["b"]);
        """)]
    [TestCase("for (var i = 0; i < page.Messages«?».Count; i++) Use(page.Messages[i]);")]
    [TestCase("""
        Use(new[] { message }.Where(m => m.Attributes«?».ContainsKey("a")« == true»).Select(m => \
            m.Attributes["a"]));
        """)]
    public void A_test_for_items_covers_the_code_behind_it(string code) => Sdk.Method.Inserts(code);

    [TestCase(
        "if (!page.Messages.Any()) return; Use(page.Messages[0]);",
        "if (page.Messages?.Any() != true) return; Use(page.Messages[0]);")]
    [TestCase(
        "if (page.Messages.Count == 0) return; Use(page.Messages[0]);",
        "if (page.Messages is null or { Count: 0 }) return; Use(page.Messages[0]);")]
    [TestCase("while (page.Messages.Count != 0) page = Next();", "while (page.Messages?.Count > 0) page = Next();")]
    [TestCase("Use(page.Messages?.Count == 0);", "Use((page.Messages ?? []).Count == 0);")]
    [TestCase("Use(page.Messages?.ToArray());", "Use((page.Messages ?? []).ToArray());")]
    [TestCase("Use(page is { Messages.Count: 0 });", "Use(page is { Messages: null or { Count: 0 } });")]
    [TestCase(
        "if (page is { Messages: { } all }) Use(all.Count);",
        "if (page is { Messages: var all }) Use(all?.Count ?? 0);")]
    [TestCase("Use(page?.Messages.Count ?? -1);", "Use(page == null ? -1 : page.Messages?.Count ?? 0);")]
    [TestCase("Use(page?.Messages.Count == 0);", "Use(page != null && (page.Messages ?? []).Count == 0);")]
    [TestCase(
        "Use(flag && page?.Messages?.Count != 0);",
        "Use(flag && (page == null || (page.Messages ?? []).Count != 0));")]
    [TestCase("Use(page?.Messages);", "Use(page == null ? null : page.Messages ?? []);")]
    [TestCase("Use(Next()?.Messages.Count);", "Use((Next() is { } owner ? owner.Messages ?? [] : null)?.Count);")]
    public void A_condition_keeps_its_answer(string before, string after) => Sdk.Method.Rewrites(before, after);

    [TestCase("Use(nameof(page.Messages));")]
    [TestCase("Use(value.M[\"a\"].SS.First());")]
    [TestCase("""
        Use(new PutObjectRequest().Metadata.Count \
            + new Amazon.DynamoDBv2.DocumentModel.Expression().ExpressionAttributeNames.Count);
        """)]
    [TestCase("Use(new PutBucketNotificationRequest().TopicConfigurations == null);")]
    [TestCase("page.Messages = new List<Message>(); Use(page.Messages.Count);")]
    [TestCase("var r = new ReceiveMessageResponse { Messages = [message] }; Use(r.Messages[0]);")]
    [TestCase("send.MessageAttributes = message.MessageAttributes;")]
    [TestCase("Use(Amazon.DynamoDBv2.DocumentModel.Document.FromAttributeMap(found.Item));")]
    [TestCase("Use(value switch { { IsLSet: true } => value.L.Count, _ => 0 });")]
    [TestCase("if (found?.IsItemSet != true) return; Use(found.Item.Count);")]
    [TestCase("if (found.IsItemSet == false) return; Use(found.Item.Count);")]
    [TestCase("""
        if (page.Messages != null) await Task.WhenAll(page.Messages.Select(m => Task.Delay(1))).ConfigureAwait(false);
        """)]
    [TestCase("""
        var r = await sqs.ReceiveMessageAsync("url"); var all = r?.Messages ?? new List<Message>(); all.Add(message);
        """)]
    [TestCase("""
        Use(new GetBucketEncryptionResponse().ServerSideEncryptionConfiguration?.ServerSideEncryptionRules?.Count > 0);
        """)]
    [TestCase("if (found.IsItemSet) Use(found.Item[\"id\"]);")]
    [TestCase("if (page.Messages == null || page.Messages.Count == 0) return; Use(page.Messages[0]);")]
    [TestCase("if (page.Messages != null) { foreach (var m in page.Messages) Use(m); } Use(1);")]
    [TestCase("if (page.Messages == null) page.Messages = new List<Message>(); Use(page.Messages.Count);")]
    [TestCase("if (page is { Messages.Count: > 0 }) Use(page.Messages[0]);")]
    [TestCase("Use(page.Messages?.Select(m => m.Body).ToList() ?? new List<string>());")]
    [TestCase("var all = page.Messages; if (all != null && all.Any()) Use(all[0]);")]
    public void Needs_no_guard(string code) => Sdk.Method.Keeps(code);

    [TestCase("if (page.Messages«?».Count > 0) { page = Next(); Use(page.Messages«?».Count« ?? 0»); }")]
    [TestCase("page.Messages = []; while (flag) { Use(page.Messages«?».Count« ?? 0»); page = Next(); }")]
    [TestCase("if (flag) page.Messages = []; Use(page.Messages«?».Count« ?? 0»);")]
    [TestCase("""
        page.Messages = []; try { page = Next(); page.Messages = []; } catch { Use(page.Messages«?».Count« ?? 0»); }
        """)]
    [TestCase("page.Messages = []; (page, flag) = (Next(), true); Use(page.Messages«?».Count« ?? 0»);")]
    [TestCase("page.Messages = []; Fetch(); Use(page.Messages«?».Count« ?? 0»); void Fetch() => page = Next();")]
    public void What_was_known_can_be_lost(string code) => Sdk.Method.Inserts(code);

    [TestCase("if (↓found.Item == null) Use(\"missing\");", "Item")]
    [TestCase("Use(↓page.Messages ?? throw new InvalidOperationException());", "Messages")]
    [TestCase("Use(page is { ↓Messages: not null });", "Messages")]
    public void Reports_a_null_check_that_comes_alive(string code, string member) => Sdk.Method.Reports(
        code,
        CollectionCodes.LiveNullCheck.Saying($"{member} used to be empty and is now null instead"));

    [Test]
    public void Reports_a_pattern_whose_variable_is_filled() => Sdk.Method.Reports(
        "if (page is { ↓Messages: var all }) all.Add(message);",
        CollectionCodes.Unguarded.Saying("Messages is now null where it used to be empty. Make this pattern"));

    [Test]
    public void Several_uses_of_a_response_share_one_guard()
    {
        const string Uses = """
            Use(page.Messages.Count);
            foreach (var m in page.Messages) Use(m);
            if (page.Messages.Any()) Use(1);
            """;
        Sdk.Method.Rewrites(Uses, $"page.Messages ??= [];\n{Uses}");
    }

    [Test]
    public void A_response_keeps_a_null_that_another_method_puts_in_a_request() => Sdk.Class.Inserts("""
        int Twice(ScanResponse page) \
            { return «(»page.LastEvaluatedKey«?».Count« ?? 0)» \
                + «(»page.LastEvaluatedKey«?».Count« ?? 0)»; }
        ScanRequest Next(ScanResponse page) { Twice(page); return new() { ExclusiveStartKey = page.LastEvaluatedKey }; }
        """);

    [Test]
    public void Several_uses_of_what_must_stay_null_share_a_variable() => Sdk.Method.Rewrites(
        "Use(found.Item[\"a\"]);\nUse(found.Item[\"b\"]);\nUse(found.Item.Count);",
        "var item = found.Item ?? [];\nUse(item[\"a\"]);\nUse(item[\"b\"]);\nUse(item.Count);");

    [Test]
    public void Never_writes_into_an_attribute_value_to_read_it() => Sdk.Method.Inserts(
        """
        Action<List<AttributeValue>> show = Use; show(value.L« ?? []»); foreach (var v in value.L« ?? []») Use(v);
        """);

    [Test]
    public void A_callee_that_answers_the_same_for_null_needs_no_guard() => Sdk.Class.Inserts("""
        int Tolerant(Dictionary<string, string> all) { if (all == null) return 0; \
            if (!all.TryGetValue("a", out var a)) return 0; return a.Length; }
        int Strict(Dictionary<string, string> all) { if (all == null) return -1; return all.Count; }
        int Both(Message a, Message b) => Tolerant(a.Attributes) + Strict(b.Attributes« ?? []»);
        List<Message> Returned(ReceiveMessageResponse page) => page.Messages« ?? []»;
        """);

    [Test]
    public void An_expression_tree_gets_only_what_it_allows() => Sdk.Method.Using("System.Linq.Expressions").Inserts("""
        Expression<Func<ReceiveMessageResponse, \
            bool>> test = p => «(»p.Messages« ?? new List<Message>())».Count == 2;
        Expression<Func<ReceiveMessageResponse, List<Message>>> selector = p => p.Messages;
        """);

    [Test]
    public void Fits_older_versions_of_the_language()
    {
        Sdk.Method.In(LanguageVersion.CSharp7_3).Inserts("""
            foreach (var a in message.Attributes« ?? new Dictionary<string, string>()») Use(a);
            if (flag && «(page.Messages == null || »page.Messages.Count == 0«)») return;
            """);
        Sdk.Method.In(LanguageVersion.CSharp9).Inserts("foreach (var m in page.Messages« ?? new()») Use(m);");
    }

    [Test]
    public void Adds_no_nullable_warning() => (Sdk.Files with { Nullable = true }).InClass().Inserts("""
        static int Count(List<Message> all) => all == null ? 0 : all.Count;
        int First(ReceiveMessageResponse page) => page.Messages«?».Any()« == true» ? page.Messages[0].Body.Length \
            : Count(page.Messages« ?? []»);
        int Copy(ReceiveMessageResponse page, bool flag)
        {
            if (flag && page.Messages«?».Count > 5) return 5;
            List<Message> all = page.Messages« ?? []»;
            return all?.Count ?? 0;
        }
        """);

    [Test]
    public void Guards_an_object_that_becomes_null() =>
        Sdk.Files.InMethod("GetBucketReplicationResponse response").Inserts(
            """
            foreach (var rule in «(»response.Configuration« ?? new ReplicationConfiguration())».Rules« ?? []») { }
            """);

    [Test]
    public void One_fallback_serves_a_loop_over_a_chain() =>
        Sdk.Files.InMethod("GetBucketReplicationResponse response").Inserts(
            "foreach (var rule in response?.Configuration?.Rules« ?? []») { }");

    [TestCase("foreach (var m in page?.Messages!) Use(m);", "foreach (var m in page?.Messages ?? []) Use(m);")]
    [TestCase("Use(page.Messages!.Select(m => m.Body));", "Use((page.Messages ?? []).Select(m => m.Body));")]
    public void A_fallback_takes_the_place_of_a_null_forgiving_operator(string before, string after) =>
        Sdk.Method.Rewrites(before, after);

    [Test]
    public void Does_not_repeat_an_owner_that_needs_a_guard_itself() =>
        Sdk.Files.In(LanguageVersion.CSharp7_3).InMethod("GetBucketReplicationResponse response").Inserts(
            """
            if («((»response.Configuration« ?? new ReplicationConfiguration())».Rules«?».Count« ?? 0)» == 0) { }
            """);
}
