namespace MigrationTasks.Engine.Write;

/// <summary>Every way in which a transaction changes the disk. Tests derive from it to make each one fail.</summary>
internal class Disk
{
    /// <summary>
    /// Writes in place, which keeps the file's mode, owner and hard links where a rename would not.
    /// The file is cut to length last, so that an interrupted write leaves only old and new bytes.
    /// </summary>
    public virtual void Overwrite(FileStream file, byte[] content)
    {
        file.Position = 0;
        file.Write(content);
        file.SetLength(content.Length);
        Durability.Flush(file);
    }

    public virtual void Move(string from, string to) => File.Move(from, to, overwrite: true);

    public virtual void Delete(string path) => File.Delete(path);

    /// <summary>Gives another program time to let go of a file.</summary>
    public virtual void Wait() => Thread.Sleep(TimeSpan.FromMilliseconds(100));

    /// <summary>Unbuffered, so that a full disk shows at the write and not when the file is closed.</summary>
    public static FileStream OpenExclusive(string path, FileMode mode) =>
        new(path, mode, FileAccess.ReadWrite, FileShare.None, bufferSize: 0);
}
