using System.Diagnostics;
using System.Globalization;

namespace MigrationTasks.EndToEnd.Build;

[Platform(Exclude = "Win", Reason = "The project blocks in a POSIX shell.")]
internal sealed class CancellationTests
{
    private const int PatienceInMilliseconds = 5 * 60 * 1000;

    [Test]
    public void Stops_what_it_started_and_says_so_on_a_signal()
    {
        var repository = Blocking(new TestRepository());
        using var engine = Cli.Start("dotnet", repository.Root, [Product.Engine, "apply"]);
        var blocker = WaitForBlocker(repository);

        // Ctrl+C takes the same path, but a test runner in the background may have that signal switched off.
        Cli.Run("sh", repository.Root, "-c", $"kill -TERM {engine.Id}").Succeeds();

        Assert.That(Cli.Finish(engine).FailsWith("MIG0009").ExitCode, Is.EqualTo(130));
        AssertEnds(blocker);
    }

    [Test]
    public void Stops_when_the_MSBuild_that_started_it_is_killed()
    {
        var repository = Blocking(new TestRepository().Install());
        using var msbuild = Cli.Start("dotnet", repository.Root, ["msbuild", "-restore", "-t:MigrateApply", "-m:1"]);
        var blocker = WaitForBlocker(repository);

        msbuild.Kill(entireProcessTree: false);

        AssertEnds(blocker);
    }

    private static TestRepository Blocking(TestRepository repository)
    {
        var project = repository.Project("Slow");
        repository.Append(project.Path, """
            <Target Name="Block" BeforeTargets="CoreCompile"><Exec Command="echo $$ > pid.tmp; mv pid.tmp ../pid; exec sleep 600" /></Target>
            """);
        return repository.Solution();
    }

    private static int WaitForBlocker(TestRepository repository)
    {
        Assert.That(() => File.Exists(repository["pid"]), Is.True.After(PatienceInMilliseconds, pollingInterval: 100));
        return int.Parse(repository.Read("pid").Trim(), CultureInfo.InvariantCulture);
    }

    // An ended process stays listed, with no memory, until its parent collects it.
    private static void AssertEnds(int pid) => Assert.That(
        () => Process.GetProcesses().Any(process => process.Id == pid && process.WorkingSet64 > 0),
        Is.False.After(PatienceInMilliseconds, pollingInterval: 100));
}
