using System.Diagnostics;
using System.Runtime.Versioning;
using MigrationTasks.Engine.Model;
using MigrationTasks.Tests.Files;
using static MigrationTasks.Tests.Write.Repository;

namespace MigrationTasks.Tests.Write;

[Platform(Exclude = "Win"), UnsupportedOSPlatform("windows")]
[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
internal sealed class LinkedFileTests : IDisposable
{
    private readonly Repository repository = new();

    private TemporaryFolder Folder => repository.Folder;

    public void Dispose() => repository.Dispose();

    [Test]
    public void Keeps_modes_and_links()
    {
        const UnixFileMode Mode = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;
        File.SetUnixFileMode(Folder["A.cs"], Mode);
        File.CreateSymbolicLink(Folder["Soft.cs"], "A.cs");
        HardLink("A.cs", "Hard.cs");

        repository.Apply([repository.Plan[0] with { Path = Folder["Soft.cs"] }]);

        Assert.That(File.GetUnixFileMode(Folder["A.cs"]), Is.EqualTo(Mode));
        Assert.That(new FileInfo(Folder["Soft.cs"]).LinkTarget, Is.EqualTo("A.cs"));
        Assert.That(repository.Tree["Hard.cs"], Is.EqualTo(NewTree["A.cs"]));
    }

    [Test]
    public void Two_names_of_one_file_can_take_the_same_edit()
    {
        HardLink("A.cs", "Hard.cs");

        repository.Apply([repository.Plan[0], repository.Plan[0] with { Path = Folder["Hard.cs"] }]);
        Assert.That(repository.Tree["Hard.cs"], Is.EqualTo(NewTree["A.cs"]));

        repository.Undo();
        Assert.That(repository.Tree["Hard.cs"], Is.EqualTo(OldTree["A.cs"]));
    }

    [Test]
    public void Two_names_of_one_file_cannot_take_different_edits()
    {
        HardLink("A.cs", "Hard.cs");

        FileChange[] plan = [repository.Plan[0], repository.Change("Hard.cs", OldTree["A.cs"], "other")];

        Assert.That(Refusal(() => repository.Apply(plan)), Is.EqualTo(new[] { "MIG5103 Hard.cs" }));
        Assert.That(repository.Tree["A.cs"], Is.EqualTo(OldTree["A.cs"]));
    }

    private void HardLink(string target, string name)
    {
        using var link = Process.Start("ln", [Folder[target], Folder[name]]);
        link.WaitForExit();
    }
}
