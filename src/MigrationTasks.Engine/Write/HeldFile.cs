using MigrationTasks.Engine.Files;

namespace MigrationTasks.Engine.Write;

/// <summary>A file that is compared and replaced under one lock, so that no other run gets in between.</summary>
internal sealed class HeldFile : IDisposable
{
    /// <summary>Editors and virus scanners hold a file for a moment, above all one that has just changed.</summary>
    private const int MaxWaits = 20;

    private readonly string path;
    private readonly Disk disk;
    private FileStream? stream;

    public HeldFile(string path, Disk disk)
    {
        this.path = path;
        this.disk = disk;
        stream = File.Exists(path) ? OpenPatiently() : null;
    }

    /// <summary>Null if the file does not exist.</summary>
    public byte[]? Read()
    {
        if (stream is null)
        {
            return null;
        }

        var content = new byte[stream.Length];
        stream.Position = 0;
        stream.ReadExactly(content);
        return content;
    }

    /// <summary>Null deletes the file.</summary>
    public void Replace(byte[]? content)
    {
        if (content is null)
        {
            Dispose();
            disk.Delete(path);
            return;
        }

        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        stream ??= Disk.OpenExclusive(path, FileMode.CreateNew);
        disk.Overwrite(stream, content);
    }

    public void Dispose() => stream?.Dispose();

    private FileStream OpenPatiently()
    {
        for (var waits = 0; ; waits++)
        {
            try
            {
                return Disk.OpenExclusive(path, FileMode.Open);
            }
            catch (IOException exception) when (FileError.IsInUse(exception) && waits < MaxWaits)
            {
                disk.Wait();
            }
        }
    }
}
