using MigrationTasks.Engine.Write;
using MigrationTasks.Tests.Files;
using static MigrationTasks.Tests.Write.Repository;

namespace MigrationTasks.Tests.Write;

[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
internal sealed class WorkingTreeTests : IDisposable
{
    private readonly Repository repository = new();

    private TemporaryFolder Folder => repository.Folder;

    public void Dispose() => repository.Dispose();

    [Test]
    public void Applies_and_undoes_once()
    {
        repository.Apply();
        Assert.That(repository.Tree, Is.EquivalentTo(NewTree));

        Assert.That(repository.Undo(), Is.EqualTo(NewTree.Keys.Select(path => Folder[path])));
        Assert.That(repository.Undo(), Is.Empty);
        Assert.That(repository.Tree, Is.EquivalentTo(OldTree));
    }

    [Test]
    public void An_apply_that_is_taken_back_keeps_the_undo_of_the_one_before()
    {
        repository.Apply();
        using (var tree = WorkingTree.Open(Folder.Root))
        {
            var takeBack = tree.ApplyOnTrial([repository.Change("B.props", "new b", "newer")]);
            takeBack();
        }

        Assert.That(repository.Tree, Is.EquivalentTo(NewTree));
        repository.Undo();
        Assert.That(repository.Tree, Is.EquivalentTo(OldTree));
    }

    [Test]
    public void An_apply_that_changes_nothing_or_fails_keeps_the_undo()
    {
        repository.Apply();
        repository.Apply([]);
        var later = repository.Change("B.props", "new b", "newer");
        Refusal(() => repository.Apply([later], new FaultyDisk(Fault.Once, 3)));

        repository.Undo();

        Assert.That(repository.Tree, Is.EquivalentTo(OldTree));
    }

    [Test]
    public void Names_every_obstacle_before_it_writes()
    {
        File.SetAttributes(Folder["A.cs"], FileAttributes.ReadOnly);
        Folder.Write("B.props", "someone else's");
        File.Delete(Folder["src/C.cs"]);

        Assert.That(Refusal(() => repository.Apply(disk: new WatchedDisk(_ => Assert.Fail("It wrote.")))),
            Is.EqualTo(new[] { "MIG5102 A.cs", "MIG5103 B.props", "MIG5103 C.cs" }));
    }

    [Test]
    public void Waits_for_a_program_that_is_reading_a_file()
    {
        using var reader = File.OpenRead(Folder["A.cs"]);

        Assert.That(
            Refusal(() => repository.Apply(disk: new ImpatientDisk(() => { }))),
            Is.EqualTo(new[] { "MIG5102 A.cs" }));

        repository.Apply(disk: new ImpatientDisk(reader.Dispose));
        Assert.That(repository.Tree, Is.EquivalentTo(NewTree));
    }

    [Test]
    public void An_unforeseen_failure_leaves_the_old_tree_too()
    {
        var disk = new WatchedDisk(name => ArgumentOutOfRangeException.ThrowIfEqual(name, "B.props"));

        Assert.Throws<ArgumentOutOfRangeException>(() => repository.Apply(disk: disk));
        Assert.That(repository.Tree, Is.EquivalentTo(OldTree));
    }

    [Test]
    public void Keeps_an_edit_that_is_saved_during_the_apply()
    {
        var disk = new WatchedDisk(_ => Folder.Write("src/C.cs", "saved just now"));

        Assert.That(Refusal(() => repository.Apply(disk: disk)), Is.EqualTo(new[] { "MIG5103 C.cs" }));
        Assert.That(repository.Tree, Is.EquivalentTo(With(OldTree, "src/C.cs", "saved just now")));
    }

    [TestCase("pending.json.tmp")]
    [TestCase("A.cs")]
    [TestCase("B.props")]
    public void Cancelling_leaves_the_old_tree(string after)
    {
        using var source = new CancellationTokenSource();
        var disk = new WatchedDisk(name =>
        {
            if (name == after)
            {
                source.Cancel();
            }
        });

        Assert.Throws<OperationCanceledException>(() => repository.Apply(disk: disk, cancellation: source.Token));
        Assert.That(repository.Tree, Is.EquivalentTo(OldTree));
    }

    [Test]
    public void Refuses_a_second_run_at_the_same_time()
    {
        using var first = WorkingTree.Open(Folder.Root);

        Assert.That(Refusal(() => repository.Apply()), Is.EqualTo(new[] { "MIG5101 lock" }));
    }

    [Test]
    public void A_dry_run_does_not_roll_back_an_apply_that_is_still_running()
    {
        var refusals = new List<string>();
        var disk = new WatchedDisk(name =>
        {
            if (name == "A.cs")
            {
                refusals.AddRange(Refusal(() => WorkingTree.Recover(Folder.Root)));
            }
        });

        repository.Apply(disk: disk);

        Assert.That(refusals, Is.EqualTo(new[] { "MIG5101 lock" }));
        Assert.That(repository.Tree, Is.EquivalentTo(NewTree));
    }

    [Test]
    public void Of_two_runs_with_different_roots_the_later_backs_out()
    {
        var disk = new WatchedDisk(name =>
        {
            using var inner = WorkingTree.Open(Folder["src"]);
            inner.Apply(name == "B.props" ? [repository.Plan[2]] : []);
        });

        Assert.That(Refusal(() => repository.Apply(disk: disk)), Is.EqualTo(new[] { "MIG5103 C.cs" }));
        Assert.That(repository.Tree["A.cs"], Is.EqualTo(OldTree["A.cs"]));
        Assert.That(repository.Tree["src/C.cs"], Is.EqualTo(NewTree["src/C.cs"]));
    }

    [Test]
    public void Undo_never_overwrites_later_work()
    {
        repository.Apply();
        Folder.Write("B.props", "later work");

        Assert.That(Refusal(() => repository.Undo()), Is.EqualTo(new[] { "MIG5104 B.props" }));
        Assert.That(repository.Tree, Is.EquivalentTo(With(NewTree, "B.props", "later work")));
    }

    [Test]
    public void Undo_passes_over_a_file_that_is_already_back()
    {
        repository.Apply();
        Folder.Write("A.cs", OldTree["A.cs"]);

        Assert.That(repository.Undo(), Has.Count.EqualTo(2));
        Assert.That(repository.Tree, Is.EquivalentTo(OldTree));
    }

    [Test]
    public void Recovery_keeps_an_edit_made_after_the_kill_and_saves_the_original()
    {
        Assert.Throws<KilledException>(() => repository.Apply(disk: new FaultyDisk(Fault.KilledAfter, 4)));
        Folder.Write("A.cs", "later work");

        var findings = WorkingTree.Recover(Folder.Root);

        Assert.That(findings.Select(finding => finding.Code.Id), Is.EqualTo(new[] { "MIG5107", "MIG5108" }));
        Assert.That(File.ReadAllText(findings[1].Message.Split("run: ")[1]), Is.EqualTo(OldTree["A.cs"]));
        Assert.That(repository.Tree, Is.EquivalentTo(With(OldTree, "A.cs", "later work")));
    }

    [Test]
    public void Writes_nothing_outside_the_root() => Assert.That(
        Refusal(() => repository.Apply([repository.Change("../Outside.cs", null, "x")])),
        Is.EqualTo(new[] { "MIG5110 Outside.cs" }));
}
