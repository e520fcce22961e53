using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Tests.Harness;
using static MigrationTasks.Tests.Shapes.ReshapedLibrary;

namespace MigrationTasks.Tests.Shapes;

/// <summary>No rule writes the conversion of an adapter that the user has excluded.</summary>
internal sealed class ExcludedAdapterTests
{
    [TestCase("bytes", "_ = ↓new Request { Data = new byte[1] };", "Build the Request")]
    [TestCase("bytes", "↓client.Put(text, new byte[1]);", "Put now takes a Request. Build it")]
    [TestCase("milliseconds", "_ = ↓new Key(text, 5);", "Call Key.Create")]
    [TestCase("milliseconds", "_ = ↓new Client(text, new Config { Timeout = 5 });", "Build the Client")]
    [TestCase("milliseconds", "var r = new Request();\n↓r.Timeout = 5;", "Build a changed copy")]
    [TestCase("regions", "_ = ↓new ClientBuilder().WithRegion(text).Build();", "Build the Client")]
    [TestCase("seconds", "_ = ↓new Request { Timeout = reply.WaitSeconds };", "Build the Request")]
    public void Reports_the_site_that_needs_it(string adapter, string code, string advice)
    {
        var expected =
            ShapeCodes.NotBuildable.Saying($"{advice} by hand: a value needs the excluded rule '{adapter}'.");

        var outcome = Without(adapter).Reports(code, expected);

        Assert.That(outcome.Code, Does.Not.Match(@"Bytes\.|TimeSpan\.|Region\."));
    }

    [Test]
    public void Reports_a_write_whose_value_it_would_have_read()
    {
        var expected =
            ShapeCodes.NotAdaptable.Saying("a value needs the excluded rule 'seconds'. Convert it both ways");

        var outcome = Without("seconds").Reports("client.Pause(↓reply.WaitSeconds);", expected);

        Assert.That(outcome.Code, Does.EndWith("\nclient.Pause(reply.WaitSeconds);"));
    }

    [Test]
    public void Leaves_its_members_to_no_later_adapter() =>
        Assert.That(Without("seconds").Run("reply.WaitSeconds = 3;").Code, Does.Not.Contain("FromMilliseconds"));

    [Test]
    public void Builds_what_needs_no_conversion() => Without("bytes").Rewrites(
        "_ = new Request { Data = reply.Data };", "_ = Request.Builder().Data(reply.Data).Build();");

    private static Migration Without(string adapter) => Method with { ExcludedRules = [adapter] };
}
