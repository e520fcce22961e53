using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using MigrationTasks.Engine.Scan.Reading;

namespace MigrationTasks.Engine.Scan.Trails;

/// <summary>Reads trail files, and events or query results exported as JSON.</summary>
internal static partial class JsonTrail
{
    // A trail file, or the result of a query, which has its statistics first.
    private const string TrailOrQuery = """^\{[^{\[]*"(Records|QueryStatus|QueryResultRows)"\s*:""";
    private const string LookUp = """^\{\s*"Events"\s*:\s*\[\s*\{\s*"(EventId|CloudTrailEvent)\b""";

    public static bool Starts(string head) => Wrapper().IsMatch(head) || StartsWithEvent(head);

    public static void Read(ScanFile file, string head, Encoding encoding, Action<TrailEvent> handle)
    {
        if (file.Content.Head.StartsWith(encoding.Preamble))
        {
            file.Content.ReadExactly(new byte[encoding.Preamble.Length]);
        }

        // Also from UTF-8, so that a byte of some code page costs one letter and not the file.
        using var utf8 = Encoding.CreateTranscodingStream(file.Content, encoding, Encoding.UTF8);
        var records = new JsonRecords(RecordDepth(head), file.Limits.Document, record => ReadRecord(record, handle));
        records.Read(utf8);
    }

    private static bool StartsWithEvent(string head) =>
        head is ['{' or '[', ..]
        && Mentions(head, "userAgent")
        && (Mentions(head, "eventSource") || Mentions(head, "userIdentity"))
        && JsonStart().IsMatch(head);

    private static bool Mentions(string head, string field) =>
        head.Contains($"\"{field}\"", StringComparison.OrdinalIgnoreCase);

    /// <summary>Records stand in a wrapper's array, in a bare array, or on their own.</summary>
    private static int RecordDepth(string head)
    {
        if (Wrapper().IsMatch(head))
        {
            return 2;
        }

        return head[0] == '[' ? 1 : 0;
    }

    private static void ReadRecord(JsonElement record, Action<TrailEvent> handle)
    {
        if (Member(record, "CloudTrailEvent") is { ValueKind: JsonValueKind.String } lookedUp)
        {
            using var inner = JsonDocument.Parse(lookedUp.GetString()!);
            handle(new(name => Field(inner.RootElement, name)));
            return;
        }

        // An event bus wraps the event in "detail".
        var fields = Member(record, "detail") is { ValueKind: JsonValueKind.Object } detail ? detail : record;
        handle(new(name => Field(fields, name)));
    }

    private static JsonElement? Member(JsonElement record, string name) =>
        record.ValueKind == JsonValueKind.Object && record.TryGetProperty(name, out var member) ? member : null;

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
            field = record.EnumerateObject().FirstOrDefault(other => TrailEvent.IsSameField(other.Name, name)).Value;
        }

        return field.ToString() is { Length: > 0 } text ? text : null;
    }

    [GeneratedRegex($"{TrailOrQuery}|{LookUp}")]
    private static partial Regex Wrapper();

    [GeneratedRegex("""^[\s\[]*\{\s*" """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex JsonStart();
}
