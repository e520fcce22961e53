using System.Buffers.Binary;
using System.Diagnostics.CodeAnalysis;
using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;

namespace MigrationTasks.Engine.Report;

/// <summary>Git's binary form: both sides whole, compressed and in base 85, under the ids of their blobs.</summary>
internal static class BinaryPatch
{
    private const string Digits = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%&()*+-;<=>?@^_`{|}~";
    private const string LineLengths = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

    public static string Of(byte[]? before, byte[] after) =>
        $"index {BlobId(before)}..{BlobId(after)}\nGIT binary patch\n{Literal(after)}{(before is [_, ..] ? Literal(before) : "")}";

    [SuppressMessage("Security", "CA5350", Justification = "Git names its blobs by SHA-1.")]
    private static string BlobId(byte[]? content) => Convert.ToHexString(content is null
        ? new byte[SHA1.HashSizeInBytes]
        : SHA1.HashData([.. Encoding.ASCII.GetBytes($"blob {content.Length}\0"), .. content])).ToLowerInvariant();

    private static string Literal(byte[] content)
    {
        using var compressed = new MemoryStream();
        using (var zlib = new ZLibStream(compressed, CompressionLevel.Optimal))
        {
            zlib.Write(content);
        }

        var lines = compressed.ToArray().Chunk(LineLengths.Length)
            .Select(line => $"{LineLengths[line.Length - 1]}{string.Concat(line.Chunk(4).Select(Base85))}\n");
        return $"literal {content.Length}\n{string.Concat(lines)}\n";
    }

    private static string Base85(byte[] group)
    {
        var value = BinaryPrimitives.ReadUInt32BigEndian([.. group, 0, 0, 0]);
        var digits = new char[5];
        for (var index = digits.Length - 1; index >= 0; index--, value /= 85)
        {
            digits[index] = Digits[(int)(value % 85)];
        }

        return new string(digits);
    }
}
