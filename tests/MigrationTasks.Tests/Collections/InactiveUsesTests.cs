using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Tests.Harness;

namespace MigrationTasks.Tests.Collections;

/// <summary>An edit must stay right in the builds that compile another branch of an <c>#if</c>.</summary>
internal sealed class InactiveUsesTests
{
    [Test]
    public void A_variable_that_only_inactive_code_reads_gets_a_value() => Assert.That(
        Migrated("var all = page.Messages;", inactive: "foreach (var one in all) { }"),
        Does.Contain("var all = page.Messages ?? [];"));

    [Test]
    public void A_lookup_still_sets_a_variable_that_inactive_code_reads() => Assert.That(
        Migrated("if (message.Attributes.TryGetValue(\"a\", out var text)) { }", inactive: "Use(text);"),
        Does.Contain("(message.Attributes ?? []).TryGetValue("));

    [Test]
    public void A_list_that_inactive_code_fills_is_tested_when_it_is_sent() => Assert.That(
        Migrated(
            "receive.MessageAttributeNames = names;",
            inactive: "names.Add(\"Trace\");",
            after: "await sqs.ReceiveMessageAsync(receive);"),
        Does.Contain("receive.MessageAttributeNames = names;")
            .And.Match(@"#endif\s+if \(receive.MessageAttributeNames\?.Count == 0\)"));

    [Test]
    public void Such_a_list_is_reported_if_other_code_sends_it() => Sdk.Method.Reports(
        Around("receive.MessageAttributeNames = ↓names;", inactive: "names.Add(\"Trace\");"),
        CollectionCodes.EmptyIsSent.Saying("An empty MessageAttributeNames is now sent"));

    [Test]
    public void An_addition_that_inactive_code_can_miss_is_reported() => Sdk.Method.Reports(
        Around(
            """
            var reply = await sqs.ReceiveMessageAsync("queue");
            var all = ↓reply.Messages ?? [];
            all.Add(message);
            """,
            inactive: "Use(reply);"),
        CollectionCodes.LiveNullCheck.Saying("Messages used to be empty and is now null"));

    private static string Migrated(string before, string inactive, string after = "") =>
        Sdk.Method.Run(Around(before, inactive, after)).Code;

    private static string Around(string before, string inactive, string after = "") =>
        $"{before}\n#if TRACING\n{inactive}\n#endif\n{after}";
}
