using Amazon.DynamoDBv2;
using Amazon.DynamoDBv2.DataModel;
using Amazon.DynamoDBv2.DocumentModel;
using Amazon.DynamoDBv2.Model;
using Expression = Amazon.DynamoDBv2.DocumentModel.Expression;

// DynamoDB's document and object models, in code that compiles on both versions.
public static class Models
{
    static readonly IAmazonDynamoDB Db = Clients.DynamoDBv2;
    static readonly DateTime Noon = new(2024, 3, 1, 12, 0, 0);

    static Document Item => new() { ["Id"] = "a", ["Count"] = 5, ["At"] = Noon, ["Gone"] = null, ["Blank"] = "" };

    static Expression Condition => new()
    {
        ExpressionStatement = "#c = :c",
        ExpressionAttributeNames = { ["#c"] = "Count" },
        ExpressionAttributeValues = { [":c"] = 5 },
    };

    static Row Full => new()
    {
        Id = "a", Count = 5, On = true, At = Noon, Due = Noon, Epoch = Noon, Price = 1.50m, Day = DayOfWeek.Monday,
        Names = ["x"], Days = [Noon], Numbers = [1], Bytes = [1], Map = new() { ["k"] = Noon },
        Part = new() { At = Noon }, Parts = [new() { At = Noon }], Version = 1,
    };

    static Row Hollow => new() { Id = "a", Text = "", Names = [], Numbers = [], Map = [], Part = new(), Parts = [] };

    static DynamoDBContext Context => new(Db);

    static DynamoDBContext ContextV2 => new(Db, new DynamoDBContextConfig { Conversion = DynamoDBEntryConversion.V2 });

    static DynamoDBContext LocalContext
    {
        get
        {
            // What the migration writes. The V3 of these tests is older than the setting.
            var config = new DynamoDBContextConfig();
            typeof(DynamoDBContextConfig).GetProperty("RetrieveDateTimeInUtc")?.SetValue(config, (bool?)false);
            return new(Db, config);
        }
    }

    /// <summary>Each is run with every kind of reply.</summary>
    public static Dictionary<string, Func<Task<object>>> Calls()
    {
        var table = Table.LoadTable(Db, "rows");
        var old = ReturnValues.AllOldAttributes;
        return new()
        {
            ["Table.LoadTable"] = async () => new { table.HashKeys, table.RangeKeys, table.Attributes, table.Keys },
            ["Table.PutItem"] = async () => await table.PutItemAsync(Item),
            ["Table.PutItem with a config"] = async () => await table.PutItemAsync(
                Item, new PutItemOperationConfig { ConditionalExpression = Condition, ReturnValues = old }),
            ["Table.PutItem with expected values"] = async () =>
                await table.PutItemAsync(Item, new PutItemOperationConfig { Expected = Item }),
            ["Table.GetItem"] = async () => await table.GetItemAsync("a"),
            ["Table.GetItem with a config"] = async () => await table.GetItemAsync(
                "a", new GetItemOperationConfig { AttributesToGet = ["Id"], ConsistentRead = true }),
            ["Table.GetItem of no attributes"] = async () =>
                await table.GetItemAsync("a", new GetItemOperationConfig { AttributesToGet = [] }),
            ["Table.UpdateItem"] = async () => await table.UpdateItemAsync(Item),
            ["Table.UpdateItem of the key alone"] = async () =>
                await table.UpdateItemAsync(new Document { ["Id"] = "a" }),
            ["Table.UpdateItem with a config"] = async () => await table.UpdateItemAsync(
                Item, new UpdateItemOperationConfig { ConditionalExpression = Condition, ReturnValues = old }),
            ["Table.DeleteItem"] = async () => await table.DeleteItemAsync("a"),
            ["Table.DeleteItem with a config"] = async () => await table.DeleteItemAsync(
                "a", new DeleteItemOperationConfig { ConditionalExpression = Condition, ReturnValues = old }),
            ["Table.Scan"] = () => Page(table.Scan(new ScanFilter())),
            ["Table.Scan with a config"] = () => Page(table.Scan(
                new ScanOperationConfig { FilterExpression = Condition, Limit = 1, Segment = 0, TotalSegments = 2 })),
            ["Table.Scan to the end"] = async () => await table.Scan(new ScanFilter()).GetRemainingAsync(),
            ["Table.Query"] = () => Page(table.Query("a", new QueryFilter())),
            ["Table.Query with a config"] = () => Page(table.Query(
                new QueryOperationConfig { KeyExpression = Condition, BackwardSearch = true, Limit = 1 })),
            ["Table.Query to the end"] = async () => await table.Query("a", Condition).GetRemainingAsync(),
            ["Table.CreateBatchGet"] = async () =>
            {
                var batch = table.CreateBatchGet();
                batch.AddKey("a");
                await batch.Combine(Table.LoadTable(Db, "others").CreateBatchGet()).ExecuteAsync();
                return batch.Results;
            },
            ["Table.CreateBatchWrite"] = () =>
            {
                var batch = table.CreateBatchWrite();
                batch.AddDocumentToPut(Item);
                batch.AddKeyToDelete("b");
                return Done(batch.Combine(Table.LoadTable(Db, "others").CreateBatchWrite()).ExecuteAsync());
            },
            ["Context.Save"] = () => Done(Context.SaveAsync(Full)),
            ["Context.Save of empty values"] = () => Done(Context.SaveAsync(Hollow)),
            ["Context.Save with a config"] = () => Done(Context.SaveAsync(
                Hollow, new DynamoDBOperationConfig { SkipVersionCheck = true, IgnoreNullValues = true })),
            ["Context.Load"] = async () => await Context.LoadAsync<Row>("a"),
            ["Context.Load in local time"] = async () => await LocalContext.LoadAsync<Row>("a"),
            ["Context.Delete"] = () => Done(Context.DeleteAsync(Full)),
            ["Context.Delete by key"] = () => Done(Context.DeleteAsync<Row>("a")),
            ["Context.Query"] = async () => await Context.QueryAsync<Line>("a").GetRemainingAsync(),
            ["Context.Scan"] = async () =>
                await Context.ScanAsync<Row>([new("Count", ScanOperator.Equal, 5)]).GetRemainingAsync(),
            ["Context.FromQuery"] = async () => await Context
                .FromQueryAsync<Row>(new QueryOperationConfig { KeyExpression = Condition }).GetNextSetAsync(),
            ["Context.FromScan"] = async () =>
                await Context.FromScanAsync<Row>(new ScanOperationConfig()).GetNextSetAsync(),
            ["Context.CreateBatchGet"] = async () =>
            {
                var batch = Context.CreateBatchGet<Row>();
                batch.AddKey("a");
                await Context.ExecuteBatchGetAsync(batch);
                return batch.Results;
            },
            ["Context.CreateBatchWrite"] = () =>
            {
                var batch = ContextV2.CreateBatchWrite<Row>(new DynamoDBOperationConfig { SkipVersionCheck = true });
                batch.AddPutItem(Full);
                batch.AddDeleteKey("b");
                return Done(batch.ExecuteAsync());
            },
        };
    }

    /// <summary>These send nothing but DescribeTable.</summary>
    public static Dictionary<string, Func<object>> Conversions() => new()
    {
        ["Context.ToDocument"] = () => Context.ToDocument(Full),
        ["Context.ToDocument of empty values"] = () => Context.ToDocument(Hollow),
        ["Context.ToDocument by V2"] = () => ContextV2.ToDocument(Full),
        ["Context.ToDocument of empty values by V2"] = () => ContextV2.ToDocument(Hollow),
        ["Context.ToDocument by V2 with a config"] = () => ContextV2.ToDocument(Full, new DynamoDBOperationConfig()),
        ["Context.FromDocument"] = () => Context.FromDocument<Row>(Context.ToDocument(Full)),
        ["Context.FromDocument in local time"] = () => LocalContext.FromDocument<Row>(Context.ToDocument(Full)),
        ["Context.FromDocument by V2"] = () => ContextV2.FromDocument<Row>(ContextV2.ToDocument(Hollow)),
        ["Context.GetTargetTable"] = () => Context.GetTargetTable<Row>().TableName,
        ["Context.GetTargetTable with an empty prefix"] = () =>
            new DynamoDBContext(Db, new DynamoDBContextConfig { TableNamePrefix = "test-" })
                .GetTargetTable<Row>(new DynamoDBOperationConfig { TableNamePrefix = "" }).TableName,
        ["Document.ToAttributeMap"] = () => Item.ToAttributeMap().ToDictionary(each => each.Key, each => each.Value.S),
        ["Document.ToAttributeUpdateMap"] = () => Item.ToAttributeUpdateMap(false).Keys.Order().ToList(),
        ["Document.ToExpectedAttributeMap"] = () => Item.ToExpectedAttributeMap().Keys.Order().ToList(),
        ["Document.FromAttributeMap"] = () => Document.FromAttributeMap(Context.ToDocument(Full).ToAttributeMap()),
        ["Document.FromAttributeMap of an empty list"] = () => Document.FromAttributeMap(new() { ["a"] = EmptyList }),
        ["Document.FromJson"] = () => Document.FromJson("""{"a":"é","b":[1,null],"c":{},"d":true,"e":""}"""),
        ["Document.FromJson of numbers"] = () => Document.FromJson("""{"a":3.0,"b":1.50,"c":1e2}"""),
        ["Document.FromJson of a whole number"] = () => Document.FromJson("""{"a":3.0}""")["a"].AsInt(),
        ["Document.FromJson of a repeated name"] = () => Document.FromJson("""{"a":1,"a":2}"""),
        ["Document.FromJson of single quotes"] = () => Document.FromJson("{'a':1}"),
        ["Document.FromJson of a comment"] = () => Document.FromJson("""{"a":1 /* one */}"""),
        ["Document.ToJson"] = () => new Document { ["a"] = "é<", ["b"] = 1.0m }.ToJson(),
        ["Document.ToJsonPretty"] = () => new Document { ["a"] = 1 }.ToJsonPretty(),
        ["DynamoDBEntry.AsDateTime"] = () => Stored.AsDateTime(),
        ["DynamoDBEntry as a date"] = () => (DateTime)Stored,
        ["DynamoDBEntry as a nullable date"] = () => (DateTime?)Stored,
        ["DynamoDBEntry as numbers"] = () => new object[] { (int)Item["Count"], (double)Item["Count"] },
        ["DynamoDBEntryConversion of a date"] = () =>
            DynamoDBEntryConversion.V2.ConvertFromEntry<DateTime>(DynamoDBEntryConversion.V2.ConvertToEntry(Noon)),
        ["AttributeValue.IsLSet of an empty list"] = () => EmptyList.IsLSet,
        ["AttributeValue.IsMSet of an empty map"] = () => new AttributeValue { M = [] }.IsMSet,
        ["GetItemResponse.IsItemSet of an empty item"] = () => new GetItemResponse { Item = [] }.IsItemSet,
    };

    static DynamoDBEntry Stored => new Primitive("2024-03-01T03:00:00.000Z");

    static AttributeValue EmptyList => new() { L = [] };

    static async Task<object> Done(Task task)
    {
        await task;
        return "done";
    }

    // V4 gives an interface that V3 lacks.
    static async Task<object> Page(object found)
    {
        var search = (Search)found;
        var first = search.PaginationToken;
        var items = await search.GetNextSetAsync();
        return new { first, items, search.PaginationToken, search.NextKey, search.IsDone, search.Count };
    }

    [DynamoDBTable("rows")]
    public class Row
    {
        [DynamoDBHashKey] public string Id { get; set; }
        [DynamoDBVersion] public int? Version { get; set; }
        [DynamoDBProperty(StoreAsEpoch = true)] public DateTime Epoch { get; set; } = Noon;
        public string Text { get; set; }
        public int Count { get; set; }
        public bool On { get; set; }
        public decimal Price { get; set; }
        public DayOfWeek Day { get; set; }
        public DateTime At { get; set; }
        public DateTime? Due { get; set; }
        public byte[] Bytes { get; set; }
        public List<string> Names { get; set; }
        public List<DateTime> Days { get; set; }
        public HashSet<int> Numbers { get; set; }
        public Dictionary<string, DateTime> Map { get; set; }
        public Part Part { get; set; }
        public List<Part> Parts { get; set; }
    }

    [DynamoDBTable("lines")]
    public class Line
    {
        [DynamoDBHashKey] public string Id { get; set; }
        [DynamoDBRangeKey] public string Text { get; set; }
    }

    public class Part
    {
        public DateTime At { get; set; }
    }
}
