using System.Runtime.ExceptionServices;

namespace MigrationTasks.Engine.Scan.Reading;

/// <summary>Reads another stream once, lets its start be looked at beforehand, and reports how much it takes.</summary>
internal sealed class ForwardStream(Stream source, Action<int> count) : Stream
{
    private const int HeadSize = 16 * 1024;

    private ReadOnlyMemory<byte>? unreadHead;
    private ExceptionDispatchInfo? faultAfterHead;

    /// <summary>The first bytes. Look before reading.</summary>
    public ReadOnlySpan<byte> Head => (unreadHead ??= ReadHead()).Span;

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override int Read(Span<byte> buffer)
    {
        if (unreadHead is { IsEmpty: false } head)
        {
            var length = Math.Min(head.Length, buffer.Length);
            head.Span[..length].CopyTo(buffer);
            unreadHead = head[length..];
            return length;
        }

        faultAfterHead?.Throw();
        var read = source.Read(buffer);
        count(read);
        return read;
    }

    public override void Flush()
    {
    }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    private ReadOnlyMemory<byte> ReadHead()
    {
        var head = new byte[HeadSize];
        var length = 0;
        try
        {
            int read;
            while (length < head.Length && (read = Read(head.AsSpan(length))) > 0)
            {
                length += read;
            }
        }
        catch (InvalidDataException exception) when (length > 0)
        {
            // What precedes the damage is still evidence.
            faultAfterHead = ExceptionDispatchInfo.Capture(exception);
        }

        return head.AsMemory(0, length);
    }
}
