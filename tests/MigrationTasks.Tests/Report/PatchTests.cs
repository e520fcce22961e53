using System.Diagnostics;
using System.Runtime.Versioning;
using System.Text;
using MigrationTasks.Engine.Model;
using MigrationTasks.Engine.Report;
using MigrationTasks.Tests.Files;

namespace MigrationTasks.Tests.Report;

/// <summary>Real git applies each patch, and the files must then hold the plan's bytes.</summary>
[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
internal sealed class PatchTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Test]
    public void Reads_as_a_unified_diff() => Assert.That(Encoding.UTF8.GetString(Patch.Of(Plans.Small)), Is.EqualTo("""
        diff --git a/App/Cart.cs b/App/Cart.cs
        --- a/App/Cart.cs
        +++ b/App/Cart.cs
        @@ -1,5 +1,6 @@
         start
        -var size = item.Size;
        +var size = item.Size ?? 0;
         middle
        -item.Gone(1);
        +// TODO: replace it
        +item.Gone(2);
         end

        """));

    [TestCaseSource(typeof(SavedAs), nameof(SavedAs.All))]
    public void Holds_for_any_edit_and_line_ends(SavedAs form)
    {
        var random = new Random(form.CodePage);
        string[] texts = ["", "a", "b", "-- x", "++ y", "\\ z", "@@", "\t", form.Letters];
        string[] ends = ["\n", "\n", "\r\n", "\r\n", "\r", ""];
        string Line() => random.GetItems(texts, 1)[0] + random.GetItems(ends, 1)[0];
        string Edit(string line) => random.Next(20) switch { 0 => "", 1 => Line(), 2 => line + Line(), _ => line };

        Applies([.. Enumerable.Range(0, 60).Select(number =>
        {
            var lines = Enumerable.Range(0, random.Next(40)).Select(_ => Line()).ToList();
            var before = number % 10 == 0 ? null : form.Save(string.Concat(lines));
            var after = form.Save(string.Concat(lines.Select(Edit)));
            return Change($"File{number}.cs", before, after);
        })]);
    }

    [Test, Platform(Exclude = "Win")]
    public void Holds_for_odd_paths()
    {
        string[] names =
        [
            "my app/a b.cs", "é/日本 語.cs", "q\"uote.cs", "back\\slash.cs", "tab\t.cs", "line\n.cs",
            "$(x);%41&'#.cs", "-dash.cs", "a/b/x b/y.cs", "end ",
        ];

        Applies([.. names.SelectMany(name => new[]
        {
            Change(name, "old\n", "new\n"),
            Change("new/" + name, null, "new\n"),
            Change("wide/" + name, Encoding.Unicode.GetBytes("old"), Encoding.Unicode.GetBytes("new")),
        })]);
    }

    [Test, Platform(Exclude = "Win"), UnsupportedOSPlatform("windows")]
    public void Keeps_a_file_executable()
    {
        var change = Change("run.cs", "old\n", "new\n");
        File.SetUnixFileMode(change.Path, File.GetUnixFileMode(change.Path) | UnixFileMode.UserExecute);

        Applies([change]);

        Assert.That(File.GetUnixFileMode(change.Path).HasFlag(UnixFileMode.UserExecute));
    }

    [TestCase("true", "", "\r\n")]
    [TestCase("input", "", "\n")]
    [TestCase("input", "", "\r\n")]
    [TestCase("false", "* text=auto", "\r\n")]
    [TestCase("false", "* text=auto eol=crlf", "\r\n")]
    [TestCase("false", "*.cs text eol=crlf", "\r\n")]
    [TestCase("true", "* text=auto eol=lf", "\n")]
    [TestCase("true", "* -text", "\n")]
    public void Holds_where_git_converts_line_ends(string autoCrlf, string attributes, string end)
    {
        Git("init");
        Git("config", "core.autocrlf", autoCrlf);
        folder.Write(".gitattributes", attributes);
        FileChange[] changes =
        [
            Change("A.cs", $"a{end}b{end}c", $"a{end}new{end}b{end}d"),
            Change("Wide.txt", Encoding.Unicode.GetBytes($"a{end}"), Encoding.Unicode.GetBytes($"b{end}")),
            Change("New.cs", null, $"new{end}"),
        ];
        Git("add", ".");

        Applies(changes);
    }

    private FileChange Change(string path, string? before, string after) =>
        Change(path, before is null ? null : Encoding.UTF8.GetBytes(before), Encoding.UTF8.GetBytes(after));

    private FileChange Change(string path, byte[]? before, byte[] after) =>
        new(before is null ? folder[path] : folder.Write(path, before), before, after, [], []);

    private void Applies(FileChange[] changes)
    {
        var patch = Patch.Of(Plans.Empty with { RootDirectory = folder.Root, Files = changes });
        Git("apply", folder.Write(Reports.PatchName, patch));

        foreach (var change in changes)
        {
            Assert.That(File.ReadAllBytes(change.Path), Is.EqualTo(change.After), change.Path);
        }
    }

    private void Git(params string[] arguments)
    {
        using var git = Process.Start(new ProcessStartInfo("git", arguments)
        {
            WorkingDirectory = folder.Root,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["GIT_CONFIG_NOSYSTEM"] = "1", ["GIT_CONFIG_GLOBAL"] = folder["no-config"] },
        });
        var errors = git.StandardError.ReadToEnd();
        git.WaitForExit();
        Assert.That(git.ExitCode, Is.Zero, errors);
    }
}
