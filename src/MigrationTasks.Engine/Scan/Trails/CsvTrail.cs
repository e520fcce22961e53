using CsvHelper;
using MigrationTasks.Engine.Scan.Reading;

namespace MigrationTasks.Engine.Scan.Trails;

/// <summary>Reads query results and event histories exported as a table with a header line.</summary>
internal static class CsvTrail
{
    private static readonly char[] Separators = [',', ';', '\t'];

    /// <summary>The separator by which the first line has a user agent column; null if the text is no such table.</summary>
    public static char? Separator(string head)
    {
        var header = head.Split(['\r', '\n'], 2)[0];
        var separator = Separators.MaxBy(candidate => header.AsSpan().Count(candidate));
        return !header.Contains('{') && header.Split(separator).Any(column => TrailEvent.IsSameField(column, "userAgent")) ? separator : null;
    }

    public static void Read(ScanFile file, char separator, Action<TrailEvent> handle)
    {
        using var table = CsvReader.Create(file.Content, new CsvReaderOptions { Separator = separator, MaxRecordSize = file.Limits.Document, TrackLineNumbers = true });
        List<string> header = [.. table.Headers];
        var columns = new Dictionary<string, int>();
        var row = new TrailEvent(Field);
        long? firstShortLine = null;
        while (table.Read())
        {
            firstShortLine ??= table.FieldCount < header.Count ? table.LineNumber : null;
            handle(row);
        }

        if (firstShortLine is not null)
        {
            throw new InvalidDataException($"line {firstShortLine} has fewer columns than the header");
        }

        string? Field(string name)
        {
            if (!columns.TryGetValue(name, out var column))
            {
                columns[name] = column = header.FindIndex(spelling => TrailEvent.IsSameField(spelling, name));
            }

            return column >= 0 && column < table.FieldCount && table.GetString(column).Trim() is { Length: > 0 } text ? text : null;
        }
    }
}
