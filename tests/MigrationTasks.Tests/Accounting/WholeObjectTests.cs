using MigrationTasks.Rules.Kinds.WholeObjects;
using MigrationTasks.Tests.Harness;

namespace MigrationTasks.Tests.Accounting;

/// <summary>A <c>CORSRule</c> has lists that are now null, and a number that is now nullable.</summary>
internal sealed class WholeObjectTests
{
    private const string Helpers = """
        string Json(object value) => JsonSerializer.Serialize(value);
        string Generic<T>(T value) => JsonSerializer.Serialize(value);
        string Twice<T>(T value) => Json(value);
        string Wrapped(object value) => Json(new { Data = value });
        T Same<T>(T value) => value;
        string Read(object any) => string.Concat(any.GetType().GetProperties().Select(one => one.GetValue(any)));
        string Described(IEntry<int> entry) => Json(entry);
        interface IEntry<T>;
        class Entry<T> : IEntry<T> { public CORSRule Rule { get; set; } }
        interface IQueue<T> { void Complete(IEntry<T> entry); }
        string Csv<T>(IEnumerable<T> rows) => string.Concat(rows.Select(row => Read(row)));
        readonly List<IEntry<int>> pending = [];
        void Queue(IEntry<int> entry) => pending.Add(entry);
        string Flush() => string.Concat(pending.Select(entry => JsonSerializer.Serialize(entry, entry.GetType())));
        class Summary { public string Id { get; set; } }
        class Methods { public string Id { get; set; } public List<string> AllowedMethods { get; set; } }
        class Envelope { public object Body { get; set; } }
        class Page { public List<CORSRule> Rules { get; set; } }
        interface ICache { void Set<T>(T value); }
        class Cache : ICache { public void Set<T>(T value) => JsonSerializer.Serialize(value); }
        interface IStore { void Keep<T>(T value); }
        class Store : IStore { public void Keep<T>(T value) { } }
        interface IBus { void Publish(object message); }
        """;

    private const string Written = "such as CORSRule.AllowedMethods are now written as null, not empty.";
    private const string Read = "such as CORSRule.AllowedMethods are now null, not empty.";

    private static readonly Migration Aws = Migrations.AwsSdkV4
        .Referencing([.. RealPackages.AspNetCore, .. RealPackages.Of("Mapster/7.4.0", "Mapster.Core/1.2.1")])
        .Referencing(RealPackages.Of("AwesomeAssertions/9.6.0", "Moq/4.20.72"))
        .Using("System.Text.Json", "Mapster", "AwesomeAssertions", "Microsoft.Extensions.Logging")
        .Using("Microsoft.AspNetCore.Builder", "Microsoft.AspNetCore.Mvc", "Microsoft.AspNetCore.Routing");

    private static readonly Migration Method = Aws.InMethod(
        "CORSRule rule, ILogger log, IEndpointRouteBuilder app, ICache cache, IStore store, IBus bus", Helpers);

    [TestCase("↓JsonSerializer.Serialize(rule);")]
    [TestCase("↓Json(rule);")]
    [TestCase("↓Generic(new[] { rule });")]
    [TestCase("↓Twice(rule);")]
    [TestCase("↓Wrapped(rule);")]
    [TestCase("↓Json(new Page());")]
    [TestCase("↓Json(Same(rule));")]
    [TestCase("↓Described(new Entry<int>());")]
    [TestCase("IEntry<int> entry = ↓new Entry<int>();\nJson(entry);")]
    [TestCase("↓Queue(new Entry<int>());")]
    [TestCase("↓cache.Set(rule);")]
    [TestCase("object boxed = ↓rule;\nJson(boxed);")]
    [TestCase("Json(new Envelope { Body = ↓rule });")]
    [TestCase("var envelope = new Envelope();\nenvelope.Body = ↓rule;\nJson(envelope);")]
    [TestCase("Json(new Dictionary<string, object> { [\"rule\"] = ↓rule });")]
    [TestCase("var all = new List<object>();\n↓all.Add(rule);\nJson(all);")]
    [TestCase("log.LogInformation(\"Found {@Rule}\", ↓rule);")]
    [TestCase("app.MapGet(\"/\", () => ↓rule);")]
    [TestCase("app.MapGet(\"/\", async () => ↓await Task.FromResult(rule));")]
    [TestCase("CORSRule Get() => rule;\napp.MapGet(\"/\", ↓Get);")]
    public void Warns_where_it_is_serialized(string code) =>
        Method.Reports(code, WholeObjectCodes.Serialized.Saying(Written));

    [TestCase("↓rule.Adapt<Methods>();", "Adapt copies them by name")]
    [TestCase("↓rule.Should().BeEquivalentTo(new Methods());", "This assertion compares them")]
    [TestCase("↓Csv(new[] { rule });", "GetValue reads them by name")]
    [TestCase("↓Read(rule);", "GetValue reads them by name")]
    [TestCase("dynamic any = ↓rule;", "Dynamic code reads them by name")]
    public void Warns_where_its_members_are_read_by_name(string code, string advice) =>
        Method.Reports(code, WholeObjectCodes.ReadByName.Saying($"{Read} {advice}"));

    [Test]
    public void Warns_of_what_an_action_returns() => Aws.Reports(
        """
        public class RulesController(CORSRule rule) : ControllerBase
        {
            public CORSRule One() => ↓rule;
            public async Task<ActionResult<List<CORSRule>>> All() => ↓await Task.FromResult(Own());
            public IActionResult Found() => ↓Ok(rule);
            public string Id() => rule.Id;
            private List<CORSRule> Own() => [rule];
        }
        """,
        WholeObjectCodes.Serialized.Saying("Check this endpoint's clients"),
        WholeObjectCodes.Serialized.Saying("Check this endpoint's clients"),
        WholeObjectCodes.Serialized.Saying("Check whoever reads this"));

    [Test]
    public void Names_the_members_that_the_other_side_has() => Method.Reports(
        "↓new S3Object().Should().BeEquivalentTo(new { LastModified = DateTime.Now });",
        WholeObjectCodes.ReadByName.Saying(
            "such as S3Object.LastModified are now null, not DateTime.MinValue. S3Object.LastModified is now UTC"));

    [Test]
    public void Notes_code_that_cannot_be_seen() => Method.OnlyNotes(
        "↓bus.Publish(rule);",
        WholeObjectCodes.HandedToUnseenCode.Saying($"{Read} That matters if Publish serializes or maps the object."));

    [TestCase("Json(rule.Id);")]
    [TestCase("Json(new Tag());")]
    [TestCase("Same(rule);\nJson(Same(\"text\"));")]
    [TestCase("rule.Adapt<Summary>();")]
    [TestCase("rule.Should().BeEquivalentTo(new { Id = \"a\" });")]
    [TestCase("store.Keep(rule);")]
    [TestCase("((IQueue<int>)bus).Complete(new Entry<int>());")]
    [TestCase("new List<object> { rule }.Clear();")]
    [TestCase("Console.WriteLine(rule);")]
    [TestCase("log.LogInformation(\"Found {Rule}\", rule);")]
    [TestCase("rule.Should().NotBeNull();")]
    [TestCase("new Moq.Mock<Func<CORSRule>>().Setup(make => make()).Returns(rule);")]
    public void Says_nothing_where_no_changed_member_is_read(string code) => Method.OnlyNotes(code);
}
