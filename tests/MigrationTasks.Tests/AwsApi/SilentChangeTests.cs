using MigrationTasks.Tests.Harness;

namespace MigrationTasks.Tests.AwsApi;

/// <summary>Where the rules for the sweep's differences act, and where they keep quiet.</summary>
internal sealed class SilentChangeTests
{
    private const string Items = """
        class Calendar { public List<DateTime> Days { get; set; } }
        class Visit { public DateTime? At { get; set; } public Dictionary<string, DateTime> By { get; set; } }
        """;

    private static Migration Aws => Migrations.AwsSdkV4
        .Using("Amazon.DynamoDBv2", "Amazon.DynamoDBv2.DataModel", "Amazon.DynamoDBv2.DocumentModel")
        .Using("Amazon.DynamoDBv2.Model")
        .InMethod("IDynamoDBContext context, string text, List<AttributeValue> values", Items);

    [Test]
    public void Keeps_out_what_V3_did_not_send() => Aws.RewritesEach(
        ("""_ = new ScanOperationConfig { PaginationToken = "{}" };""",
            "_ = new ScanOperationConfig { PaginationToken = null };"),
        ("_ = new QueryOperationConfig { PaginationToken = text };",
            """_ = new QueryOperationConfig { PaginationToken = text == "{}" ? null : text };"""));

    [Test]
    public void Leaves_code_that_cannot_tell() => Aws.Keeps("""
        _ = new AttributeValue { L = values };
        _ = new GetItemResponse { Item = new() };
        _ = new DynamoDBOperationConfig();
        _ = Document.FromJson(text);
        _ = new DeleteObjectRequest { VersionId = text };
        """);

    [Test]
    public void Leaves_a_conversion_that_the_code_chose() =>
        Aws.Keeps("_ = new DynamoDBOperationConfig { Conversion = DynamoDBEntryConversion.V2 };");

    [Test]
    public void Reports_what_is_read_differently() => Aws.Finds(
        ("_ = await ↓context.LoadAsync<Calendar>(text);", "dynamodb-context-dates", "The dates in Calendar.Days"),
        "_ = await context.LoadAsync<Visit>(text);",
        ("""_ = Document.↓FromJson("{\"n\":3.0}");""", "dynamodb-json-numbers", "keeps a number's trailing zeros"),
        """_ = Document.FromJson("{\"n\":30,\"m\":1.05}")["n"].AsInt();""",
        ("_ = Document.↓FromJson(text);", "dynamodb-json-whole-numbers", "AsInt() throws on that"));

    [Test]
    public void Reports_JSON_that_only_LitJson_reads() => Aws.Finds(
        ("""_ = ThirdParty.Json.LitJson.JsonMapper.↓ToObject("{\"a\":1,\"b\":{},\"a\":2}");""",
            "litjson-document", "rejects a repeated name"),
        """_ = ThirdParty.Json.LitJson.JsonMapper.ToObject("[{\"a\":{\"a\":1}},{\"a\":2}]");""");

    [Test]
    public void Notes_the_serializer_that_Lambda_events_need()
    {
        var lambda = Migrations.Library("Lambda", """
            namespace Amazon.Lambda.DynamoDBEvents { public class DynamoDBEvent { } }
            namespace Amazon.Lambda.Serialization.Json { public class JsonSerializer { } }
            """);
        Aws.Referencing([lambda]).NotesOfTheSolution(
            """
            _ = new Amazon.Lambda.DynamoDBEvents.DynamoDBEvent();
            _ = typeof(Amazon.Lambda.Serialization.Json.JsonSerializer);
            """,
            ("lambda-dynamodb-events", "Amazon.Lambda.Serialization.Json 2.2"));
    }
}
