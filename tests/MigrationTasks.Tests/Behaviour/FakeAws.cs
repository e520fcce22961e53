using System.Net;
using System.Net.Sockets;
using System.Text;
using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace MigrationTasks.Tests.Behaviour;

/// <summary>
/// A loopback server with canned answers. It writes down, scenario by scenario, what a program sent and what it
/// printed.
/// </summary>
internal sealed class FakeAws : IDisposable
{
    private const string Modified = "2024-01-02T03:04:05.000Z";

    private const string ModifiedInHeader = "Tue, 02 Jan 2024 03:04:05 GMT";

    /// <summary>
    /// One body for several operations, each of which skips the elements of the others. Only one minds the root's name.
    /// </summary>
    private const string Dates = $"""
        <Retention>
          <RetainUntilDate>{Modified}</RetainUntilDate>
          <Part><LastModified>{Modified}</LastModified></Part>
          <Upload><Initiated>{Modified}</Initiated></Upload>
          <Version>
            <LastModified>{Modified}</LastModified>
            <RestoreStatus><RestoreExpiryDate>{Modified}</RestoreExpiryDate></RestoreStatus>
          </Version>
          <Rule><Expiration><Date>{Modified}</Date></Expiration><Transition><Date>{Modified}</Date></Transition></Rule>
        </Retention>
        """;

    private const string OneObject = $"""
        <ListBucketResult>
          <KeyCount>1</KeyCount>
          <Contents><Key>a</Key><Size>5</Size><LastModified>{Modified}</LastModified></Contents>
        </ListBucketResult>
        """;

    private const string OneMessage = """
        {"Messages":[{"MessageId":"1","Body":"hi","MD5OfBody":"49f68a5c8493ec2c0bf489821c21fc3b"}]}
        """;

    private const string FirstPage = """{"Items":[{"id":{"S":"a"}}],"LastEvaluatedKey":{"id":{"S":"a"}}}""";

    private const string Table = """
        {"Table":{
          "KeySchema":[{"AttributeName":"Id","KeyType":"HASH"}],
          "AttributeDefinitions":[{"AttributeName":"Id","AttributeType":"S"}]}}
        """;

    private const string Visit = $$"""{"Item":{"Id":{"S":"a"},"At":{"S":"{{Modified}}"} } }""";

    /// <summary>The headers that carry what a request asks for, rather than how it is signed or sent.</summary>
    private static readonly string[] Headers =
    [
        "x-amz-target", "x-amz-tagging", "x-amz-tagging-directive", "x-amz-acl", "x-amz-copy-source",
        "if-modified-since",
    ];

    private readonly HttpListener listener = new();
    private readonly Task serving;
    private Dictionary<string, List<string>> scenarios = [];
    private List<string> current = [];

    public FakeAws()
    {
        using (var probe = new TcpListener(IPAddress.Loopback, 0))
        {
            probe.Start();
            Address = $"http://{probe.LocalEndpoint}/";
        }

        listener.Prefixes.Add(Address);
        listener.Start();
        serving = Task.Run(Serve);
    }

    public string Address { get; }

    /// <summary>What happened while the action ran.</summary>
    public IReadOnlyDictionary<string, List<string>> Record(Action run)
    {
        scenarios = [];
        run();
        return scenarios;
    }

    public void Dispose()
    {
        listener.Close();
        serving.Wait();
    }

    private static (int Status, string Body) Answer(HttpListenerRequest request, string body) =>
        request.Headers["x-amz-target"] is { } target
            ? (200, JsonAnswer(target.Split('.')[1], body))
            : XmlAnswer(request.HttpMethod, request.Url);

    private static string JsonAnswer(string operation, string body) => operation switch
    {
        "ReceiveMessage" when body.Contains("/full") => OneMessage,
        "Scan" when body.Contains("first") => FirstPage,
        "DescribeTable" => Table,
        "GetItem" when body.Contains("Visit") => Visit,
        _ => "{}",
    };

    private static (int Status, string Body) XmlAnswer(string method, Uri url) => url.Query switch
    {
        "?replication" => (404, "<Error><Code>ReplicationConfigurationNotFoundError</Code></Error>"),
        "?tagging" when method == "GET" => (404, "<Error><Code>NoSuchTagSet</Code></Error>"),
        _ when url.AbsolutePath.StartsWith("/dates", StringComparison.Ordinal) && method != "HEAD" => (200, Dates),
        _ when url.AbsolutePath.StartsWith("/full", StringComparison.Ordinal) => (200, OneObject),
        _ => (200, method == "HEAD" ? "" : "<Result></Result>"),
    };

    private static string Describe(HttpListenerRequest request, string body)
    {
        var headers = Headers
            .Where(name => request.Headers[name] is not null)
            .Select(name => $"{name}={Uri.UnescapeDataString(request.Headers[name])}");
        return $"{request.HttpMethod} {request.RawUrl} {string.Join(' ', headers)} {Canonical(body)}";
    }

    /// <summary>The two versions order members differently, and frame an upload differently.</summary>
    private static string Canonical(string body) => body switch
    {
        ['{', ..] when body.Contains("Visit") => "(the mapper's own request, which each version words in its way)",
        ['{', ..] => Sorted(JsonNode.Parse(body)),
        ['<', ..] => XElement.Parse(body).ToString(SaveOptions.DisableFormatting),
        _ => body.Contains("Action=") ? string.Join('&', body.Split('&').Order()) : "",
    };

    private static string Sorted(JsonNode node) => node switch
    {
        JsonObject members => $"{{{string.Join(',', members.OrderBy(member => member.Key).Select(SortedMember))}}}",
        JsonArray items => $"[{string.Join(',', items.Select(Sorted))}]",
        _ => $"{node}",
    };

    private static string SortedMember(KeyValuePair<string, JsonNode> member) => $"{member.Key}:{Sorted(member.Value)}";

    private async Task Serve()
    {
        try
        {
            while (true)
            {
                Handle(await listener.GetContextAsync());
            }
        }
        catch (Exception error)
            when (error is HttpListenerException or ObjectDisposedException && !listener.IsListening)
        {
            // Closing the listener ends the wait.
        }
    }

    private void Handle(HttpListenerContext exchange)
    {
        var request = exchange.Request;
        var body = new StreamReader(request.InputStream).ReadToEnd();
        if (request.RawUrl == "/-/scenario")
        {
            scenarios[body] = current = [];
        }
        else
        {
            current.Add(request.RawUrl == "/-/print" ? body : Describe(request, body));
        }

        var (status, answer) = Answer(request, body);
        exchange.Response.StatusCode = status;
        exchange.Response.Headers["Last-Modified"] = ModifiedInHeader;
        exchange.Response.Headers["Expires"] = ModifiedInHeader;
        exchange.Response.Headers["x-amz-abort-date"] = ModifiedInHeader;
        exchange.Response.Headers["x-amz-object-lock-retain-until-date"] = Modified;
        exchange.Response.Close(Encoding.UTF8.GetBytes(answer), willBlock: true);
    }
}
