using Amazon.DynamoDBv2;
using Amazon.DynamoDBv2.DataModel;
using Amazon.S3;
using Amazon.S3.Model;

namespace Notebook;

public class Note
{
    [DynamoDBHashKey]
    public string Id { get; set; } = "";
}

public class Notes(IAmazonDynamoDB client, IAmazonS3 s3, string table)
{
    private readonly IDynamoDBContext db = new DynamoDBContext(client);
    private readonly DynamoDBOperationConfig where = new() { OverrideTableName = table };

    public Task<Note> LoadAsync(string id) => db.LoadAsync<Note>(id, where);

    public async Task ReplaceAsync(string id, Note note)
    {
        await db.DeleteAsync<Note>(id, where); // The key may differ.
        await db.SaveAsync(note, where);
    }

    public async Task PublishAsync(string bucket, string key)
    {
        await s3.PutACLAsync(new PutACLRequest { BucketName = bucket, CannedACL = S3CannedACL.Private });
        var open = new PutACLRequest
        {
            BucketName = bucket,
            Key = key,
            CannedACL = S3CannedACL.PublicRead,
        };
        await s3.PutACLAsync(open);
    }

    public async Task<int> GrantsAsync(string bucket) => (await s3.GetACLAsync(bucket)).AccessControlList.Grants.Count;

    public static string SizeOf(S3Object attachment) => attachment.Size.ToString();
}
