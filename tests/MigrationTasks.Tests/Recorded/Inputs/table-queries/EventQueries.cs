using Amazon.DynamoDBv2;
using Amazon.DynamoDBv2.Model;

namespace Orders;

public class EventQueries(IAmazonDynamoDB db)
{
    private Dictionary<string, AttributeValue> cursor = new();

    public async Task<int> CountNextAsync(string stream, string? type)
    {
        var query = Start(stream);
        query.ExclusiveStartKey = cursor;
        if (type is not null)
        {
            Filter(query, type);
        }

        var page = await db.QueryAsync(query);
        cursor = page.LastEvaluatedKey;
        return page.Count;
    }

    public async Task<string> SummaryAsync(Dictionary<string, AttributeValue> key)
    {
        var found = await db.GetItemAsync(new GetItemRequest { TableName = "events", Key = key });
        var title = found.Item["title"].S;
        var lines = found.Item["lines"].L.Count;
        var city = found.Item["address"].M.TryGetValue("city", out var value) ? value.S : "unknown";
        return $"{title}, {lines} lines, {city}";
    }

    public async Task UpdateAsync(Dictionary<string, AttributeValue> key, IEnumerable<string> removed)
    {
        var update = new UpdateItemRequest { TableName = "events", Key = key };
        var names = update.ExpressionAttributeNames;
        foreach (var field in removed)
        {
            names.Add($"#{field}", field);
        }

        try
        {
            await db.UpdateItemAsync(update);
        }
        catch (ConditionalCheckFailedException)
        {
            Console.WriteLine(string.Join(",", update.ExpressionAttributeNames.Values));
        }
    }

    private static QueryRequest Start(string stream) => new("events")
    {
        KeyConditionExpression = "stream = :stream",
        ExpressionAttributeValues = { [":stream"] = new(stream) },
    };

    private static void Filter(QueryRequest query, string type)
    {
        query.ExpressionAttributeNames.Add("#type", "type");
        query.ExpressionAttributeValues.Add(":type", new(type));
    }
}
