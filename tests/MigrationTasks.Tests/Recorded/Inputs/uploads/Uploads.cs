using Amazon.S3;
using Amazon.S3.Model;
using Amazon.S3.Transfer;

namespace Storage;

public class Uploads(IAmazonS3 s3)
{
    private static readonly S3Region[] Regions = [S3Region.US, S3Region.EUW1, S3Region.APN1];

    private readonly TransferUtility transfers = new(s3, new TransferUtilityConfig { NumberOfUploadThreads = 4 });

    public async Task EnsureBucketAsync(string name, int region)
    {
        if (!await s3.DoesS3BucketExistAsync(name))
        {
            await s3.PutBucketAsync(new PutBucketRequest { BucketName = name, BucketRegion = Regions[region] });
        }
    }

    public Task UploadAsync(string bucket, string path) => transfers.UploadAsync(new TransferUtilityUploadRequest
    {
        BucketName = bucket,
        FilePath = path,
        DisableMD5Stream = true, // The store is not S3.
        CalculateContentMD5Header = true,
    });

    public static LifecycleRule MoveToGlacier(int days)
    {
        var rule = new LifecycleRule { Id = "cold" };
        rule.Transition = new LifecycleTransition { Days = days, StorageClass = S3StorageClass.Glacier };
        return rule;
    }

    public string Share(string bucket, string key) =>
        s3.GetPreSignedURL(new() { BucketName = bucket, Key = key, Expires = DateTime.UtcNow.AddDays(30) });

    public string Preview(string bucket, string key) =>
        s3.GetPreSignedURL(new() { BucketName = bucket, Key = key, Expires = DateTime.UtcNow.AddMinutes(5) });

    public Task CopyFirstPartAsync(string bucket, string upload) => s3.CopyPartAsync(bucket, "a", bucket, "b", upload);

    public static bool IsFromS3(Exception error) => error.GetType() == typeof(AmazonS3Exception);

    public async Task<int> NextPartAsync(ListPartsRequest request)
    {
        var parts = await s3.ListPartsAsync(request);
        return parts.Parts.Count == 0 ? 1 : parts.Parts[^1].PartNumber + 1;
    }
}
