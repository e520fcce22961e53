using MigrationTasks.Tests.Harness;

namespace MigrationTasks.Tests.Sweep;

/// <summary>Runs code on V3, and on V4 after the migration or after its advice is followed.</summary>
[NonParallelizable]
[Platform(Exclude = "Win", Reason = "A process cannot be given a time zone of its own there.")]
internal sealed class FoundDifferenceTests : IDisposable
{
    private static readonly string Kept = Sdk.Source("Programs/Kept.cs");
    private static readonly string Advice = Sdk.Source("Programs/Advice.cs");

    private Isolation isolation;
    private Outcome migrated;
    private Outcome advised;
    private Sdk v3;
    private Sdk v4;

    [OneTimeSetUp]
    public void LoadBothVersions()
    {
        migrated = Sdk.Migration.Run(Kept, Sdk.Source("Programs/Clients.cs"));
        advised = Sdk.Migration.Run(Advice, Sdk.Source("Programs/Clients.cs"));
        isolation = new();
        v3 = new(Sdk.Migration.Old, Kept, Advice);
        v4 = new(Sdk.Migration.New, migrated.Files[0], $"#define FOLLOWED\n{Advice}");
    }

    public void Dispose()
    {
        v3?.Dispose();
        v4?.Dispose();
        isolation?.Dispose();
    }

    [Test]
    public void Nothing_is_left_to_a_person() => Assert.That(migrated.Warnings, Is.Empty, migrated.Code);

    [TestCase("Finds_no_policy")]
    [TestCase("Pages_until_braces")]
    [TestCase("Stores_by_the_old_conversion")]
    [TestCase("Takes_an_empty_list_for_unset")]
    [TestCase("Catches_a_missing_key_in_the_caller")]
    public void The_migrated_code_does_the_same(string method) => AssertSame("Kept", method);

    [TestCase("Keeps_its_own_credentials", "ExplicitAWSCredentials ?? Config.DefaultAWSCredentials")]
    [TestCase("Adds_to_the_user_agent", "UserAgentDetails.AddUserAgentComponent(text)")]
    [TestCase("Adds_to_the_user_agent_in_an_event", "cast to IAmazonWebServiceRequest")]
    [TestCase("Leaves_out_an_empty_version", "Give null instead")]
    [TestCase("Reads_a_stored_profile", "pass its path to that constructor")]
    [TestCase("Finds_the_endpoint", "DetermineServiceOperationEndpoint(request).URL")]
    [TestCase("Reads_a_whole_number", "(int)entry.AsDecimal()")]
    [TestCase("Converts_a_date", "Call ToLocalTime()")]
    public void Following_the_advice_keeps_the_behaviour(string method, string advice)
    {
        Assert.That(advised.Warnings.Select(warning => warning.Message), Has.Some.Contains(advice));
        AssertSame("Advice", method);
    }

    /// <summary>Gives what the sweep leaves out of a request: whose key signed it, and the caller's own tag.</summary>
    private static Observation Sender(SentRequest request)
    {
        var key = request.Headers["authorization"].Split('/')[0];
        return new($"{key} {request.Headers["user-agent"].Contains("shop/1")}");
    }

    private static Observation Observe(Sdk sdk, string type, string method)
    {
        List<(string, Observation)> parts = [];
        sdk.Server.Answer = request =>
        {
            parts.Add(($"request {parts.Count}", request.Observe()));
            parts.Add(($"sender {parts.Count}", Sender(request)));
            var asksForPolicy = request.Url.EndsWith("?policy", StringComparison.Ordinal);
            return asksForPolicy ? Replies.NotFound(Service.All[0], "NoSuchBucketPolicy") : ModelReplies.Empty(request);
        };

        var result = Observation.OfResult(() => sdk.Run(type, method));
        return new("run", [.. parts, ("result", result)]);
    }

    private void AssertSame(string type, string method)
    {
        var before = Observe(v3, type, method);
        var after = Observe(v4, type, method);
        Assert.That(before.Parts["result"].Error, Is.Null);
        Assert.That(Difference.Between(before, after, method, ""), Is.Empty, migrated.Code);
    }
}
