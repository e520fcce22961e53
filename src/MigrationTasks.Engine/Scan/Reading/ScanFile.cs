using System.Text;
using MigrationTasks.Engine.Scan.Model;

namespace MigrationTasks.Engine.Scan.Reading;

/// <summary>A file on disk or in an archive. It is opened only if a reader wants it, and can be read once.</summary>
internal sealed class ScanFile : IDisposable
{
    /// <summary>Stands between an archive and an entry's name, as in Java's URLs.</summary>
    private const string EntrySeparator = "!/";

    private readonly Lazy<Stream> source;
    private readonly int depth;
    private readonly CancellationToken cancellation;
    private ForwardStream? content;
    private long expanded;

    public ScanFile(string path, ScanLimits limits, CancellationToken cancellation = default)
        : this(path, System.IO.Path.GetFileName(path), null, limits, () => OpenShared(path), cancellation)
    {
    }

    private ScanFile(
        string path,
        string name,
        ScanFile? container,
        ScanLimits limits,
        Func<Stream> open,
        CancellationToken cancellation)
    {
        Path = path;
        Name = name;
        Container = container;
        Limits = limits;
        this.cancellation = cancellation;
        source = new(open);
        depth = container is null ? 0 : container.depth + 1;
    }

    public string Path { get; }

    /// <summary>The last part of the path; for the content of a gzip file, without that ending.</summary>
    public string Name { get; }

    public ScanFile? Container { get; }

    public ScanLimits Limits { get; }

    /// <summary>Whether the user named this very file, which is then read whatever it is called.</summary>
    public bool IsNamed { get; init; }

    /// <summary>Whether the walk found it, so that its neighbours can be read too.</summary>
    public bool IsOnDisk => Container is null;

    public string Extension => System.IO.Path.GetExtension(Name).ToLowerInvariant();

    public string SlashedPath => Path.Replace('\\', '/');

    public ForwardStream Content => content ??= new(source.Value, AfterRead);

    private ScanFile Outermost => Container?.Outermost ?? this;

    public bool NameIs(string name) => Name.Equals(name, StringComparison.OrdinalIgnoreCase);

    public bool NameEndsWith(string ending) => Name.EndsWith(ending, StringComparison.OrdinalIgnoreCase);

    public ScanFile Entry(string entryName, Func<Stream> open)
    {
        var path = entryName.Replace('\\', '/');
        var name = path[(path.LastIndexOf('/') + 1)..];
        return Inner(Path + EntrySeparator + path, name, open, isNamed: false);
    }

    public ScanFile Decompressed(string name, Func<Stream> open) => Inner(Path, name, open, IsNamed);

    /// <summary>The whole content, for formats that are read from their end or by offsets.</summary>
    public Stream Seekable()
    {
        var stream = IsOnDisk ? source.Value : Buffer(Content, Limits.Buffered);
        stream.Position = 0;
        return stream;
    }

    public string ReadText() => new StreamReader(Buffer(Content, Limits.Document), Encoding.UTF8).ReadToEnd();

    public void Dispose()
    {
        content?.Dispose();
        if (source.IsValueCreated)
        {
            source.Value.Dispose();
        }
    }

    public static MemoryStream Buffer(Stream stream, int limit)
    {
        var memory = new MemoryStream();
        Span<byte> chunk = stackalloc byte[16 * 1024];
        int read;
        while ((read = stream.Read(chunk)) > 0)
        {
            if (memory.Length + read > limit)
            {
                var size = ScanLimits.Describe(limit);
                throw new ScanLimitException($"It is larger than {size}, the most that the scan holds in memory.");
            }

            memory.Write(chunk[..read]);
        }

        memory.Position = 0;
        return memory;
    }

    // Logs are still being written while they are scanned.
    private static FileStream OpenShared(string path) =>
        new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);

    private ScanFile Inner(string path, string name, Func<Stream> open, bool isNamed)
    {
        if (depth >= Limits.Depth)
        {
            var message = $"It lies inside {Limits.Depth} other archives, the most that the scan opens.";
            throw new ScanLimitException(message);
        }

        return new(path, name, this, Limits, open, cancellation) { IsNamed = isNamed };
    }

    private void AfterRead(int bytes)
    {
        cancellation.ThrowIfCancellationRequested();
        if (!IsOnDisk)
        {
            Outermost.CountExpansion(bytes);
        }
    }

    private void CountExpansion(int bytes)
    {
        expanded += bytes;
        var excess = expanded - Limits.Expansion;
        if (excess > 0 && excess > Limits.ExpansionRatio * source.Value.Length)
        {
            var limit = $"{ScanLimits.Describe(Limits.Expansion)} plus {Limits.ExpansionRatio} times its size";
            throw new ScanLimitException($"It unpacks to more than {limit}.", Path);
        }
    }
}
