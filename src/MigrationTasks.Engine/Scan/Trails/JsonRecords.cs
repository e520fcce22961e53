using System.Text.Json;
using MigrationTasks.Engine.Scan.Model;

namespace MigrationTasks.Engine.Scan.Trails;

/// <summary>Reads the objects and arrays at one depth of any number of JSON values, holding one in memory at a time.</summary>
internal sealed class JsonRecords(int depth, int largestRecord, Action<JsonElement> handle)
{
    private static readonly JsonReaderOptions Options = new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip, MaxDepth = ScanLimits.Nesting };

    private JsonReaderState state = new(Options);
    private bool isInsideValue;
    private bool isSkipping;
    private long records;
    private string? damage;

    public void Read(Stream utf8)
    {
        var buffer = new byte[Math.Min(64 * 1024, largestRecord)];
        var (length, nextTry) = (0, 0);
        while (utf8.Read(buffer.AsSpan(length)) is > 0 and var read)
        {
            length += read;
            if (length < nextTry)
            {
                continue;
            }

            var consumed = ReadValues(buffer.AsSpan(0, length));
            buffer.AsSpan(consumed..length).CopyTo(buffer);
            length -= consumed;
            if (length == buffer.Length)
            {
                Array.Resize(ref buffer, length < largestRecord
                    ? Math.Min(2 * length, largestRecord)
                    : throw new ScanLimitException($"One of its records is larger than {ScanLimits.Describe(largestRecord)}."));
            }

            // An unfinished record is parsed from its start again, so wait until there is twice as much of it.
            nextTry = Math.Min(2 * length, buffer.Length);
        }

        var rest = buffer.AsSpan(ReadValues(buffer.AsSpan(0, length))..length);
        if (damage is not null || isInsideValue || !rest.Trim(" \t\r\n"u8).IsEmpty)
        {
            throw new InvalidDataException(damage ?? "the JSON ends in the middle of a value");
        }
    }

    /// <summary>Reads as far as the data is complete, and says how many bytes that was.</summary>
    private int ReadValues(ReadOnlySpan<byte> data)
    {
        var consumed = 0;
        while (true)
        {
            if (isSkipping)
            {
                var next = data[consumed..].IndexOf("\n{"u8);
                if (next < 0)
                {
                    // The last byte may be the line end that is looked for.
                    return Math.Max(consumed, data.Length - 1);
                }

                (consumed, isSkipping, state) = (consumed + next + 1, false, new(Options));
            }

            var (length, isComplete) = ReadValue(data[consumed..]);
            consumed += length;
            if (!isComplete && !isSkipping)
            {
                return consumed;
            }
        }
    }

    /// <summary>A reader takes one value only, and files are often joined or hold a value per line. So damage costs only that line.</summary>
    private (int Length, bool IsComplete) ReadValue(ReadOnlySpan<byte> data)
    {
        var reader = new Utf8JsonReader(data, isFinalBlock: false, state);
        var before = reader;
        try
        {
            for (; reader.Read() && TryHandleRecord(ref reader); before = reader)
            {
                isInsideValue = reader.CurrentDepth > 0 || IsStart(reader.TokenType);
                if (!isInsideValue)
                {
                    state = new(Options);
                    return ((int)reader.BytesConsumed, true);
                }
            }

            state = before.CurrentState;
            return ((int)before.BytesConsumed, false);
        }
        catch (JsonException)
        {
            damage ??= $"record {records + 1} is not valid JSON";
            isSkipping = true;
            return (data.Length - data[(int)before.BytesConsumed..].TrimStart(" \t\r\n"u8).Length, false);
        }
    }

    private static bool IsStart(JsonTokenType token) => token is JsonTokenType.StartObject or JsonTokenType.StartArray;

    /// <summary>False where a record starts but its end is still to come.</summary>
    private bool TryHandleRecord(ref Utf8JsonReader reader)
    {
        if (reader.CurrentDepth != depth || !IsStart(reader.TokenType))
        {
            return true;
        }

        if (!JsonDocument.TryParseValue(ref reader, out var record))
        {
            return false;
        }

        using (record)
        {
            handle(record.RootElement);
            records++;
            return true;
        }
    }
}
