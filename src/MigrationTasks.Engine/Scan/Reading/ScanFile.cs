using System.Text;
using MigrationTasks.Engine.Scan.Model;

namespace MigrationTasks.Engine.Scan.Reading;

/// <summary>A file on disk or inside an archive. It is opened only if a reader wants it, and can be read once.</summary>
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

    private ScanFile(string path, string name, ScanFile? container, ScanLimits limits, Func<Stream> open, CancellationToken cancellation)
    {
        this.cancellation = cancellation;
        (Path, Name, Container, Limits) = (path, name, container, limits);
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
        return Inner(Path + EntrySeparator + path, path[(path.LastIndexOf('/') + 1)..], open, isNamed: false);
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

    // Logs are still being written while they are scanned.
    private static FileStream OpenShared(string path) => new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);

    private ScanFile Inner(string path, string name, Func<Stream> open, bool isNamed) => depth < Limits.Depth
        ? new(path, name, this, Limits, open, cancellation) { IsNamed = isNamed }
        : throw new ScanLimitException($"It lies inside {Limits.Depth} other archives, the most that the scan opens.");

    public static MemoryStream Buffer(Stream stream, int limit)
    {
        var memory = new MemoryStream();
        Span<byte> chunk = stackalloc byte[16 * 1024];
        while (stream.Read(chunk) is > 0 and var read)
        {
            if (memory.Length + read > limit)
            {
                throw new ScanLimitException($"It is larger than {ScanLimits.Describe(limit)}, the most that the scan holds in memory.");
            }

            memory.Write(chunk[..read]);
        }

        memory.Position = 0;
        return memory;
    }

    private void AfterRead(int bytes)
    {
        cancellation.ThrowIfCancellationRequested();
        if (IsOnDisk)
        {
            return;
        }

        var outermost = Outermost;
        outermost.expanded += bytes;
        if (outermost.expanded > Limits.Expansion && outermost.expanded > Limits.Expansion + (Limits.ExpansionRatio * outermost.source.Value.Length))
        {
            throw new ScanLimitException(
                $"It unpacks to more than {ScanLimits.Describe(Limits.Expansion)} plus {Limits.ExpansionRatio} times its size.", outermost.Path);
        }
    }
}
