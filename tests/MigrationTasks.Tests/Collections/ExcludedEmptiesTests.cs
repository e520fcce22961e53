using MigrationTasks.Tests.Harness;

namespace MigrationTasks.Tests.Collections;

/// <summary>What the rules about null take from the rule about empty collections, where that is excluded.</summary>
internal sealed class ExcludedEmptiesTests
{
    private static Migration NullsOnly => Sdk.Method.Only("null-collections");

    [Test]
    public void A_member_that_nothing_sets_to_null_needs_no_guard() => NullsOnly.Keeps("""
        receive.MessageAttributeNames = names;
        await sqs.ReceiveMessageAsync(receive);
        foreach (var name in receive.MessageAttributeNames) { }
        """);

    [Test]
    public void Reading_a_request_still_stores_no_empty_collection_in_it() => NullsOnly.Rewrites(
        """
        foreach (var name in receive.MessageAttributeNames) { }
        foreach (var name in receive.MessageAttributeNames) { }
        """,
        """
        foreach (var name in receive.MessageAttributeNames ?? []) { }
        foreach (var name in receive.MessageAttributeNames ?? []) { }
        """);
}
