using MigrationTasks.Tests.Harness;

namespace MigrationTasks.Tests.Templates;

internal sealed class OptionsObjectTests
{
    private static Migration Configs =>
        Migrations.AwsSdkV4.Using("Amazon.DynamoDBv2.DataModel").Only("dynamodb-operation-config").InClass();

    [Test]
    public void Retypes_a_field_that_is_assigned_once() => Configs.Rewrites(
        """
        readonly DynamoDBOperationConfig config;
        Subject() => config = new DynamoDBOperationConfig();
        Task Save(IDynamoDBContext context) => context.SaveAsync(this, config);
        """,
        """
        readonly SaveConfig config;
        Subject() => config = new SaveConfig();
        Task Save(IDynamoDBContext context) => context.SaveAsync(this, config);
        """);

    [Test]
    public void Leaves_an_object_that_inactive_code_uses() => Configs.Keeps("""
        Task Save(IDynamoDBContext context)
        {
            var config = new DynamoDBOperationConfig();
        #if TRACE_QUERIES
            context.QueryAsync<Subject>(1, config);
        #endif
            return context.SaveAsync(this, config);
        }
        """);
}
