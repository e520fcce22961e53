using System.Runtime.CompilerServices;
using MigrationTasks.Engine.Write;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Tests.Files;

namespace MigrationTasks.Tests.Write;

internal sealed class JournalTests
{
    [TestCase("repo/.git/HEAD", "", "repo/.git")]
    [TestCase("repo/.git", "gitdir: ../main/worktrees/repo\n", "main/worktrees/repo")]
    [TestCase("repo/App.sln", "", "repo/obj")]
    public void Undoes_from_a_version_1_journal(string marker, string content, string home)
    {
        using var folder = new TemporaryFolder();
        folder.Write(marker, content);
        folder.Write("repo/src/A.cs", "new");
        folder.Write("repo/B.props", "new");
        folder.Write($"{home}/migration-journal/last.json", Version1());

        using var tree = WorkingTree.Open(folder["repo"]);
        tree.Undo();

        Assert.That(File.ReadAllText(folder["repo/src/A.cs"]), Is.EqualTo("old"));
        Assert.That(folder["repo/B.props"], Does.Not.Exist);
    }

    [TestCase("\"version\": 1", "\"version\": 2", "format version is 2")]
    [TestCase("src/A.cs", "../A.cs", "not in the repository")]
    [TestCase("\"src/A.cs\"", "null", "not in the repository")]
    [TestCase("\"before\": null,", "", "before")]
    [TestCase("]", "", "LineNumber")]
    public void Refuses_a_journal_that_it_cannot_trust(string part, string replacement, string cause)
    {
        using var folder = new TemporaryFolder();
        folder.Write("obj/migration-journal/pending.json", Version1().Replace(part, replacement));

        Assert.That(
            () => WorkingTree.Recover(folder.Root),
            Throws.TypeOf<MigrationException>()
                .With.Message.Contains("pending.json: error MIG5109")
                .And.Message.Contains(cause));
    }

    [Test]
    public void A_dry_run_creates_no_journal_folder()
    {
        using var folder = new TemporaryFolder();

        Assert.That(WorkingTree.Recover(folder.Root), Is.Empty);
        Assert.That(Directory.GetFileSystemEntries(folder.Root), Is.Empty);
    }

    private static string Version1([CallerFilePath] string source = "") =>
        File.ReadAllText(Path.Combine(source, "..", "journal-v1.json"));
}
