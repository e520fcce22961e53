using MigrationTasks.Engine.Write;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Tests.Write;

internal sealed class FaultInjectionTests
{
    /// <summary>Three for the journal, one for each of the three files, and the commit.</summary>
    private const int Writes = 7;

    [Test]
    public void An_apply_is_all_or_nothing([Values] Fault fault, [Range(0, Writes - 1)] int write)
    {
        using var repository = new Repository();

        Fails(fault, () => repository.Apply(disk: new FaultyDisk(fault, write)));
        NextRunAfter(fault, repository);

        var expected = IsCommitted(fault, write) ? Repository.NewTree : Repository.OldTree;
        Assert.That(repository.Tree, Is.EquivalentTo(expected));
        Assert.That(repository.Undo(), Has.Count.EqualTo(IsCommitted(fault, write) ? 3 : 0));
        Assert.That(repository.Tree, Is.EquivalentTo(Repository.OldTree));
    }

    [Test]
    public void An_undo_is_all_or_nothing_and_can_be_tried_again([Values] Fault fault, [Range(0, Writes - 1)] int write)
    {
        using var repository = new Repository();
        repository.Apply();

        Fails(fault, () => repository.Undo(new FaultyDisk(fault, write)));
        NextRunAfter(fault, repository);

        var expected = IsCommitted(fault, write) ? Repository.OldTree : Repository.NewTree;
        Assert.That(repository.Tree, Is.EquivalentTo(expected));
        repository.Undo();
        Assert.That(repository.Tree, Is.EquivalentTo(Repository.OldTree));
    }

    [Test]
    public void A_recovery_that_fails_is_finished_by_the_next([Values] Fault fault, [Range(0, 3)] int write)
    {
        using var repository = new Repository();
        var dying = new FaultyDisk(Fault.KilledBeforeTruncating, Writes - 2);
        Assert.Throws<KilledException>(() => repository.Apply(disk: dying));

        Fails(fault, () => WorkingTree.Open(repository.Folder.Root, new FaultyDisk(fault, write)).Dispose());
        WorkingTree.Recover(repository.Folder.Root);

        Assert.That(repository.Tree, Is.EquivalentTo(Repository.OldTree));
    }

    [Test]
    public void The_cases_above_reach_every_write()
    {
        using var repository = new Repository();
        FaultyDisk apply = new(Fault.Once, Writes), undo = new(Fault.Once, Writes);

        repository.Apply(disk: apply);
        repository.Undo(undo);

        Assert.That(new[] { apply.HasFailed, undo.HasFailed }, Is.All.False);
    }

    private static bool IsCommitted(Fault fault, int write) => fault == Fault.KilledAfter && write == Writes - 1;

    private static void Fails(Fault fault, TestDelegate run) => Assert.That(run, fault is Fault.Once or Fault.Lasting
        ? Throws.TypeOf<MigrationException>().With.Message.Match("error MIG510[56]: .*No space left on device")
        : Throws.TypeOf<KilledException>());

    private static void NextRunAfter(Fault fault, Repository repository)
    {
        // After a single failure the run must have cleaned up by itself.
        if (fault != Fault.Once)
        {
            WorkingTree.Recover(repository.Folder.Root);
        }
    }
}
