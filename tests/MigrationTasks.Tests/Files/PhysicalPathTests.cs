using MigrationTasks.Engine.Files;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Tests.Files;

[Platform(Exclude = "Win", Reason = "Creating a symbolic link needs a privilege there.")]
[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
internal sealed class PhysicalPathTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public PhysicalPathTests()
    {
        folder.Write("repo/shared/deep/A.cs", "");
        folder.Write("repo-other/B.cs", "");
        File.CreateSymbolicLink(folder["repo/linked"], "shared/deep");
        File.CreateSymbolicLink(folder["repo/Up.cs"], "linked/../deep/A.cs");
        File.CreateSymbolicLink(folder["repo/out"], folder["repo-other"]);
        File.CreateSymbolicLink(folder["repo/loop"], "loop");
        File.CreateSymbolicLink(folder["alias"], "repo");
    }

    public void Dispose() => folder.Dispose();

    [TestCase("alias/linked/A.cs", "repo/shared/deep/A.cs")]
    [TestCase("repo/Up.cs", "repo/shared/deep/A.cs")]
    [TestCase("repo/linked/new/New.cs", "repo/shared/deep/new/New.cs")]
    public void Resolves_the_links_in_every_segment(string path, string physical) =>
        Assert.That(PhysicalPath.Resolve(folder[path]), Is.EqualTo(folder[physical]));

    [TestCase("repo/linked/A.cs", true)]
    [TestCase("repo/..dots/A.cs", true)]
    [TestCase("repo/out/B.cs", false)]
    [TestCase("repo-other/B.cs", false)]
    public void Knows_what_lies_inside_a_linked_root(string path, bool inside) =>
        Assert.That(PhysicalPath.IsInside(folder[path], folder["alias"]), Is.EqualTo(inside));

    [Test]
    public void Refuses_a_loop() => Assert.That(
        () => PhysicalPath.Resolve(folder["repo/loop/A.cs"]),
        Throws.TypeOf<MigrationException>().With.Message.Contains("MIG5001"));
}
