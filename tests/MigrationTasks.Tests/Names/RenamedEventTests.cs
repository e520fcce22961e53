using MigrationTasks.Tests.Harness;

namespace MigrationTasks.Tests.Names;

internal sealed class RenamedEventTests
{
    private static readonly Migration Feeds = Migrations.Between(
        "namespace Shop { public interface IFeed { event Action Opened; event Action Closed; } }",
        "namespace Shop { public interface IFeed { event Action Opened; event Action Ended; } }",
        RenamedLibrary.Header + "- { id: events, kind: rename, members: { Shop.IFeed.Closed: Ended } }");

    [Test]
    public void Renames_an_event_that_is_declared_after_another() => Feeds.Rewrites(
        "class Feed : Shop.IFeed { public event Action Opened, Closed; void Run() { Opened(); Closed(); } }",
        "class Feed : Shop.IFeed { public event Action Opened, Ended; void Run() { Opened(); Ended(); } }");
}
