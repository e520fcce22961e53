using System.Buffers.Binary;
using System.Diagnostics.CodeAnalysis;
using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;

namespace MigrationTasks.Engine.Report;

/// <summary>Git's binary form: both sides whole, compressed and in base 85, under the ids of their blobs.</summary>
internal static class BinaryPatch
{
    private const string Letters = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
    private const string Digits = "0123456789" + Letters + "!#$%&()*+-;<=>?@^_`{|}~";

    public static string Of(byte[]? before, byte[] after)
    {
        var reverse = before is { Length: > 0 } ? Literal(before) : "";
        return $"index {BlobId(before)}..{BlobId(after)}\nGIT binary patch\n{Literal(after)}{reverse}";
    }

    [SuppressMessage("Security", "CA5350", Justification = "Git names its blobs by SHA-1.")]
    private static string BlobId(byte[]? content)
    {
        if (content is null)
        {
            return new string('0', 2 * SHA1.HashSizeInBytes);
        }

        var header = Encoding.ASCII.GetBytes($"blob {content.Length}\0");
        return Convert.ToHexString(SHA1.HashData([.. header, .. content])).ToLowerInvariant();
    }

    private static string Literal(byte[] content)
    {
        using var compressed = new MemoryStream();
        using (var zlib = new ZLibStream(compressed, CompressionLevel.Optimal))
        {
            zlib.Write(content);
        }

        var lines = compressed.ToArray().Chunk(Letters.Length).Select(Line);
        return $"literal {content.Length}\n{string.Concat(lines)}\n";
    }

    /// <summary>The first letter says how many bytes the line holds.</summary>
    private static string Line(byte[] bytes) =>
        $"{Letters[bytes.Length - 1]}{string.Concat(bytes.Chunk(4).Select(Base85))}\n";

    private static string Base85(byte[] group)
    {
        var value = BinaryPrimitives.ReadUInt32BigEndian([.. group, 0, 0, 0]);
        var digits = new char[5];
        for (var index = digits.Length - 1; index >= 0; index--)
        {
            digits[index] = Digits[(int)(value % 85)];
            value /= 85;
        }

        return new string(digits);
    }
}
