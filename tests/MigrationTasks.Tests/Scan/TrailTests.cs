using System.Text.Json;
using MigrationTasks.Engine.Scan.Model;
using MigrationTasks.Engine.Scan.Results;
using MigrationTasks.Tests.Files;

namespace MigrationTasks.Tests.Scan;

internal sealed class TrailTests : ScanTest
{
    private const string Alice = "arn:aws:iam::123456789012:user/Alice";
    private const string Java = "aws-sdk-java/1.12.746 Linux/5.10.240 OpenJDK/11.0.25";
    private const string AlicesCall = $"{Alice} 1.12.746 s3.amazonaws.com 1 2025-07-01T02:23:52 2025-07-01T02:23:52";

    private static readonly TestCaseData[] Exports =
    [
        Export("trail file", Trail(Event())),
        Export("trail with another key first", $$"""{"account": "1", "Records": [{{Event()}}]}"""),
        Export("escaped slashes", Trail(Event()).Replace("/", "\\/")),
        Export("array", $"[\n  {Event()}\n]"),
        Export("one event a line", $"{Event()}\n{Event(agent: "curl/8")}\n"),
        Export("joined trail files", Trail() + Trail(Event())),
        Export(
            "lookup-events",
            $$"""{"Events": [{"EventId": "1", "CloudTrailEvent": {{JsonSerializer.Serialize(Event())}} }]}"""),
        Export("event bus", $$"""{"source": "aws.s3", "detail": {{Event()}} }"""),
        Export("get-query-results", $$"""
            {"QueryStatus": "FINISHED", "QueryStatistics": {"ResultsCount": 1}, "QueryResultRows": [[
              {"userIdentity": "{type=IAMUser, principalid=A, arn={{Alice}}, accountid=1, invokedby=null}"},
              {"eventSource": "s3.amazonaws.com"}, {"eventTime": "2025-07-01 02:23:52.000"}, {"userAgent": "{{Java}}"}]]}
            """),
        Export("row with the identity as JSON text", $$"""
            {"userIdentity": "{\"arn\": \"{{Alice}}\"}", "eventSource": "s3.amazonaws.com", "eventTime": "2025-07-01 02:23:52.000", "userAgent": "{{Java}}"}
            """),
        Export("saved query", $$"""
            "userIdentity","eventSource","eventTime","userAgent","requestParameters"
            "{type=IAMUser, arn={{Alice}}, invokedby=null}","s3.amazonaws.com","2025-07-01 02:23:52.000","{{Java}}","{key=a,
            ""b""}"
            """),
        Export(
            "spreadsheet",
            $"sep=;\r\nJuly's calls\r\n\r\nUser name;Event source;Event time;User agent\r\n{Alice};s3.amazonaws.com;2025-07-01T04:23:52+02:00;{Java}\r\n;;;\r\n  \r\n"),
        Export(
            "chosen columns",
            $"arn\teventsource\teventtime\tuseragent\n{Alice}\ts3.amazonaws.com\t2025-07-01 02:23:52.000 UTC\t{Java}"),
    ];

    [TestCaseSource(nameof(Exports))]
    public void Reads_each_form_plain_and_compressed(string content)
    {
        var plain = Folder.Write("export.txt", content);
        var compressed = Folder.Write("export.json.gz", Gzip(Bytes(content)));

        Assert.That(Scan().Logs, Is.Empty);
        Assert.That(Calls(Run(Request with { Paths = [plain] })), Is.EqualTo(new[] { AlicesCall }));
        Assert.That(Calls(Run(Request with { Paths = [compressed] })), Is.EqualTo(new[] { AlicesCall }));
    }

    [TestCaseSource(typeof(SavedAs), nameof(SavedAs.All))]
    public void Reads_exports_in_any_encoding(SavedAs saved)
    {
        Folder.Write("trail.json", saved.Save(Trail(Event(more: ", \"note\": \"é\""))));
        Folder.Write(
            "query.csv",
            saved.Save($"arn,eventSource,note,userAgent\n{Alice},s3.amazonaws.com,{saved.Letters},{Java}"));

        Assert.That(Scan().Callers.Single().Count, Is.EqualTo(2));
    }

    [TestCase("[aws-sdk-java/1.11.1026 Linux/5.4]", "aws-sdk-java 1.11.1026")]
    [TestCase("Hadoop 3.3.6, aws-sdk-java/1.12.367 Linux", "aws-sdk-java 1.12.367")]
    [TestCase("aws-sdk-dotnet/1.5.2.2 .NET Runtime/4.0", "aws-sdk-dotnet 1.5.2.2")]
    [TestCase(
        "aws-sdk-dotnet-coreclr/3.7.305.28 ua/2.0 md/aws-sdk-dotnet-core#3.7.302.12 api/S3#3.7.305.28",
        "aws-sdk-dotnet 3.7.305.28")]
    [TestCase("AWSPowerShell.Common/4.1.500 ua/2.0 md/aws-sdk-dotnet-core#3.7.302.12", "aws-sdk-dotnet 3.7.302.12")]
    [TestCase("aws-sdk-dotnet-coreclr/4.0.0.3 ua/2.1 md/aws-sdk-dotnet-core#4.0.0.5", null)]
    [TestCase("aws-sdk-java/2.25.11 Linux/5.10", null)]
    [TestCase("aws-internal/3 aws-sdk-java/1.12.746 Linux", null)]
    [TestCase("aws-sdk-go/1.50.0", null)]
    public void Tells_old_SDKs_by_their_user_agent(string agent, string expected)
    {
        Folder.Write("trail.json", Trail(Event(agent: agent)));

        Assert.That(Scan().Callers.Select(use => $"{use.Sdk} {use.Version}").SingleOrDefault(), Is.EqualTo(expected));
    }

    [Test]
    public void Groups_by_caller_version_and_service_across_files()
    {
        const string role = "arn:aws:sts::123456789012:assumed-role/Worker";
        Folder.Write("1.json", Trail(
            Event($"{role}/i-2", time: "2025-07-03T00:00:00Z"),
            Event(),
            Event(more: ", \"invokedBy\": \"AWS Internal\"")));
        Folder.Write("2.json", Trail(
            Event($"{role}/i-1", time: "2025-06-30T00:00:00Z"),
            Event(service: "sqs"),
            Event(agent: "aws-sdk-java/1.11.9")));

        var result = Scan();

        Assert.That(Calls(result), Is.EqualTo(new[]
        {
            AlicesCall.Replace("1.12.746", "1.11.9"), AlicesCall, AlicesCall.Replace("s3.", "sqs."),
            $"{role} 1.12.746 s3.amazonaws.com 2 2025-06-30T00:00:00 2025-07-03T00:00:00",
        }));
        Assert.That((result.Callers[^1].LastSession, result.Callers[^1].LastAddress), Is.EqualTo(("i-2", "192.0.2.7")));
    }

    [Test]
    public void Keeps_the_calls_before_the_damage_and_names_the_file()
    {
        Folder.Write("cut.json", Trail(Event(), Event())[..^20]);
        Folder.Write("cut.json.gz", Gzip(Bytes(Trail(Event())))[..^4]);
        Folder.Write("garbled.json", Trail(Event(), "{oops}"));
        Folder.Write("short.csv", $"arn,eventSource,userAgent\n{Alice}\n{Alice},s3.amazonaws.com,{Java}");
        Folder.Write("unpacked.json.gz", Trail(Event()));

        var result = Scan("MIG6002 cut.json", "MIG6002 cut.json.gz", "MIG6002 garbled.json", "MIG6002 short.csv");

        Assert.That(result.Callers.Single().Count, Is.EqualTo(5));
    }

    [Test]
    public void Does_not_guess_the_day_and_month_that_a_spreadsheet_wrote()
    {
        Folder.Write("query.csv", $"arn,eventTime,userAgent\n{Alice},01/07/2025 02:23,{Java}");

        var result = Scan("MIG6002 query.csv");

        Assert.That((result.Callers.Single().Count, result.Callers[0].FirstSeen), Is.EqualTo((1, (DateTime?)null)));
    }

    [Test]
    public void Says_that_an_export_lacks_the_user_agent()
    {
        Folder.Write("query.csv", $"userIdentity,eventSource\n{Alice},s3.amazonaws.com");

        Assert.That(Scan("MIG6002 query.csv").Problems[0].Message, Does.Contain("no userAgent column"));
    }

    [Test]
    public void Goes_on_after_a_damaged_line([Values(1, 30, 100)] int kept)
    {
        var lines = string.Concat(Enumerable.Repeat(Event() + "\n", 1000));
        Folder.Write("events.jsonl", $"{lines}{Event()[..kept]}\n{lines}{new string('x', 200_000)}\n{lines}");

        var result = Scan("MIG6002 events.jsonl");

        Assert.That(result.Problems[0].Message, Does.Contain("record 1001 is not valid JSON"));
        Assert.That(result.Callers.Single().Count, Is.EqualTo(3000));
    }

    [Test]
    public void Holds_one_record_at_a_time()
    {
        var limits = new ScanLimits { Document = 1000 };
        Folder.Write("many.json", Trail([.. Enumerable.Repeat(Event(), 5000)]));
        Folder.Write("one-large.json", Trail(Event(more: $", \"note\": \"{new string('x', 2000)}\"")));

        Assert.That(Scan(limits, "MIG6003 one-large.json").Callers.Single().Count, Is.EqualTo(5000));
    }

    [Test]
    public void Counts_callers_beyond_the_limit_together()
    {
        Folder.Write("trail.json", Trail(Event("a"), Event("b"), Event("c"), Event("d"), Event("a")));

        var result = Scan(new ScanLimits { CallerGroups = 2 }, "MIG6003 trail.json");

        Assert.That(
            result.Callers.Select(use => $"{use.Caller} {use.Count}"),
            Is.EqualTo(new[] { "(others) 2", "a 2", "b 1" }));
    }

    private static TestCaseData Export(string name, string content) =>
        new TestCaseData(content).SetArgDisplayNames(name);

    private static string Trail(params string[] events) => $$"""{"Records":[{{string.Join(',', events)}}]}""";

    private static string Event(
        string caller = Alice,
        string agent = Java,
        string service = "s3",
        string time = "2025-07-01T02:23:52Z",
        string more = "") =>
        $$"""{"userIdentity": {"arn": "{{caller}}"{{more}}}, "eventTime": "{{time}}", "eventSource": "{{service}}.amazonaws.com", "sourceIPAddress": "192.0.2.7", "userAgent": "{{agent}}"}""";

    private static IEnumerable<string> Calls(ScanResult result) => result.Callers
        .Select(use => $"{use.Caller} {use.Version} {use.Service} {use.Count} {use.FirstSeen:s} {use.LastSeen:s}");
}
