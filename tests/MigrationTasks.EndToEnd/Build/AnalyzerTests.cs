namespace MigrationTasks.EndToEnd.Build;

internal sealed class AnalyzerTests
{
    [Test]
    public void Flags_a_null_collection_on_the_new_version_at_the_severity_asked_for()
    {
        static string Reader(string name) =>
            $"class {name} {{ int Count(Amazon.SQS.Model.ReceiveMessageResponse response) => response.Messages.Count; }}";

        var repository = new TestRepository("C# code", publicFeeds: true).Install();
        var project = repository.Project("Moved")
            .Package("AWSSDK.SQS", "4.1.0.2")
            .Package("AWSSDK.Core", "4.1.1.1")
            .Property("NuGetAudit", "false")
            .Property("TreatWarningsAsErrors", "true")
            .Property("MigrationExclude", "Legacy")
            .Source("Queue.cs", Reader("Queue"))
            .Source("Legacy/Excluded.cs", Reader("Excluded"))
            .Source("Silenced.cs", $"#pragma warning disable MIG4101\n{Reader("Silenced")}");

        Assert.That(
            repository.Build(project.Path).Succeeds().Warnings,
            Has.Exactly(1).Items.And.All.Match(@"Queue\.cs\(1,\d+\): warning MIG4101"));
        repository.Build(project.Path, "-p:MigrationCheck=error").FailsWith("MIG4101");
    }
}
