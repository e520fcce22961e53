using MigrationTasks.Rules.Kinds.Dates;
using MigrationTasks.Tests.Harness;
using MigrationTasks.Tests.Values;

namespace MigrationTasks.Tests.Dates;

internal sealed class MappedDateTests
{
    private static readonly Migration Contexts = Migrations.AwsSdkV4.Only("dynamodb-context-dates")
        .Using("Amazon.DynamoDBv2", "Amazon.DynamoDBv2.DataModel", "Microsoft.Extensions.DependencyInjection")
        .InMethod(
            """
            IAmazonDynamoDB client, IDynamoDBContext context, DynamoDBContextConfig given, IServiceCollection services
            """,
            """
            class Order { public List<Line> Lines { get; set; } } \
            class Line { public DateTime? Shipped { get; set; } } \
            class Tag { public string Name { get; set; } }
            """);

    [Test]
    public void Keeps_local_time_where_objects_with_dates_are_read() => Contexts.Inserts("""
        await context.LoadAsync<Order>(1);
        context = new DynamoDBContext(client«, new DynamoDBContextConfig { RetrieveDateTimeInUtc = false }»);
        var config = new DynamoDBContextConfig { ConsistentRead = true«, RetrieveDateTimeInUtc = false» };
        context = new DynamoDBContext(client, config);
        services.AddSingleton<DynamoDBContext>(_ => \
            new(client«, new DynamoDBContextConfig { RetrieveDateTimeInUtc = false }»));
        await services.BuildServiceProvider().GetService<DynamoDBContext>().LoadAsync<Tag>(1);
        """);

    [Test]
    public void Keeps_the_setting_where_another_rule_would_replace_the_constructor() =>
        (Contexts with { ExcludedRules = [] }).Inserts("""
            await context.LoadAsync<Order>(1);
            context = new DynamoDBContext(client«, new DynamoDBContextConfig { RetrieveDateTimeInUtc = false }»);
            """);

    [Test]
    public void Still_builds_where_the_obsolete_constructor_is_an_error()
    {
        var migration = Contexts with { ExcludedRules = [], WarningsAsErrors = true };

        var outcome = migration.Run("await new DynamoDBContext(client).LoadAsync<Order>(1);");

        Assert.That(outcome.Code, Does.Contain("RetrieveDateTimeInUtc = false"));
        Assert.That(outcome.Plan.RemainingErrors, Is.Zero, outcome.Code);
    }

    [Test]
    public void Leaves_a_context_that_reads_no_dates() => Contexts.Keeps("""
        context = new DynamoDBContext(client);
        await context.LoadAsync<Tag>(1);
        await context.SaveAsync(new Order());
        """);

    [Test]
    public void Finds_the_read_in_another_file_and_behind_a_type_parameter()
    {
        var outcome = Contexts.Run(
            "context = new DynamoDBContext(client, null);",
            "class Store<T> { Task<T> Get(DynamoDBContext context) => context.LoadAsync<T>(1); }");

        Assert.That(outcome.Code, Is.EqualTo(
            "context = new DynamoDBContext(client, new DynamoDBContextConfig { RetrieveDateTimeInUtc = false });"));
    }

    [Test]
    public void Reports_a_context_whose_configuration_is_made_elsewhere() => Contexts.Reports(
        """
        await context.LoadAsync<Order>(1);
        context = ↓new DynamoDBContext(client, given);
        services.AddScoped<IDynamoDBContext, ↓DynamoDBContext>();
        """,
        DateCodes.ByHand.Saying("Set RetrieveDateTimeInUtc = false in its configuration"),
        DateCodes.ByHand.Saying("Set RetrieveDateTimeInUtc = false in its configuration"));
}
