using MigrationTasks.Tests.Harness;

namespace MigrationTasks.Tests.AwsApi;

internal sealed class DynamoDbTests
{
    private static Migration Aws =>
        Migrations.AwsSdkV4.Using("Amazon.DynamoDBv2", "Amazon.DynamoDBv2.DataModel", "Amazon.DynamoDBv2.DocumentModel")
            .InMethod(
                """
                IAmazonDynamoDB client, IDynamoDBContext context, DynamoDBOperationConfig given, string key, \
                    CancellationToken token
                """,
                "class Item { }");

    [Test]
    public void Builds_a_context_that_still_reads_table_metadata() => Aws.Rewrites(
        "var settings = new DynamoDBContext(client);",
        """
        var settings = new DynamoDBContextBuilder()
            .WithDynamoDBClient(() => client)
            .ConfigureContext(settings2 => settings2.DisableFetchingTableMetadata = false)
            .Build();
        """);

    [Test]
    public void Gives_each_operation_its_own_config() => (Aws with { WarningsAsErrors = true }).RewritesEach(
        ("await context.SaveAsync(new Item(), new DynamoDBOperationConfig { SkipVersionCheck = true });",
            "await context.SaveAsync(new Item(), new SaveConfig { SkipVersionCheck = true });"),
        ("var byDate = new DynamoDBOperationConfig { IndexName = key };",
            "var byDate = new QueryConfig { IndexName = key };"),
        ("byDate.BackwardQuery = true;", "byDate.BackwardQuery = true;"),
        ("context.QueryAsync<Item>(key, byDate);", "context.QueryAsync<Item>(key, byDate);"),
        ("await context.LoadAsync<Item>(key, operationConfig: new() { TableNamePrefix = \"\" });",
            "await context.LoadAsync<Item>(key, loadConfig: new LoadConfig() { TableNamePrefix = null });"),
        ("context.QueryAsync<Item>(key, null);", "context.QueryAsync<Item>(key);"),
        ("await context.SaveAsync(new Item(), null, token);", "await context.SaveAsync(new Item(), token);"),
        ("await context.LoadAsync<Item>(key, null);", "await context.LoadAsync<Item>(key);"),
        ("Console.WriteLine(\"{0}\", context.QueryAsync<Item>(key));",
            "Console.WriteLine(\"{0}\", context.QueryAsync<Item>(key));"),
        ("context.CreateBatchWrite<Item>(null);", "context.CreateBatchWrite<Item>();"),
        ("context.ScanAsync<Item>(null, new DynamoDBOperationConfig());",
            "context.ScanAsync<Item>((IEnumerable<ScanCondition>)null, new ScanConfig());"),
        ("context.ScanAsync<Item>(null, null);", "context.ScanAsync<Item>((IEnumerable<ScanCondition>)null);"),
        ("context.ScanAsync<Item>(null);", "context.ScanAsync<Item>((IEnumerable<ScanCondition>)null);"));

    [Test]
    public void Renames_only_the_untyped_results() => Aws.InMethod("BatchGet untyped, BatchGet<string> typed").Rewrites(
        "_ = (untyped.Results.Count, typed.Results.Count);",
        "_ = (untyped.UntypedResults.Count, typed.Results.Count);");

    [Test]
    public void Reports_what_needs_a_person() => Aws.Finds(
        ("_ = ↓new DynamoDBContext(client, new DynamoDBContextConfig());",
            "dynamodb-context-constructor", "The constructor is obsolete, but works"),
        ("_ = ↓new DynamoDBContext(client, given);",
            "dynamodb-context-of-operation-config", "Give the context a config of its own"),
        ("_ = Table.↓LoadTable(client, key);", "dynamodb-load-table", "LoadTable is obsolete, but works"),
        ("await ↓context.SaveAsync(new Item(), given);",
            "obsolete-api", "IDynamoDBContext.SaveAsync is now obsolete"),
        ("↓given.TableNamePrefix = key;", "dynamodb-unknown-prefix", "An empty prefix used to mean"),
        "given.TableNamePrefix = \"test-\";",
        ("_ = Document.↓FromJson(\"{'id': 1}\");", "dynamodb-json-quotes", "Write double quotes in this JSON"),
        "_ = Document.FromJson(\"{\\\"name\\\": \\\"O'Hara\\\"}\");",
        ("_ = new Amazon.DynamoDBv2.Model.GetItemRequest().↓AttributesToGet;",
            "dynamodb-request-shape", "now sends UpdateExpression and ProjectionExpression"));

    [Test]
    public void Reports_a_mock_of_an_overload_that_callers_leave() =>
        Aws.Referencing(RealPackages.Of("Moq/4.20.72")).Finds(
            (
                """
                new Moq.Mock<IDynamoDBContext>().Setup(mock => \
                    ↓mock.QueryAsync<Item>(key, Moq.It.IsAny<DynamoDBOperationConfig>()));
                """,
                "dynamodb-operation-config", "may no longer call this QueryAsync"),
            "new Moq.Mock<IDynamoDBContext>().Setup(mock => mock.LoadAsync<Item>(key, token));");

    [Test]
    public void Keeps_the_constructor_that_gets_a_setting_for_dates() => Assert.That(
        Aws.InClass().Reports("""
            class Order { public DateTime Placed { get; set; } }
            async Task<int> Hour(IAmazonDynamoDB client) => \
                (await new DynamoDBContext(client).LoadAsync<Order>(1)).Placed.Hour;
            """).Code,
        Does.Contain("new DynamoDBContext(client, new DynamoDBContextConfig { RetrieveDateTimeInUtc = false })"));

    [Test]
    public void Suppresses_an_obsolete_warning_that_would_fail_the_build() =>
        (Aws with { WarningsAsErrors = true }).Rewrites(
            """
            await context.SaveAsync(
                new Item(), given); // Shared.
            await context.DeleteAsync<Item>(key, given);
            """,
            """
            #pragma warning disable CS0618 // Obsolete, but it still works
            await context.SaveAsync(
                new Item(), given); // Shared.
            await context.DeleteAsync<Item>(key, given);
            #pragma warning restore CS0618
            """);

    /// <summary>The Streams package is not among the test's real ones, so a stand-in has its names.</summary>
    [Test]
    public void Follows_streams_to_their_own_namespace()
    {
        var streams = Migrations.Library("AWSSDK.DynamoDBStreams", """
            namespace Amazon.DynamoDBStreams { public interface IAmazonDynamoDBStreams { } }
            namespace Amazon.DynamoDBStreams.Model
            {
                public class GetRecordsRequest { }
                public class AttributeValue { }
            }
            """);
        (Migrations.AwsSdkV4 with { New = [.. RealPackages.AwsV4, streams] }).Rewrites(
            """
            using Amazon.DynamoDBv2;
            using Amazon.DynamoDBv2.Model;

            record Reader(IAmazonDynamoDBStreams Streams, GetRecordsRequest Request, AttributeValue Key);
            """,
            """
            using Amazon.DynamoDBStreams;
            using Amazon.DynamoDBv2.Model;

            record Reader(IAmazonDynamoDBStreams Streams, Amazon.DynamoDBStreams.Model.GetRecordsRequest Request, \
                AttributeValue Key);
            """);
    }
}
