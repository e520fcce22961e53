using System.Buffers;
using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace MigrationTasks.Engine.Files;

/// <summary>Chooses the encoding that the compiler or MSBuild would read a file in.</summary>
internal static partial class EncodingDetector
{
    private const int WesternCodePage = 1252;
    private const int LongestXmlDeclaration = 200;

    // UTF-32 comes first: its little-endian mark starts with that of UTF-16.
    private static readonly Encoding[] Marked =
    [
        Encoding.UTF32,
        new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        Encoding.UTF8,
        Encoding.Unicode,
        Encoding.BigEndianUnicode,
    ];

    static EncodingDetector() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static (Encoding Encoding, int MarkLength) Detect(byte[] bytes, Encoding? declared)
    {
        var marked = Marked.FirstOrDefault(encoding => bytes.AsSpan().StartsWith(encoding.Preamble));
        if (marked is not null)
        {
            return (marked, marked.Preamble.Length);
        }

        return (declared ?? OfXml(bytes) ?? Undeclared(bytes), 0);
    }

    private static Encoding? OfXml(byte[] bytes) => bytes switch
    {
        [(byte)'<', 0, ..] => Encoding.Unicode,
        [0, (byte)'<', ..] => Encoding.BigEndianUnicode,
        [(byte)'<', (byte)'?', ..] => OfXmlDeclaration(bytes),
        _ => null,
    };

    private static Encoding? OfXmlDeclaration(byte[] bytes)
    {
        var start = Encoding.Latin1.GetString(bytes, 0, Math.Min(bytes.Length, LongestXmlDeclaration));
        var declaration = XmlDeclaration().Match(start);
        if (!declaration.Success)
        {
            return null;
        }

        try
        {
            var named = Encoding.GetEncoding(declaration.Groups[1].Value);

            // A declaration that could be read a byte at a time is not in UTF-16, whatever it says.
            return named.GetByteCount("<") == 1 ? named : null;
        }
        catch (Exception exception) when (exception is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    private static Encoding Undeclared(byte[] bytes)
    {
        if (Utf8.IsValid(bytes))
        {
            return Encoding.UTF8;
        }

        if (CodePagesEncodingProvider.Instance.GetEncoding(0) is { } systemCodePage)
        {
            return systemCodePage;
        }

        // Only Windows has a system code page. Elsewhere, a file with no trace of UTF-8 was most likely saved there.
        return HasUtf8Sequence(bytes) ? Encoding.UTF8 : Encoding.GetEncoding(WesternCodePage);
    }

    private static bool HasUtf8Sequence(byte[] bytes) =>
        Enumerable.Range(0, bytes.Length).Any(index => StartsWithUtf8Sequence(bytes.AsSpan(index)));

    private static bool StartsWithUtf8Sequence(ReadOnlySpan<byte> bytes) =>
        !Ascii.IsValid(bytes[0]) && Rune.DecodeFromUtf8(bytes, out _, out _) == OperationStatus.Done;

    [GeneratedRegex("""^<\?xml[^>]*\sencoding\s*=\s*["']([^"']+)["']""")]
    private static partial Regex XmlDeclaration();
}
