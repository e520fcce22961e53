using MigrationTasks.Engine.Files;
using MigrationTasks.Engine.Model;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Write;

/// <summary>The right to write a repository's files, held by one run at a time.</summary>
internal sealed class WorkingTree : IDisposable
{
    private readonly string root;
    private readonly Disk disk;
    private readonly JournalStore store;
    private readonly IDisposable heldLock;

    private WorkingTree(string root, Disk disk)
    {
        this.root = root;
        this.disk = disk;
        store = new JournalStore(root, disk);
        heldLock = store.Lock();
    }

    /// <summary>What opening it had to recover.</summary>
    public IReadOnlyList<Finding> Findings { get; private set; } = [];

    /// <summary>
    /// Takes the lock and rolls back an interrupted run. Open it before planning, so that the plan sees whole files.
    /// </summary>
    public static WorkingTree Open(string root, Disk? disk = null)
    {
        var tree = new WorkingTree(PhysicalPath.Resolve(root), disk ?? new Disk());
        try
        {
            tree.RollBackPending();
            return tree;
        }
        catch
        {
            tree.Dispose();
            throw;
        }
    }

    /// <summary>For a run that only reads: it takes the lock only if a transaction is unfinished.</summary>
    public static IReadOnlyList<Finding> Recover(string root)
    {
        if (!new JournalStore(PhysicalPath.Resolve(root), new Disk()).HasPending)
        {
            return [];
        }

        using var tree = Open(root);
        return tree.Findings;
    }

    /// <summary>Stops at whatever would stop an apply now, and writes nothing.</summary>
    public void Check(IEnumerable<FileChange> files) => new Transaction(root, JournalFor(files), store, disk).Check();

    public void Apply(IEnumerable<FileChange> files, CancellationToken cancellation = default) =>
        Run(JournalFor(files), cancellation);

    /// <summary>Applies, and gives a way back that also keeps the step of undo that there was before.</summary>
    public Action ApplyOnTrial(IEnumerable<FileChange> files, CancellationToken cancellation = default)
    {
        var journal = JournalFor(files);
        var earlier = store.CopyOfLast();
        Run(journal, cancellation);
        return TakeBack;

        void TakeBack()
        {
            // With nothing written, the last apply is an earlier run's.
            if (journal.Files.Count == 0)
            {
                return;
            }

            Undo(CancellationToken.None);
            if (earlier is not null)
            {
                store.PutBackLast(earlier);
            }
        }
    }

    /// <summary>The full paths of the files that were put back; none if there is no apply to undo.</summary>
    public IReadOnlyList<string> Undo(CancellationToken cancellation = default)
    {
        if (store.ReadLast() is not { Operation: Operation.Apply } last)
        {
            return [];
        }

        var reversed = last.Files.Where(entry => !IsAlreadyBack(entry)).Select(entry => entry.Reversed());
        var undo = Journal.Of(Operation.Undo, reversed);
        Run(undo, cancellation);
        return [.. undo.Files.Select(entry => Path.GetFullPath(entry.Path, root))];
    }

    public void Dispose() => heldLock.Dispose();

    private void Run(Journal journal, CancellationToken cancellation)
    {
        // An empty transaction would replace the journal that undo needs.
        if (journal.Files.Count > 0)
        {
            new Transaction(root, journal, store, disk).Run(cancellation);
        }
    }

    private void RollBackPending()
    {
        if (store.ReadPending() is { } pending)
        {
            var edited = new Transaction(root, pending, store, disk).Recover();
            var operation = pending.Operation.ToString().ToLowerInvariant();
            var message = $"An earlier {operation} was interrupted. What it had written is rolled back.";
            Findings = [WriteCodes.Recovered.At(root, message), .. edited];
        }
    }

    private Journal JournalFor(IEnumerable<FileChange> files) =>
        Journal.Of(Operation.Apply, files.Select(EntryFor).Where(entry => !entry.IsBefore(entry.After)));

    private JournalEntry EntryFor(FileChange file)
    {
        if (PhysicalPath.Relative(file.Path, root) is not { } path)
        {
            var message = $"The file is outside {root}, so nothing was applied. {WriteCodes.OutsideRoot.Advice}";
            throw new MigrationException(WriteCodes.OutsideRoot.At(file.Path, message));
        }

        return new JournalEntry { Path = path, Before = file.Before, After = file.After };
    }

    private bool IsAlreadyBack(JournalEntry entry)
    {
        var path = Path.GetFullPath(entry.Path, root);
        return entry.IsBefore(File.Exists(path) ? TextFile.Read(path).Bytes : null);
    }
}
