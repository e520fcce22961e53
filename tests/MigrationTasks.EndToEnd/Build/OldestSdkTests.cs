namespace MigrationTasks.EndToEnd.Build;

/// <summary>
/// The engine borrows the SDK's Roslyn, MSBuild and import hooks, so the oldest SDK that the manual names is tried too.
/// </summary>
internal sealed class OldestSdkTests
{
    private const string Variable = "MIGRATIONTASKS_DOTNET_8";

    [Test]
    public void Checks_applies_and_undoes_with_SDK_8()
    {
        var host = Environment.GetEnvironmentVariable(Variable);
        if (string.IsNullOrEmpty(host))
        {
            Assert.Ignore($"Set {Variable} to the dotnet program of a folder that holds only SDK 8.");
        }

        var repository = new TestRepository { Host = host }.WithAcme().Install();
        var library = repository.Project("Library")
            .Frameworks("net8.0", "netstandard2.0")
            .Property("IntermediateOutputPath", "own/")
            .Package("Acme.Sdk", "1.0.0")
            .Source("Sizes.cs", Acme.Reader("Sizes"));
        var basic = repository.Project("Basic", ".vbproj")
            .Frameworks("net8.0")
            .Source("Limits.vb", "Public Class Limits\nEnd Class\n");
        repository.Project("App").Frameworks("net8.0").References(library).References(basic)
            .Source("Main.cs", "class Main : Basic.Limits { int Read(Acme.Page page) => page.Size; }\n");
        repository.Solution().Snapshot();
        Assert.That(repository.DotNet("--version").Output, Does.StartWith("8."));

        var apply = repository.Target("MigrateApply").Succeeds();
        Assert.That(
            repository.Changes(),
            Is.EquivalentTo(new[] { "App/Main.cs", "Library/Library.csproj", "Library/Sizes.cs" }),
            apply.Output);
        Assert.That(repository.Build().Succeeds().Warnings, Is.Empty);

        repository.Target("MigrateUndo").Succeeds();
        Assert.That(repository.Read("Library/Sizes.cs"), Is.EqualTo(Acme.Reader("Sizes")));
        Assert.That(repository.Build().Succeeds().Warnings, Has.Count.EqualTo(2).And.All.Contain("MIG4001"));
    }
}
