using System.Text.Json;
using MigrationTasks.Engine.Scan.Results;

namespace MigrationTasks.EndToEnd.Tool;

internal sealed class ScanTests
{
    [Test]
    public void MigrateScan_gives_each_projects_chain_and_the_services_that_its_source_uses()
    {
        var repository = new TestRepository("shop (é)", publicFeeds: true);
        repository.Feed.Package("Queues", "1.0.0", dependencies: ["AWSSDK.SQS 3.7.502.57"]);
        var storage = repository.Project("Storage").Package("AWSSDK.S3", "3.7.511.8").Package("Queues", "1.0.0");
        storage.Source("Store.cs", """
            using Amazon.SQS; // Imported and named, but never used: new AmazonSQSClient()
            public class Store { public Amazon.S3.IAmazonS3 Client; class AmazonSQSClient { } object Own = new AmazonSQSClient(); }
            """);
        repository.Project("Web")
            .References(storage)
            .Source("Page.cs", "class Page { object List(Store store) => store.Client.ListBucketsAsync(); }");
        repository.Project("Current").Package("AWSSDK.Core", "4.1.1.1");
        repository.Install().Solution().Snapshot();

        var scan = repository.Target("MigrateScan", "-p:MigrationScanFailOnFound=true").FailsWith("MIG6005");

        Assert.That(scan.Warnings, Is.Empty);
        Assert.That(scan.Lines("Services used"), Has.Count.EqualTo(1));
        Assert.That(Projects(repository), Is.EqualTo(new[]
        {
            "Storage (Restore) uses S3: AWSSDK.S3, AWSSDK.S3 3.7.511.8 > AWSSDK.Core, Queues 1.0.0 > AWSSDK.SQS",
            "Web (Restore) uses S3: Storage > AWSSDK.S3, Storage > AWSSDK.S3 3.7.511.8 > AWSSDK.Core, Storage > Queues 1.0.0 > AWSSDK.SQS",
        }));
        Assert.That(repository.Changes(), Is.Empty);
    }

    [Test]
    public void A_project_that_does_not_restore_is_read_from_its_files_and_the_rest_are_restored()
    {
        var repository = new TestRepository();
        repository.Feed.Package("AWSSDK.Core", "3.0.0");
        var broken = repository.Project("Broken").Package("AWSSDK.Core", "3.0.0").Package("Nowhere", "1.0.0");
        repository.Project("Above").References(broken);
        repository.Project("Sound").Package("AWSSDK.Core", "$([System.String]::Copy('3.0.0'))");

        var scan = repository.Engine("scan").Succeeds();

        Assert.That(scan.Warnings, Has.Count.EqualTo(2).And.All.Contain("MIG6006").And.All.Contain("NU1101"));
        Assert.That(Projects(repository), Is.EqualTo(new[]
        {
            "Above (ProjectFile) uses ?: Broken > AWSSDK.Core",
            "Broken (ProjectFile) uses ?: AWSSDK.Core",
            "Sound (Restore) uses : AWSSDK.Core",
        }));
    }

    private static IEnumerable<string> Projects(TestRepository repository)
    {
        var json = repository.Read("obj/migration/scan.json");
        foreach (var project in JsonSerializer.Deserialize<ScanResult>(json, ScanJson.Options).Projects)
        {
            var name = Path.GetFileNameWithoutExtension(project.Path);
            var services = string.Join(", ", project.Services ?? ["?"]);
            var chains = project.Packages.Select(package => string.Join(" > ", [.. package.Via, package.Id]));
            yield return $"{name} ({project.Basis}) uses {services}: {string.Join(", ", chains)}";
        }
    }
}
