using Amazon.DynamoDBv2.DataModel;
using Amazon.DynamoDBv2.Model;
using static Host;
using Tag = Amazon.S3.Model.Tag;

// Each of these still compiles after a bare bump, and then does something else.
static partial class Scenarios
{
    static readonly DateTime Noon = new(2024, 1, 2, 12, 0, 0, DateTimeKind.Local);

    public static async Task Reads_an_empty_queue()
    {
        var page = await Sqs.ReceiveMessageAsync(Queue("empty"));
        Print($"{page.Messages.Count} {page.Messages.Any()} "
            + $"[{string.Join(",", from message in page.Messages select message.Body)}]");
    }

    public static async Task Reads_a_message_without_attributes()
    {
        foreach (var message in (await Sqs.ReceiveMessageAsync(Queue("full"))).Messages)
        {
            Print(message.MessageAttributes.TryGetValue("type", out var type) ? type.StringValue : "untyped");
            Print(message is { Attributes.Count: 0 });
            Print(message.Attributes?.Count == 0);
        }
    }

    public static async Task Fills_a_request()
    {
        var request = new ReceiveMessageRequest(Queue("empty")) { MessageAttributeNames = { "type" } };
        Ask(request.MessageSystemAttributeNames);
        await Sqs.ReceiveMessageAsync(request);

        static void Ask(List<string> names) => names.Add("SentTimestamp");
    }

    public static async Task Adds_nothing_to_a_request()
    {
        foreach (var names in new[] { new string[0], new[] { "type" } })
        {
            var request = new ReceiveMessageRequest(Queue("empty"));
            request.MessageAttributeNames.AddRange(names);
            await Sqs.ReceiveMessageAsync(request);
            Print(request.MessageAttributeNames.Count);
        }
    }

    public static async Task Fills_a_dictionary_after_the_request_has_it()
    {
        var names = new Dictionary<string, string>();
        var request = new ScanRequest
        {
            TableName = "last",
            ExpressionAttributeNames = names,
            ExclusiveStartKey = new Dictionary<string, AttributeValue>(),
        };
        for (var round = 0; round < 2; round++)
        {
            await Db.ScanAsync(request);
            names["#n"] = "name";
        }
    }

    public static async Task Gives_empty_tags()
    {
        var tags = new Dictionary<string, string>();
        await S3.PutObjectAsync(new PutObjectRequest
        {
            BucketName = "bucket",
            Key = "key",
            TagSet = tags.Select(tag => new Tag { Key = tag.Key }).ToList(),
        });
        await Sqs.CreateQueueAsync(new CreateQueueRequest("queue") { Tags = tags });
        await Sts.AssumeRoleAsync(
            new() { RoleArn = "role", RoleSessionName = "session", TransitiveTagKeys = tags.Keys.ToList() });
    }

    public static async Task Pages_through_a_table()
    {
        var request = new ScanRequest { TableName = "first" };
        ScanResponse page;
        do
        {
            page = await Db.ScanAsync(request);
            request.TableName = "last";
            request.ExclusiveStartKey = page.LastEvaluatedKey;
            Print(page.Items.Count);
        }
        while (page.LastEvaluatedKey.Count != 0);
    }

    public static async Task Reads_an_attribute_value_and_sends_it_back()
    {
        var item = (await Db.ScanAsync(new ScanRequest { TableName = "first" })).Items[0];
        Print(item["id"].L.Count + item["id"].L.Sum(value => value.SS.Count) + item["id"].M.Count);
        await Db.PutItemAsync("table", item);
    }

    public static async Task Misses_an_item()
    {
        var found = await Db.GetItemAsync("table", new Dictionary<string, AttributeValue> { ["id"] = new("none") });
        Print($"{found.Item.Count} {found.Item.ContainsKey("id")} {found.IsItemSet}");
    }

    public static async Task Tags_an_object()
    {
        var request = new PutObjectTaggingRequest { BucketName = "bucket", Key = "key" };
        request.Tagging.TagSet.Add(new Tag { Key = "a", Value = "b" });
        await S3.PutObjectTaggingAsync(request);
    }

    public static async Task Reads_a_bucket_without_replication() =>
        Print((await S3.GetBucketReplicationAsync(new GetBucketReplicationRequest { BucketName = "bucket" }))
            .Configuration.Rules.Count);

    public static async Task Reads_a_bucket_without_tags()
    {
        var response = await S3.GetBucketTaggingAsync(new GetBucketTaggingRequest { BucketName = "bucket" });
        Print(response.TagSet.Count);
    }

    public static async Task Copies_with_tags() => await S3.CopyObjectAsync(new CopyObjectRequest
    {
        SourceBucket = "bucket",
        SourceKey = "from",
        DestinationBucket = "bucket",
        DestinationKey = "to",
        TagSet = new List<Tag> { new() { Key = "a", Value = "b" } },
    });

    public static async Task Compares_unset_values()
    {
        var page = await S3.ListObjectsV2Async(new() { BucketName = "empty" });
        Print($"{page.KeyCount == 0} {page.IsTruncated == false} {page.MaxKeys + 1} "
            + $"{page.KeyCount < 10} {page.KeyCount}");
    }

    public static async Task Compares_a_date_with_the_local_clock()
    {
        var entry = (await S3.ListObjectsV2Async(new() { BucketName = "full" })).S3Objects[0];
        var age = (DateTime.UtcNow - new DateTime(2024, 1, 2, 3, 4, 5)).TotalHours;
        Print(entry.LastModified < DateTime.Now.AddHours(-age - 1));
    }

    public static async Task Sends_a_local_date() =>
        await S3.GetObjectMetadataAsync(
            new GetObjectMetadataRequest { BucketName = "bucket", Key = "key", ModifiedSinceDate = Noon });

    public static async Task Copies_keys_through_a_method_group()
    {
        await Archive("/rooted");
        foreach (var copy in new[] { "plain", "//twice" }.Select(Archive))
        {
            await copy;
        }

        static Task Archive(string key) => S3.CopyObjectAsync(new CopyObjectRequest
        {
            SourceBucket = "bucket",
            SourceKey = key,
            DestinationBucket = "bucket",
            DestinationKey = "kept",
            TagSet = [new Tag { Key = "a", Value = "b" }],
        });
    }

    public static async Task Counts_tags_beside_a_catch_for_something_else()
    {
        try
        {
            var response = await S3.GetBucketTaggingAsync(new GetBucketTaggingRequest { BucketName = "bucket" });
            Print(response.TagSet.Count + int.Parse("1"));
        }
        catch (FormatException)
        {
            NotFound();
        }

        static void NotFound() => Print("no such page");
    }

    public static async Task Loads_a_stored_date() =>
        Print((await new DynamoDBContext(Db).LoadAsync<Visit>("a")).At.Hour);

    class Visit
    {
        [DynamoDBHashKey]
        public string Id { get; set; }

        public DateTime At { get; set; }
    }
}
