namespace MigrationTasks.Tests.Sweep;

/// <summary>Replies for DynamoDB's document and object models, which need a table and items that fit.</summary>
internal static class ModelReplies
{
    private const string Table = """
        {"Table":{"KeySchema":[{"AttributeName":"Id","KeyType":"HASH"}],
                  "AttributeDefinitions":[{"AttributeName":"Id","AttributeType":"S"}]}}
        """;

    private const string TableWithRange = """
        {"Table":{"KeySchema":[{"AttributeName":"Id","KeyType":"HASH"},{"AttributeName":"Text","KeyType":"RANGE"}],
                  "AttributeDefinitions":[{"AttributeName":"Id","AttributeType":"S"},
                                          {"AttributeName":"Text","AttributeType":"S"}]}}
        """;

    private const string Date = $$"""{"S":"{{Samples.Date}}"}""";

    private const string Item = $$"""
        {"Id":{"S":"a"},"Text":{"S":"x"},"Count":{"N":"5"},"On":{"BOOL":true},"Price":{"N":"1.50"},"Day":{"N":"1"},
         "At":{{Date}},"Due":{{Date}},"Epoch":{"N":"1704164645"},"Bytes":{"B":"AQ=="},"Names":{"L":[]},
         "Days":{"SS":["{{Samples.Date}}"]},"Numbers":{"NS":["1"]},"Map":{"M":{"k":{{Date}} } },
         "Part":{"M":{"At":{{Date}} } },"Parts":{"L":[{"M":{} }]} }
        """;

    /// <summary>One body for every operation, each of which skips the members of the others.</summary>
    private const string Members = $$"""
        "Item":{{Item}},"Attributes":{{Item}},"Items":[{{Item}}],"Count":1,"Responses":{"rows":[{{Item}}]},
        "UnprocessedKeys":{},"UnprocessedItems":{}
        """;

    public static Reply Empty(SentRequest request) => Or(request, new("{}"));

    /// <summary>A first page is followed by a last one.</summary>
    public static Reply Full(SentRequest request)
    {
        var isLast = request.Body.Contains("\"ExclusiveStartKey\":{\"");
        var next = isLast ? "" : ""","LastEvaluatedKey":{"Id":{"S":"é"}}""";
        return Or(request, new($"{{{Members}{next}}}"));
    }

    public static Reply NotFound(SentRequest request) =>
        Or(request, Replies.NotFound(Service.DynamoDb, Service.DynamoDb.NotFound));

    private static Reply Or(SentRequest request, Reply other)
    {
        if (request.Headers.GetValueOrDefault("x-amz-target") != "DynamoDB_20120810.DescribeTable")
        {
            return other;
        }

        return new(request.Body.Contains("lines") ? TableWithRange : Table);
    }
}
