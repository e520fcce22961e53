using MigrationTasks.EndToEnd.Build;

namespace MigrationTasks.EndToEnd.Source;

internal sealed class BrokenCodeTests
{
    [Test]
    public void Code_that_does_not_compile_stops_an_apply_before_any_write()
    {
        var repository = new TestRepository().WithAcme();
        repository.Project("App")
            .Package("Acme.Sdk", "1.0.0")
            .Source("Broken.cs", "class Broken\n{\n    int Read() => missing;\n}\n");
        var apply = repository.Snapshot().Engine("apply", "--recipe-file", "acme.yaml", "App").FailsWith("MIG3001");
        Assert.That(apply.Errors.Single(), Does.Contain("Broken.cs(3,19)").And.Contain("CS0103"));
        Assert.That(repository.Changes(), Is.Empty);
    }
}
