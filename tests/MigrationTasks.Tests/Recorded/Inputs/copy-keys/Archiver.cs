using Amazon.S3;
using Amazon.S3.Model;

namespace Storage;

public class Archiver(IAmazonS3 s3, string bucket)
{
    private const string Inbox = "/inbox/";
    private static readonly string Trash = "trash/";

    public Task PublishIndexAsync() => s3.CopyObjectAsync(bucket, "/drafts/index.html", bucket, "index.html");

    public Task AcceptAsync(string name) => s3.CopyObjectAsync(bucket, Inbox + name, bucket, $"/accepted/{name}");

    public Task DiscardAsync(S3Object item) => s3.CopyObjectAsync(bucket, item.Key, bucket, Trash + item.Key);

    public async Task RotateAsync(bool weekly)
    {
        var target = weekly ? "/weekly/log" : "daily/log";
        await BackUpAsync("/log", target);
        await BackUpAsync("errors", "daily/errors");
    }

    public CopyPartRequest Part(string path, int number)
    {
        var part = new CopyPartRequest { SourceBucket = bucket, PartNumber = number };
        part.SourceKey = path.TrimStart('/');
        part.DestinationKey = string.Format("/parts/{0}", number);
        return part;
    }

    private Task BackUpAsync(string source, string target) => s3.CopyObjectAsync(new CopyObjectRequest
    {
        SourceBucket = bucket,
        SourceKey = source,
        DestinationBucket = bucket,
        DestinationKey = target,
    });
}
