using System.Text;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Files;

/// <summary>A source or build file, edited by splicing into its bytes so that it is never encoded anew.</summary>
internal sealed class TextFile
{
    public const int MaxMegabytes = 64;

    private readonly int markLength;

    private TextFile(string path, byte[] bytes, Encoding? declared)
    {
        Path = path;
        Bytes = bytes;
        (Encoding, markLength) = EncodingDetector.Detect(bytes, declared);
        Text = LosslessDecoder.Decode(bytes.AsSpan(markLength), Encoding);
    }

    public string Path { get; }

    public byte[] Bytes { get; }

    public Encoding Encoding { get; }

    /// <summary>Without the byte order mark. Line ends are as in the file.</summary>
    public string Text { get; }

    /// <param name="path">The file.</param>
    /// <param name="declared">
    /// The project's <c>CodePage</c>. A byte order mark overrides it, as in the compiler.
    /// </param>
    public static TextFile Read(string path, Encoding? declared = null) => new(path, ReadBytes(path), declared);

    public static TextFile From(string path, byte[] bytes, Encoding? declared = null) => new(path, bytes, declared);

    /// <summary>
    /// The file's bytes with the changes, which must not overlap. Insertions at one place keep their order.
    /// </summary>
    public byte[] With(IEnumerable<TextChange> changes)
    {
        var offsets = LosslessDecoder.Offsets(Bytes, markLength, Encoding);
        using var bytes = new MemoryStream(Bytes.Length);
        var expected = new StringBuilder(Text.Length);
        var position = 0;
        bytes.Write(Bytes, 0, offsets[0]);
        foreach (var change in changes.OrderBy(change => change.Span.Start).ThenBy(change => change.Span.End))
        {
            ArgumentOutOfRangeException.ThrowIfLessThan(change.Span.Start, position);
            bytes.Write(Bytes.AsSpan(offsets[position]..offsets[change.Span.Start]));
            Encode(change.NewText ?? "", offsets, bytes);
            expected.Append(Text.AsSpan(position..change.Span.Start)).Append(change.NewText);
            position = change.Span.End;
        }

        bytes.Write(Bytes.AsSpan(offsets[position]));
        expected.Append(Text.AsSpan(position));

        var result = bytes.ToArray();
        EnsureReadsAs(expected.ToString(), result);
        return result;
    }

    private static byte[] ReadBytes(string path)
    {
        try
        {
            using var stream = File.OpenRead(path);
            if (stream.Length > MaxMegabytes << 20)
            {
                throw new MigrationException(FileCodes.TooLarge.At(path,
                    $"The file is larger than {MaxMegabytes} MB, the most that is read. {FileCodes.TooLarge.Advice}"));
            }

            var bytes = new byte[stream.Length];
            stream.ReadExactly(bytes);
            return bytes;
        }
        catch (Exception exception) when (FileError.Is(exception))
        {
            throw new MigrationException(FileCodes.Unreadable.At(path,
                $"The file cannot be read: {FileError.Cause(exception)} {FileCodes.Unreadable.Advice}"));
        }
    }

    /// <summary>
    /// A character that the file already has keeps the file's bytes for it, so moved text survives even where it is
    /// invalid.
    /// </summary>
    private void Encode(string text, List<int> offsets, Stream target)
    {
        foreach (var rune in text.EnumerateRunes())
        {
            var character = rune.ToString();
            var known = rune.IsAscii ? -1 : Text.IndexOf(character, StringComparison.Ordinal);
            if (known < 0)
            {
                target.Write(Encoding.GetBytes(character));
            }
            else
            {
                target.Write(Bytes.AsSpan(offsets[known]..offsets[known + character.Length]));
            }
        }
    }

    private void EnsureReadsAs(string expected, byte[] result)
    {
        var actual = LosslessDecoder.Decode(result.AsSpan(markLength), Encoding);
        if (actual == expected)
        {
            return;
        }

        var same = expected.AsSpan().CommonPrefixLength(actual);
        var lost = expected.Substring(same, Math.Min(20, expected.Length - same)).Split('\r', '\n')[0];
        throw new MigrationException(FileCodes.CannotEncode.At(Path,
            $"The file is in {Encoding.WebName}, in which '{lost}' cannot be written here. " +
            FileCodes.CannotEncode.Advice));
    }
}
