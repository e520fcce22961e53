using System.Net;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace MigrationTasks.Tests.Sweep;

internal sealed partial record SentRequest(string Method, string Url, Dictionary<string, string> Headers, string Body)
{
    /// <summary>These tell who sent the request and when, or follow from the body's spelling.</summary>
    private static readonly string[] IncidentalHeaders =
    [
        "amz-sdk-invocation-id", "amz-sdk-request", "authorization", "content-length", "host", "user-agent",
        "x-amz-content-sha256", "x-amz-date",
    ];

    public static SentRequest Read(HttpListenerRequest request)
    {
        using var body = new StreamReader(request.InputStream);
        var headers = request.Headers.AllKeys.ToDictionary(name => name.ToLowerInvariant(), n => request.Headers[n]);
        return new(request.HttpMethod, request.RawUrl, headers, body.ReadToEnd());
    }

    /// <summary>What the request means: the order of its members and the spelling of its text do not count.</summary>
    public Observation Observe()
    {
        var url = Url.Split('?', 2);
        var headers = Headers.ExceptBy(IncidentalHeaders, header => header.Key);
        return new("request", [
            ("method", new(Method)),
            ("path", Text(Uri.UnescapeDataString(url[0]))),
            ("query", Form(url.ElementAtOrDefault(1) ?? "")),
            ("signed", new($"{Headers.ContainsKey("authorization")}")),
            ("header", new("headers", headers.Select(header => (header.Key, Text(header.Value))))),
            ("body", ObserveBody()),
        ]);
    }

    private Observation ObserveBody() => Body switch
    {
        ['{', ..] => Json(JsonNode.Parse(Body)),
        ['<', ..] => new("XML", Elements([XElement.Parse(Body, LoadOptions.PreserveWhitespace)])),
        _ when Body.Contains("Action=", StringComparison.Ordinal) => Form(Body),
        _ => Text(Body),
    };

    private static Observation Text(string text) => Observation.Of(Generated().Replace(text, "(generated)"));

    private static Observation Form(string text)
    {
        var pairs = text.Split('&', StringSplitOptions.RemoveEmptyEntries).Select(pair => pair.Split('=', 2));
        return new("form", pairs.Select(pair => (pair[0], Decoded(pair.ElementAtOrDefault(1) ?? ""))));

        static Observation Decoded(string value) => Text(WebUtility.UrlDecode(value));
    }

    private static Observation Json(JsonNode node) => node switch
    {
        JsonObject members => new(members.Count == 0 ? "{}" : "{...}", members.Select(m => (m.Key, Json(m.Value))))
        {
            Shape = "object",
        },
        JsonArray items => new(items.Count == 0 ? "[]" : "[...]", items.Select((item, i) => ($"{i}", Json(item)))),
        JsonValue value when value.TryGetValue(out string text) => Text(text),
        JsonValue value when value.TryGetValue(out double number) => Observation.Of(number),
        _ => new(node?.ToJsonString() ?? "null"),
    };

    private static Observation Xml(XElement element)
    {
        var attributes = element.Attributes().Where(attribute => !attribute.IsNamespaceDeclaration)
            .Select(attribute => ($"@{attribute.Name.LocalName}", Text(attribute.Value)));
        var text = element.HasElements ? "element" : Text(element.Value).Text;
        var holdsText = !element.HasElements && element.Value != "";
        return new(text, attributes.Concat(Elements(element.Elements()))) { Shape = holdsText ? text : "element" };
    }

    private static IEnumerable<(string, Observation)> Elements(IEnumerable<XElement> elements) => elements
        .GroupBy(element => element.Name.LocalName)
        .SelectMany(same => same.Select((element, i) => (i == 0 ? same.Key : $"{same.Key}[{i}]", Xml(element))));

    /// <summary>An idempotency token, a signature, or a CRC32, MD5 or SHA-256 checksum.</summary>
    [GeneratedRegex(@"[0-9a-f]{8}-[0-9a-f-]{27}|[0-9a-f]{64}|^([\w+/]{6}==|[\w+/]{22}==|[\w+/]{43}=)$")]
    private static partial Regex Generated();
}
