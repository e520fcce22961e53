using System.Text;

namespace MigrationTasks.Engine.Scan.Logs;

/// <summary>Splits a log of any size, line length and encoding into lines, in constant memory.</summary>
internal static class LogLines
{
    private const int LongestPiece = 64 * 1024;
    private const int Overlap = 1024;

    public delegate void Handler(ReadOnlySpan<char> text, long line);

    /// <summary>A very long line comes in pieces that overlap, all with its number.</summary>
    public static void Read(Stream content, Handler handle)
    {
        using var reader = new StreamReader(content, Encoding.UTF8, detectEncodingFromByteOrderMarks: true);
        var buffer = new char[LongestPiece];
        var length = 0;
        var line = 1L;

        // Small reads, because a fault in one loses all that it had read.
        int read;
        while ((read = reader.Read(buffer, length, Math.Min(Overlap, buffer.Length - length))) > 0)
        {
            var searched = length;
            length += DropZeros(buffer.AsSpan(length, read));
            var rest = buffer.AsSpan(0, length);
            int offset;
            while ((offset = rest[searched..].IndexOf('\n')) >= 0)
            {
                var lineEnd = searched + offset;
                handle(rest[..lineEnd], line++);
                rest = rest[(lineEnd + 1)..];
                searched = 0;
            }

            if (rest.Length == buffer.Length)
            {
                handle(rest, line);
                rest = rest[^Overlap..];
            }

            rest.CopyTo(buffer);
            length = rest.Length;
        }

        handle(buffer.AsSpan(0, length), line);
    }

    // ASCII in UTF-16 or UTF-32 is ASCII with zeros between. Dropping them reads those with no byte order mark,
    // and a log that several programs appended to, each in its own encoding. Code pages keep ASCII as it is.
    private static int DropZeros(Span<char> text)
    {
        if (!text.Contains('\0'))
        {
            return text.Length;
        }

        var kept = 0;
        foreach (var character in text)
        {
            if (character != '\0')
            {
                text[kept++] = character;
            }
        }

        return kept;
    }
}
