using MigrationTasks.Engine.Model;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Tests.Harness;

namespace MigrationTasks.Tests.Accounting;

/// <summary>A library that changes in ways which compile, and a recipe that knows of almost none.</summary>
internal sealed class UseAuditTests
{
    private const string Old = """
        namespace Bus;
        public class Channel
        {
            public string Name { get; set; }
            public int Size { get; set; }
            public int Timeout { get; set; }
            public DateTime Created { get; set; }
            public List<string> Tags { get; set; }
            public List<int> Ids { get; set; }
            public Limits Limits { get; set; }
            public bool IsOpen() => true;
            public Task<bool> ExistsAsync() => null;
            public void Declare(string queue) { }
            public void Close() { }
            public void Purge(string queue) { }
            public void Bind(string from, string to) { }
            public void Label(string text) { }
            public void Upload(string text, bool overwrite = true) { }
            public void Wait(int seconds) { }
            public void Send(object body) { }
            public void Ping() { }
            public int Count() => 0;
        }
        public class Limits { public int Most { get; set; } public int Least { get; set; } }
        """;

    private const string New = """
        namespace Bus;
        public class Response<T> { public T Value; public static implicit operator T(Response<T> all) => all.Value; }
        public class Channel
        {
            public string Name { get; set; }
            public int? Size { get; set; }
            public long Timeout { get; set; }
            public DateTimeOffset Created { get; set; }
            public IList<string> Tags { get; set; }
            public List<string> Ids { get; set; }
            public Quota Limits { get; set; }
            public Response<bool> IsOpen() => null;
            public Task<Response<bool>> ExistsAsync(CancellationToken cancellation = default) => null;
            public Task DeclareAsync(string queue) => null;
            public ValueTask Close() => default;
            public void Purge(string queue, CancellationToken cancellation = default) { }
            public void Bind(string to, string from) { }
            public void Label(string caption) { }
            public void Upload(string text, bool overwrite = false) { }
            public void Wait(double milliseconds) { }
            public void Send(object body) { }
            public void Send(byte[] body) { }
            public Response<int> Tally() => null;
        }
        public class Limits { public int Most { get; set; } public int Least { get; set; } }
        public class Quota { public int? Most { get; set; } public int Least { get; set; } }
        """;

    private const string Recipe = """
        format: 1
        name: bus
        assemblies: [Old]
        newAssemblies: [New]
        rules:
          - { id: names, kind: rename, members: { Bus.Channel.Declare: DeclareAsync } }
          - id: count
            kind: template
            usings: [Bus]
            placeholders: Channel channel
            before: channel.Count()
            after: channel.Tally()
          - { id: values, kind: nullable-values }
        """;

    private static readonly Migration Library = Migrations.Between(Old, New, Recipe).Using("Bus");

    private static readonly Migration Bus = Library.InMethod("Channel channel", "void Show<T>(T value) { }");

    [TestCase("void Act() { channel.↓Declare(\"a\"); } Act();", "a task, and nothing here waits for it.")]
    [TestCase("channel?.↓Declare(\"a\");", "Channel.Declare now gives a task")]
    [TestCase("void Act() { channel.↓Close(); } Act();", "Channel.Close now gives a task")]
    [TestCase("Action close = () => channel.↓Close();", "Channel.Close now gives a task")]
    [TestCase("var open = channel.↓IsOpen();", "Channel.IsOpen now gives Response<bool>, not bool.")]
    [TestCase("var exists = await channel.↓ExistsAsync();", "now gives Response<bool>, not bool.")]
    [TestCase("Show(await channel.↓ExistsAsync().ConfigureAwait(false));", "now gives Response<bool>, not bool.")]
    [TestCase("_ = $\"{channel.↓IsOpen()}\";", "now gives Response<bool>, not bool.")]
    [TestCase("_ = \"open: \" + channel.↓IsOpen();", "now gives Response<bool>, not bool.")]
    [TestCase("object open = channel.↓IsOpen();", "now gives Response<bool>, not bool.")]
    [TestCase("channel.Send(channel.↓IsOpen());", "now gives Response<bool>, not bool.")]
    [TestCase("var count = channel.↓Count();", "Channel.Count now gives Response<int>, not int.")]
    [TestCase("foreach (var id in channel.↓Ids) Show(id);", "now gives List<string>, not List<int>.")]
    [TestCase("Show(channel.↓Created.Hour);", "now gives DateTimeOffset, not DateTime.")]
    [TestCase("Show(channel.Limits.↓Most);", "Limits.Most now gives int?, not int.")]
    [TestCase("channel.↓Created = DateTime.Now;", "Channel.Created now takes DateTimeOffset, not DateTime.")]
    [TestCase("channel.↓Bind(\"a\", \"b\");", "the argument for 'from' now goes to 'to'.")]
    [TestCase("channel.↓Upload(\"a\");", "The default of 'overwrite' in Channel.Upload was true, and is now false.")]
    [TestCase("channel.↓Wait(5);", "now passes 'seconds' as double, not int.")]
    [TestCase("channel.↓Send(new byte[1]);", "now passes 'body' as byte[], not object.")]
    public void Warns_of_a_difference_that_no_rule_explains(string code, string message) =>
        Assert.That(Bus.Reports(code, SourceCodes.Unexplained.Saying(message)).Plan.Uses.Left, Is.EqualTo(1));

    [TestCase("Show(channel.Name);")]
    [TestCase("if (channel.IsOpen()) Show(1);")]
    [TestCase("bool exists = await channel.ExistsAsync();")]
    [TestCase("await channel.ExistsAsync();")]
    [TestCase("int count = channel.Count();")]
    [TestCase("var size = channel.Size;")]
    [TestCase("Show(channel.Size > 5);")]
    [TestCase("channel.Timeout = 5;")]
    [TestCase("var tags = channel.Tags; Show(tags.Count);")]
    [TestCase("Show(channel.Limits.Least);")]
    [TestCase("channel.Created = channel.Created;")]
    [TestCase("channel.Purge(\"a\");")]
    [TestCase("channel.Bind(from: \"a\", to: \"b\");")]
    [TestCase("channel.Label(\"a\");")]
    [TestCase("channel.Upload(\"a\", overwrite: true);")]
    [TestCase("channel.Send(\"text\");")]
    [TestCase("channel.Upload(\"a\"); // migration-ignore")]
    public void Says_nothing_where_the_code_means_the_same(string code) => Bus.Reports(code);

    [Test]
    public void Warns_where_the_users_own_extension_takes_a_call_over() => Library.Reports(
        """
        static class Channels
        {
            public static void Ping(this Channel channel) { }
            static void Check(Channel channel) => channel.↓Ping();
        }
        """,
        SourceCodes.Unexplained.Saying("This was Channel.Ping, and is now your own Channels.Ping."));

    [Test]
    public void An_excluded_rule_explains_nothing() => Bus.Only("names").Reports(
        "var size = channel.↓Size;", SourceCodes.Unexplained.Saying("Channel.Size now gives int?, not int."));

    [Test]
    public void Counts_each_use_once_by_what_becomes_of_it()
    {
        // The parameter's type and the name stay, the size is rewritten, and the last two need a person.
        var outcome = Bus.Run("Show(channel.Name);\nint size = channel.Size;\nchannel.Wait(1);\nchannel.Ping();");

        Assert.That(outcome.Plan.Uses, Is.EqualTo(new UseCount(Unchanged: 2, Rewritten: 1, Left: 2)));
    }
}
