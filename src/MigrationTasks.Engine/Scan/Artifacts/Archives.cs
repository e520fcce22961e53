using System.Formats.Tar;
using System.IO.Compression;
using MigrationTasks.Engine.Scan.Reading;

namespace MigrationTasks.Engine.Scan.Artifacts;

/// <summary>Hands the content of zip, gzip and tar files back to the scan. Nothing is written to disk.</summary>
internal sealed class Archives(Action<ScanFile> scan) : IEvidenceReader
{
    private const int TarMagicOffset = 257;

    private static readonly string[] ZipExtensions = [".zip", ".nupkg", ".jar", ".war", ".ear", ".aar", ".hpi", ".jpi"];
    private static readonly string[] UnsupportedExtensions = [".7z", ".bz2", ".lz4", ".xz", ".zst"];

    private static ReadOnlySpan<byte> ZipMagic => "PK\x03\x04"u8;

    public bool TryRead(ScanFile file)
    {
        if (UnsupportedExtensions.Contains(file.Extension))
        {
            throw new NotSupportedException($"the scan cannot unpack {file.Extension} files");
        }

        Action<ScanFile>? read = file.Extension switch
        {
            ".gz" or ".tgz" => ReadGzip,
            ".tar" => ReadTar,
            var extension when ZipExtensions.Contains(extension) => ReadZip,
            _ when file.NeedsSniffing() => ReaderByContent(file.Content.Head),
            _ => null,
        };
        read?.Invoke(file);
        return read is not null;
    }

    private static bool IsGzip(ReadOnlySpan<byte> head) => head is [0x1F, 0x8B, ..];

    private static bool IsTar(ReadOnlySpan<byte> head) =>
        head.Length > TarMagicOffset && head[TarMagicOffset..].StartsWith("ustar"u8);

    /// <summary>An executable jar starts with a launch script, which the offsets inside it may not count.</summary>
    private static ZipArchive OpenZip(ScanFile file)
    {
        var scriptLength = file.Content.Head.StartsWith("#!"u8) ? file.Content.Head.IndexOf(ZipMagic) : 0;
        var stream = file.Seekable();
        try
        {
            var zip = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);

            // Wrong offsets show only once the entries are listed.
            _ = zip.Entries;
            return zip;
        }
        catch (InvalidDataException) when (scriptLength > 0)
        {
            stream.Position = scriptLength;
            return new(ScanFile.Buffer(stream, file.Limits.Buffered), ZipArchiveMode.Read);
        }
    }

    private Action<ScanFile>? ReaderByContent(ReadOnlySpan<byte> head) => head switch
    {
        _ when IsGzip(head) => ReadGzip,
        _ when head.StartsWith(ZipMagic) => ReadZip,
        _ when IsTar(head) => ReadTar,
        _ => null,
    };

    private void ReadZip(ScanFile file)
    {
        using var zip = OpenZip(file);
        foreach (var entry in zip.Entries.Where(entry => entry.Length > 0))
        {
            scan(file.Entry(entry.FullName, entry.Open));
        }
    }

    private void ReadTar(ScanFile file)
    {
        using var tar = new TarReader(file.Content, leaveOpen: true);
        while (tar.GetNextEntry() is { } entry)
        {
            if (entry.DataStream is { } data)
            {
                // The reader skips what is left of an entry only while that entry's stream is open.
                scan(file.Entry(entry.Name, () => new ForwardStream(data, _ => { })));
            }
        }
    }

    private void ReadGzip(ScanFile file)
    {
        var name = file.Extension switch
        {
            ".gz" => Path.GetFileNameWithoutExtension(file.Name),
            ".tgz" => Path.ChangeExtension(file.Name, ".tar"),
            _ => file.Name,
        };

        // Browsers unpack a trail as they download it, and keep its name.
        var isUnpacked = file.Content.Head is [(byte)'{', ..];
        Stream Open() => isUnpacked ? file.Content : new GZipStream(file.Content, CompressionMode.Decompress);
        scan(file.Decompressed(name, Open));
    }
}
