using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using MigrationTasks.Engine.Scan.Reading;

namespace MigrationTasks.Engine.Scan.Trails;

/// <summary>Reads trail files, and events or query results exported as JSON.</summary>
internal static partial class JsonTrail
{
    public static bool Starts(string head) => Wrapper().IsMatch(head)
        || (head is ['{' or '[', ..] && Mentions(head, "userAgent") && (Mentions(head, "eventSource") || Mentions(head, "userIdentity")) && JsonStart().IsMatch(head));

    public static void Read(ScanFile file, string head, Encoding encoding, Action<TrailEvent> handle)
    {
        var depth = Wrapper().IsMatch(head) ? 2 : head[0] == '[' ? 1 : 0;
        if (file.Content.Head.StartsWith(encoding.Preamble))
        {
            file.Content.ReadExactly(new byte[encoding.Preamble.Length]);
        }

        // Also from UTF-8, so that a byte of some code page costs one letter and not the file.
        using var utf8 = Encoding.CreateTranscodingStream(file.Content, encoding, Encoding.UTF8);
        new JsonRecords(depth, file.Limits.Document, record => ReadRecord(record, handle)).Read(utf8);
    }

    private static bool Mentions(string head, string field) => head.Contains($"\"{field}\"", StringComparison.OrdinalIgnoreCase);

    private static void ReadRecord(JsonElement record, Action<TrailEvent> handle)
    {
        var isObject = record.ValueKind == JsonValueKind.Object;
        if (isObject && record.TryGetProperty("CloudTrailEvent", out var lookedUp) && lookedUp.ValueKind == JsonValueKind.String)
        {
            using var inner = JsonDocument.Parse(lookedUp.GetString()!);
            handle(new(name => Field(inner.RootElement, name)));
        }
        else
        {
            // An event bus wraps the event in "detail".
            var fields = isObject && record.TryGetProperty("detail", out var detail) && detail.ValueKind == JsonValueKind.Object ? detail : record;
            handle(new(name => Field(fields, name)));
        }
    }

    private static string? Field(JsonElement record, string name)
    {
        // A row of a query's result is an array with one object for each column.
        if (record.ValueKind == JsonValueKind.Array)
        {
            return record.EnumerateArray().Select(cell => Field(cell, name)).FirstOrDefault(value => value is not null);
        }

        if (record.ValueKind != JsonValueKind.Object)
        {
            return null;
        }

        if (!record.TryGetProperty(name, out var field))
        {
            field = record.EnumerateObject().FirstOrDefault(property => TrailEvent.IsSameField(property.Name, name)).Value;
        }

        return field.ToString() is { Length: > 0 } text ? text : null;
    }

    // A trail file, the result of a look-up, or that of a query, which has its statistics first.
    [GeneratedRegex("""^\{[^{\[]*"(Records|QueryStatus|QueryResultRows)"\s*:|^\{\s*"Events"\s*:\s*\[\s*\{\s*"(EventId|CloudTrailEvent)\b""")]
    private static partial Regex Wrapper();

    [GeneratedRegex("""^[\s\[]*\{\s*" """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex JsonStart();
}
