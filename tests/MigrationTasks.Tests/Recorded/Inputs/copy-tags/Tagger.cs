using Amazon.S3;
using Amazon.S3.Model;

namespace Storage;

public class Tagger(IAmazonS3 s3)
{
    public Task MarkScannedAsync(string bucket) => s3.CopyObjectAsync(new CopyObjectRequest
    {
        SourceBucket = bucket,
        TagSet = [new Tag { Key = "scanned", Value = "yes" }],
    });

    public Task RetagAsync(string bucket, List<Tag> tags) =>
        s3.CopyObjectAsync(new CopyObjectRequest { SourceBucket = bucket, TagSet = tags });

    public async Task LabelAsync(string bucket, Dictionary<string, string> labels)
    {
        var copy = new CopyObjectRequest { SourceBucket = bucket };
        foreach (var (key, value) in labels)
        {
            copy.TagSet.Add(new Tag { Key = key, Value = value });
        }

        await s3.CopyObjectAsync(copy);
    }

    public async Task ResetAsync(string bucket)
    {
        await s3.CopyObjectAsync(new() { SourceBucket = bucket, TagSet = Defaults() });
    }

    public Task InheritAsync(CopyObjectRequest copy)
    {
        AddOwner(copy.TagSet);
        return s3.CopyObjectAsync(copy);
    }

    private static void AddOwner(List<Tag> tags) => tags.Add(new Tag { Key = "owner", Value = Environment.UserName });

    private static List<Tag> Defaults() => [];
}
