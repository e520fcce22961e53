using System.Net;
using System.Net.Sockets;
using MigrationTasks.Engine.Packages.Feeds;
using NuGet.Configuration;
using NuGet.ProjectModel;
using NuGet.Versioning;

namespace MigrationTasks.EndToEnd.Packages;

[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
internal sealed class FeedTests : IDisposable
{
    private readonly FeedCatalog catalog = new(CancellationToken.None);
    private readonly TestFeed folder = new(Path.Combine(TestRun.Folder, Path.GetRandomFileName()));
    private readonly HttpFeed server;

    public FeedTests()
    {
        folder.Package("Lib", "1.0.0").Package("Lib", "2.0.0");
        server = new(folder.Folder, "Lib")
        {
            Versions = { ["1.0.0"] = true, ["2.0.0"] = false, ["3.0.0"] = true, ["4.0.0-beta"] = true },
        };
    }

    [Test]
    public void Offers_only_what_is_stable_listed_and_served()
    {
        var feeds = Open(server.Address);

        Assert.That(
            feeds.Stable("Lib", VersionRange.All).Select(version => feeds.Offered("Lib", version)?.ToString()),
            Is.EqualTo(["Lib 1.0.0", null, null]));
        Assert.That(feeds.Get("Lib", new(2, 0, 0)), Is.Not.Null, "The user may still name a withdrawn version.");
    }

    [Test]
    public void A_wrong_password_is_no_missing_package() => Assert.That(
        () => Open(server.Address, password: "wrong").Stable("Lib", VersionRange.All),
        Throws.TypeOf<FeedException>()
            .With.Message.StartsWith("The feed 'team' cannot be asked for Lib: ")
            .And.Message.Contains("401"));

    [Test]
    public void A_feed_that_goes_down_after_the_list_is_no_missing_package()
    {
        var feeds = Open(server.Address);
        var version = feeds.Stable("Lib", VersionRange.All)[0];
        server.IsDown = true;

        Assert.That(() => feeds.Get("Lib", version), Throws.TypeOf<FeedException>().With.Message.Contains("502"));
    }

    [Test]
    public void Names_a_feed_that_refuses_the_connection()
    {
        // Bound but not listening, so the port is this test's own and refuses every connection.
        using var port = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
        port.Bind(new IPEndPoint(IPAddress.Loopback, 0));

        Assert.That(
            () => Open($"http://{port.LocalEndPoint}/index.json").Stable("Lib", VersionRange.All),
            Throws.TypeOf<FeedException>().With.Message.StartsWith("The feed 'team' cannot be asked for Lib: "));
    }

    [TestCase("Li*", 2, "team")]
    [TestCase("Other", 0, "none is mapped to this id")]
    public void Follows_the_source_mapping(string pattern, int versions, string names)
    {
        var feeds = Open(folder.Folder, more: $"""
            <packageSourceMapping><packageSource key="team"><package pattern="{pattern}" /></packageSource></packageSourceMapping>
            """);

        Assert.That((feeds.Stable("Lib", VersionRange.All).Count, feeds.Names("Lib")), Is.EqualTo((versions, names)));
    }

    public void Dispose()
    {
        catalog.Dispose();
        server.Dispose();
    }

    private FeedSet Open(string address, string password = HttpFeed.Password, string more = "")
    {
        var config = Path.Combine(folder.Folder, "nuget.config");
        File.WriteAllText(config, $"""
            <configuration>
              <packageSources><add key="team" value="{address}" allowInsecureConnections="true" /></packageSources>
              <packageSourceCredentials><team><add key="Username" value="user" /><add key="ClearTextPassword" value="{password}" /></team></packageSourceCredentials>
              {more}
            </configuration>
            """);
        var restore = new ProjectRestoreMetadata { ConfigFilePaths = [config], Sources = [new PackageSource(address)] };
        return catalog.Of(restore, []);
    }
}
