namespace MigrationTasks.Tests.Sweep;

/// <summary>Calls every operation on the real V3 and V4, and holds each difference against the recipe.</summary>
[NonParallelizable]
[Platform(Exclude = "Win", Reason = "A process cannot be given a time zone of its own there.")]
internal sealed class SweepTests
{
    private List<DifferenceClass> classes;
    private SweepResult result;
    private ILookup<DifferenceClass, Difference> explained;

    [OneTimeSetUp]
    public void RunTheSweep()
    {
        classes = DifferenceClass.ReadAll();
        result = SweepResult.Run();
        explained = result.Differences.ToLookup(
            found => classes.Find(entry => entry.Explains(found.Key, found.Value)), found => found.Key);
    }

    [Test]
    public void Every_operation_is_called()
    {
        TestContext.Out.WriteLine($"{result.Operations} operations, {result.Calls} calls on each version, "
            + $"{result.Differences.Count} differences in {classes.Count} classes");
        Assert.That(result.Operations, Is.EqualTo(275));
    }

    /// <summary>A full reply to the first holds an error. V3 adds one of the second's headers twice.</summary>
    [Test]
    public void Full_calls_get_through() => Assert.That(
        result.Failed.Select(failure => failure.Split(' ')[0]),
        Is.EqualTo(["Amazon.S3.AmazonS3Client.DeleteObjectsAsync", "Amazon.S3.AmazonS3Client.GetObjectTorrentAsync"]),
        string.Join('\n', result.Failed));

    [Test]
    public void Every_difference_is_explained() =>
        AssertNone(explained[null].Select(difference => $"{difference} | {result.Differences[difference]}"));

    [Test]
    public void Every_entry_explains_something() => AssertNone(classes.Where(entry => !explained.Contains(entry)));

    [Test]
    public void No_entry_is_a_catch_all() => AssertNone(classes.Where(entry => entry.IsCatchAll));

    [Test]
    public void Every_entry_has_a_rule_and_a_use_or_else_a_reason() => AssertNone(classes.Where(entry =>
        entry is not ({ Rule: not null, Use: not null, Reason: null } or { Rule: null, Use: null, Reason: not null })));

    [Test]
    public void Every_rule_is_in_the_recipe()
    {
        var named = classes.Select(entry => entry.Rule).OfType<string>();
        AssertNone(named.Except(Sdk.Migration.Recipe.Rules.Select(rule => rule.Id)));
    }

    [Test]
    public void Every_rule_acts_on_each_member_that_it_is_said_to_cover()
    {
        var uses = classes.Where(entry => entry.Use is not null)
            .SelectMany(entry => explained[entry], RuleUse.Of);
        AssertNone(RuleUse.Missed([.. uses.Distinct()]));
    }

    /// <summary>Lists them all, where <c>Is.Empty</c> would show ten.</summary>
    private static void AssertNone(IEnumerable<object> faults)
    {
        var all = faults.ToList();
        Assert.That(all, Has.Count.Zero, string.Join('\n', all));
    }
}
