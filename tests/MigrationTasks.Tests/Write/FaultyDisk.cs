using MigrationTasks.Engine.Write;

namespace MigrationTasks.Tests.Write;

internal enum Fault
{
    /// <summary>One write fails halfway.</summary>
    Once,

    /// <summary>That write and every later one fail, those of the rollback too.</summary>
    Lasting,

    KilledBefore,
    KilledHalfway,
    KilledBeforeTruncating,
    KilledAfter,
}

/// <summary>Fails at one numbered change of the disk.</summary>
internal sealed class FaultyDisk(Fault fault, int at) : Disk
{
    private int count;

    public bool HasFailed => count > at;

    private bool IsKill => fault is not (Fault.Once or Fault.Lasting);

    public override void Overwrite(FileStream file, byte[] content)
    {
        void WritePart()
        {
            file.Position = 0;
            file.Write(content, 0, fault == Fault.KilledBeforeTruncating ? content.Length : content.Length / 2);
        }

        Change(() => base.Overwrite(file, content), WritePart);
    }

    public override void Move(string from, string to) => Change(() => base.Move(from, to));

    public override void Delete(string path) => Change(() => base.Delete(path));

    private void Change(Action wholly, Action? partly = null)
    {
        var number = count++;
        if (number < at || (number > at && fault == Fault.Once))
        {
            wholly();
            return;
        }

        if (number == at && fault != Fault.KilledBefore)
        {
            (fault == Fault.KilledAfter ? wholly : partly)?.Invoke();
        }

        throw IsKill ? new KilledException() : new IOException("No space left on device");
    }
}

/// <summary>Stands for the death of the process: nothing catches it, and the disk changes no more.</summary>
internal sealed class KilledException : Exception;

/// <summary>Does something else just after each write, as another program might.</summary>
internal sealed class WatchedDisk(Action<string> afterWrite) : Disk
{
    public override void Overwrite(FileStream file, byte[] content)
    {
        base.Overwrite(file, content);
        afterWrite(Path.GetFileName(file.Name));
    }
}

/// <summary>Does something else in place of waiting.</summary>
internal sealed class ImpatientDisk(Action instead) : Disk
{
    public override void Wait() => instead();
}
