namespace MigrationTasks.Engine.Write;

/// <summary>A file that is compared and replaced under one lock, so that no other run gets in between.</summary>
internal sealed class HeldFile(string path, Disk disk) : IDisposable
{
    private FileStream? stream;

    /// <summary>As it was when opened; null if the file did not exist.</summary>
    public byte[]? Content { get; private set; }

    public static HeldFile Open(string path, Disk disk)
    {
        var file = new HeldFile(path, disk);
        try
        {
            file.Load();
            return file;
        }
        catch
        {
            file.Dispose();
            throw;
        }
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

    private void Load()
    {
        if (File.Exists(path))
        {
            stream = Disk.OpenExclusive(path, FileMode.Open);
            Content = new byte[stream.Length];
            stream.ReadExactly(Content);
        }
    }
}
