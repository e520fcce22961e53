using MigrationTasks.Engine.Files;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Write;

/// <summary>Takes every file of a journal from its old side to its new one, or none of them.</summary>
internal sealed class Transaction(string root, Journal journal, JournalStore store, Disk disk)
{
    private readonly List<JournalEntry> touched = [];

    /// <exception cref="MigrationException">With every file that cannot be written, or has changed.</exception>
    public void Check()
    {
        var obstacles = journal.Files.Select(Obstacle).OfType<Finding>().ToList();
        if (obstacles.Count > 0)
        {
            throw new MigrationException(obstacles);
        }
    }

    public void Run(CancellationToken cancellation)
    {
        Check();
        try
        {
            Guard(store.Folder, () => store.Begin(journal));
            foreach (var entry in journal.Files)
            {
                cancellation.ThrowIfCancellationRequested();
                Guard(PathOf(entry), () => Write(entry));
            }

            Guard(store.Folder, store.Commit);
        }
        catch
        {
            RollBack(touched);
            throw;
        }
    }

    /// <summary>Rolls back a transaction whose process died. Gives a warning for each file edited since.</summary>
    public IReadOnlyList<Finding> Recover() => RollBack(journal.Files);

    private static void Guard(string path, Action write)
    {
        try
        {
            write();
        }
        catch (Exception exception) when (FileError.Is(exception))
        {
            var cause = $"Writing failed: {FileError.Cause(exception)} No file was left changed.";
            throw new MigrationException(WriteCodes.WriteFailed.At(path, $"{cause} {WriteCodes.WriteFailed.Advice}"));
        }
    }

    private Finding? Obstacle(JournalEntry entry)
    {
        var path = PathOf(entry);
        try
        {
            // Asked outright, because an administrator's write would succeed.
            if (new FileInfo(path) is { Exists: true, IsReadOnly: true })
            {
                throw new IOException("It is read-only");
            }

            using var file = new HeldFile(path, disk);
            return entry.IsBefore(file.Read()) ? null : Changed(entry);
        }
        catch (Exception exception) when (FileError.Is(exception))
        {
            var cause = $"The file cannot be written: {FileError.Cause(exception)} No file was changed.";
            return WriteCodes.NotWritable.At(path, $"{cause} {WriteCodes.NotWritable.Advice}");
        }
    }

    private void Write(JournalEntry entry)
    {
        using var file = new HeldFile(PathOf(entry), disk);
        var content = file.Read();
        if (entry.IsBefore(content))
        {
            touched.Add(entry);
            file.Replace(entry.After);
        }
        else if (!WasWrittenThroughHardLink(entry, content))
        {
            throw new MigrationException(Changed(entry));
        }
    }

    private bool WasWrittenThroughHardLink(JournalEntry entry, byte[]? content) =>
        entry.IsAfter(content) && touched.Any(twin => twin.IsBefore(entry.Before) && twin.IsAfter(content));

    private List<Finding> RollBack(IEnumerable<JournalEntry> entries)
    {
        try
        {
            var edited = entries.Reverse().Select(Restore).OfType<Finding>().ToList();
            store.Abandon();
            return edited;
        }
        catch (Exception exception) when (FileError.Is(exception))
        {
            var code = WriteCodes.RollbackFailed;
            var cause = $"Some files are changed and could not be put back: {FileError.Cause(exception)}";
            throw new MigrationException(code.At(store.Folder, $"{cause} {code.Advice}"));
        }
    }

    private Finding? Restore(JournalEntry entry)
    {
        using var file = new HeldFile(PathOf(entry), disk);
        var content = file.Read();
        if (!entry.IsBetween(content))
        {
            var copy = store.KeepCopy(entry);
            return WriteCodes.EditedSinceInterrupted.At(PathOf(entry),
                "The file was edited after a run was interrupted, so it is left as it is. "
                + $"Compare it with its content from before that run: {copy}");
        }

        if (!entry.IsBefore(content))
        {
            file.Replace(entry.Before);
        }

        return null;
    }

    private Finding Changed(JournalEntry entry)
    {
        var (code, cause) = journal.Operation == Operation.Apply
            ? (WriteCodes.ChangedSincePlanned, "The file changed after it was planned, so nothing was applied.")
            : (WriteCodes.ChangedSinceApplied, "The file changed after the apply, so nothing was undone.");
        return code.At(PathOf(entry), $"{cause} {code.Advice}");
    }

    private string PathOf(JournalEntry entry) => Path.GetFullPath(entry.Path, root);
}
