namespace MigrationTasks.Engine.Scan.Results;

internal static class TextTable
{
    /// <summary>Indented lines with aligned columns. A first cell that repeats the one above is left blank.</summary>
    public static IEnumerable<string> Lines(IReadOnlyList<string[]> rows)
    {
        var cells = rows.Select(row => Array.ConvertAll(row, Printable)).ToList();
        for (var index = 1; index < rows.Count; index++)
        {
            if (rows[index][0] == rows[index - 1][0])
            {
                cells[index][0] = "";
            }
        }

        var widths = cells[0].Select((_, column) => cells.Max(row => row[column].Length)).ToList();
        return cells.Select(row => Aligned(row, widths));
    }

    /// <summary>Names come from the scanned files, and must not steer the terminal or start a line.</summary>
    public static string Printable(string text) =>
        string.Concat(text.Select(character => char.IsControl(character) ? '?' : character));

    private static string Aligned(string[] row, List<int> widths) =>
        string.Concat(row.Select((cell, column) => "  " + cell.PadRight(widths[column]))).TrimEnd();
}
