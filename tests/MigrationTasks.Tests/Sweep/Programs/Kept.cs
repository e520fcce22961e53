using Amazon.DynamoDBv2;
using Amazon.DynamoDBv2.DataModel;
using Amazon.DynamoDBv2.DocumentModel;
using Amazon.DynamoDBv2.Model;

// Code for V3 that meets a difference which the sweep found, and must do the same once it is migrated.
public static class Kept
{
    public static async Task<object> Finds_no_policy()
    {
        var response = await Clients.S3.GetBucketPolicyAsync("bucket");
        _ = new GetBucketPolicyResponse { Policy = "a fake" };
        return response.Policy ?? "none";
    }

    public static async Task<object> Pages_until_braces()
    {
        var search = Table.LoadTable(Clients.DynamoDBv2, "rows").Scan(new ScanOperationConfig());
        var pages = 0;
        while (search.PaginationToken != "{}" && ++pages < 5)
        {
            await search.GetNextSetAsync();
        }

        return $"{pages} {search.NextKey.Count}";
    }

    public static object Stores_by_the_old_conversion()
    {
        var config = new DynamoDBContextConfig { Conversion = DynamoDBEntryConversion.V2 };
        var context = new DynamoDBContext(Clients.DynamoDBv2, config);
        return context.ToDocument(new Flagged { Id = "a" }, new DynamoDBOperationConfig { SkipVersionCheck = true });
    }

    public static object Takes_an_empty_list_for_unset() =>
        new[] { ListOf([]).IsLSet, ListOf(["a"]).IsLSet, new AttributeValue { L = [], IsLSet = true }.IsLSet };

    public static object Catches_a_missing_key_in_the_caller()
    {
        try
        {
            return City(new() { NULL = true });
        }
        catch (KeyNotFoundException)
        {
            return "unknown";
        }
    }

    static string City(AttributeValue address) => address.M["city"].S;

    static AttributeValue ListOf(IEnumerable<string> values) =>
        new() { L = values.Select(value => new AttributeValue(value)).ToList() };

    [DynamoDBTable("rows")]
    public class Flagged
    {
        [DynamoDBHashKey] public string Id { get; set; }
        public bool On { get; set; }
    }
}
