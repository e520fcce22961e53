namespace MigrationTasks.Engine.Scan.Results;

internal static class TextTable
{
    /// <summary>Indented lines with aligned columns. A first cell that repeats the one above it is left blank.</summary>
    public static IEnumerable<string> Lines(IReadOnlyList<string[]> rows)
    {
        var cells = rows.Select((row, index) => row.Select((cell, column) => column == 0 && index > 0 && rows[index - 1][0] == cell ? "" : Printable(cell)).ToList()).ToList();
        var widths = cells[0].Select((_, column) => cells.Max(row => row[column].Length)).ToList();
        return cells.Select(row => string.Concat(row.Select((cell, column) => "  " + cell.PadRight(widths[column]))).TrimEnd());
    }

    /// <summary>Names come from the scanned files, and must not be able to steer the terminal or start a line of their own.</summary>
    public static string Printable(string text) => string.Concat(text.Select(character => char.IsControl(character) ? '?' : character));
}
