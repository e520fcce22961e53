using Amazon.DynamoDBv2;
using Amazon.DynamoDBv2.Model;

namespace Orders;

public record Order(string Id, decimal Total, List<string> Tags, bool Paid);

public class OrderTable(IAmazonDynamoDB db)
{
    private const string Name = "orders";

    public async Task<Order> FindAsync(string id)
    {
        var response = await db.GetItemAsync(Name, new() { ["id"] = new(id) });
        return response.Item.Count == 0 ? null : Read(response.Item);
    }

    public async Task<List<Order>> ScanAsync(string tag)
    {
        var orders = new List<Order>();
        var values = new Dictionary<string, AttributeValue>();
        if (tag != null)
        {
            values[":tag"] = new AttributeValue(tag);
        }

        Dictionary<string, AttributeValue> start = null;
        do
        {
            var page = await db.ScanAsync(new ScanRequest
            {
                TableName = Name,
                ExclusiveStartKey = start,
                ExpressionAttributeValues = values,
            });
            orders.AddRange(page.Items.Select(Read));
            start = page.LastEvaluatedKey;
        }
        while (start.Count > 0);
        return orders;
    }

    public async Task WriteAllAsync(List<WriteRequest> writes)
    {
        var request = new BatchWriteItemRequest { RequestItems = { [Name] = writes } };
        while (request.RequestItems.Count > 0)
        {
            var response = await db.BatchWriteItemAsync(request);
            request.RequestItems = response.UnprocessedItems;
        }
    }

    public Task SaveAsync(Order order) => db.PutItemAsync(Name, new()
    {
        ["id"] = new(order.Id),
        ["tags"] = new() { SS = order.Tags },
        ["history"] = new() { L = [], IsLSet = true },
    });

    public static AttributeValue Clone(AttributeValue value) =>
        new() { S = value.S, NS = value.NS.ToList(), L = value.L.Select(Clone).ToList() };

    private static Order Read(Dictionary<string, AttributeValue> item) =>
        new(item["id"].S, decimal.Parse(item["total"].N), item["tags"].SS, item["paid"].BOOL);
}
