using CsvHelper;
using MigrationTasks.Engine.Scan.Reading;

namespace MigrationTasks.Engine.Scan.Trails;

/// <summary>Reads query results and event histories exported as a table with a header line.</summary>
internal static class CsvTrail
{
    // A spreadsheet may put a title, or "sep=;", above the header.
    private const int MostLinesAboveHeader = 10;

    private static readonly char[] Separators = [',', ';', '\t'];
    private static readonly string[] TellingColumns =
        ["userAgent", "userIdentity", "arn", "eventSource", "eventName", "eventTime"];

    /// <summary>The separator of the header line; null if the text is no such table.</summary>
    public static char? Separator(string head)
    {
        var lines = head.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        var separators =
            from line in lines.Take(MostLinesAboveHeader + 1).TakeWhile(line => !line.Contains('{'))
            from separator in Separators
            where IsHeader(line.Split(separator))
            select (char?)separator;
        return separators.FirstOrDefault();
    }

    public static void Read(ScanFile file, char separator, Action<TrailEvent> handle)
    {
        var options = new CsvReaderOptions
        {
            Separator = separator,
            HasHeader = false,
            MaxRecordSize = file.Limits.Document,
            TrackLineNumbers = true,
        };
        using var table = CsvReader.Create(file.Content, options);
        List<string> header = [];
        while (!IsHeader(header) && table.Read())
        {
            header = [.. Enumerable.Range(0, table.FieldCount).Select(table.GetString)];
        }

        if (!Has(header, "userAgent"))
        {
            throw new InvalidDataException("it lists calls, but has no userAgent column to tell their SDK by");
        }

        var columns = new Dictionary<string, int>();
        var row = new TrailEvent(Field);
        long? firstShortLine = null;
        while (table.Read())
        {
            if (firstShortLine is null && IsShortRow())
            {
                firstShortLine = table.LineNumber;
            }

            handle(row);
        }

        if (firstShortLine is not null)
        {
            throw new InvalidDataException($"line {firstShortLine} has fewer columns than the header");
        }

        bool IsShortRow() => table.FieldCount < header.Count && !string.IsNullOrWhiteSpace(table.GetString(0));

        string? Field(string name)
        {
            if (!columns.TryGetValue(name, out var column))
            {
                column = header.FindIndex(spelling => TrailEvent.IsSameField(spelling, name));
                columns[name] = column;
            }

            if (column < 0 || column >= table.FieldCount)
            {
                return null;
            }

            return table.GetString(column).Trim() is { Length: > 0 } text ? text : null;
        }
    }

    private static bool Has(IEnumerable<string> header, string column) =>
        header.Any(spelling => TrailEvent.IsSameField(spelling, column));

    // One such name is not enough: a log may mention a user agent too.
    private static bool IsHeader(IReadOnlyList<string> cells) =>
        TellingColumns.Count(column => Has(cells, column)) > 1
        && (Has(cells, "userAgent") || Has(cells, "userIdentity"));
}
