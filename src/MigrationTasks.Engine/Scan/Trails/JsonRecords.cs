using System.Text.Json;
using MigrationTasks.Engine.Scan.Model;

namespace MigrationTasks.Engine.Scan.Trails;

/// <summary>
/// Reads the objects and arrays at one depth of any number of JSON values, holding one in memory at a time.
/// </summary>
internal sealed class JsonRecords(int depth, int largestRecord, Action<JsonElement> handle)
{
    private static readonly JsonReaderOptions Options = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
        MaxDepth = ScanLimits.Nesting,
    };

    private JsonReaderState state = new(Options);
    private bool isInsideValue;
    private bool isSkipping;
    private long records;
    private string? damage;

    private static ReadOnlySpan<byte> Whitespace => " \t\r\n"u8;

    public void Read(Stream utf8)
    {
        var buffer = new byte[Math.Min(64 * 1024, largestRecord)];
        var length = 0;
        var nextTry = 0;
        int read;
        while ((read = utf8.Read(buffer.AsSpan(length))) > 0)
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
                Array.Resize(ref buffer, LargerSize(length));
            }

            // An unfinished record is parsed from its start again, so wait until there is twice as much of it.
            nextTry = Math.Min(2 * length, buffer.Length);
        }

        var end = ReadValues(buffer.AsSpan(0, length));
        var rest = buffer.AsSpan(end..length).Trim(Whitespace);
        if (damage is not null || isInsideValue || !rest.IsEmpty)
        {
            throw new InvalidDataException(damage ?? "the JSON ends in the middle of a value");
        }
    }

    private int LargerSize(int size)
    {
        if (size >= largestRecord)
        {
            throw new ScanLimitException($"One of its records is larger than {ScanLimits.Describe(largestRecord)}.");
        }

        return Math.Min(2 * size, largestRecord);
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

                consumed += next + 1;
                isSkipping = false;
                state = new(Options);
            }

            var (length, isComplete) = ReadValue(data[consumed..]);
            consumed += length;
            if (!isComplete && !isSkipping)
            {
                return consumed;
            }
        }
    }

    /// <summary>
    /// A reader takes one value only, and files are often joined or hold a value per line. So damage costs only
    /// that line.
    /// </summary>
    private (int Length, bool IsComplete) ReadValue(ReadOnlySpan<byte> data)
    {
        var reader = new Utf8JsonReader(data, isFinalBlock: false, state);
        var before = reader;
        try
        {
            while (reader.Read() && TryHandleRecord(ref reader))
            {
                isInsideValue = reader.CurrentDepth > 0 || IsStart(reader.TokenType);
                if (!isInsideValue)
                {
                    state = new(Options);
                    return ((int)reader.BytesConsumed, true);
                }

                before = reader;
            }

            state = before.CurrentState;
            return ((int)before.BytesConsumed, false);
        }
        catch (JsonException)
        {
            damage ??= $"record {records + 1} is not valid JSON";
            isSkipping = true;
            var damaged = data[(int)before.BytesConsumed..].TrimStart(Whitespace);
            return (data.Length - damaged.Length, false);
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
