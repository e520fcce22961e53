using Amazon.S3;
using Amazon.S3.Model;
using Amazon.SecurityToken.Model;

namespace Storage;

public class Retention(IAmazonS3 s3, TimeProvider clock)
{
    private readonly DateTime started = DateTime.Now;
    private DateTime newest;

    private static DateTime Cutoff => DateTime.Today.AddDays(-90);

    public IEnumerable<string> Expired(List<S3Object> objects) =>
        objects.Where(item => item.LastModified < Cutoff).Select(item => item.Key);

    public bool ArrivedSinceStart(S3Object item) => item.LastModified > started;

    public bool IsFromToday(S3Object item) => item.LastModified.Date == clock.GetLocalNow().Date;

    public bool IsFresh(S3Object item) => DateTime.UtcNow - item.LastModified < TimeSpan.FromHours(1);

    public bool IsOlder(S3Object item, DateTime limit) => item.LastModified < limit;

    public void Observe(S3Object item)
    {
        var modified = item.LastModified;
        if (modified.ToUniversalTime() > newest)
        {
            newest = modified.ToUniversalTime();
        }

        Console.WriteLine($"{item.Key} {item.LastModified:yyyy-MM-dd HH:mm}");
    }

    public static DateTimeOffset Created(S3Bucket bucket) => bucket.CreationDate;

    public static double IdleDays(List<S3Object> all) => (DateTime.Now - all.Max(item => item.LastModified)).TotalDays;

    public static bool NeedsRenewal(Credentials session) => session.Expiration.AddMinutes(-5) <= DateTime.Now;

    public async Task<bool> MayCacheAsync(string bucket, string key, DateTime since)
    {
        var request = new GetObjectRequest { BucketName = bucket, Key = key, ModifiedSinceDate = since };
        request.UnmodifiedSinceDateUtc = DateTime.UtcNow;
        using var response = await s3.GetObjectAsync(request);
        return response.Expires > DateTime.UtcNow;
    }

    public static DateTime? ExpiryOf(GetObjectMetadataResponse head) => head?.Expires;

    public static GetObjectResponse Cached(DateTime until) => new() { Expires = until };

    public static void ExpireIn(PutObjectRequest upload, int days) => upload.Headers.Expires = Cutoff.AddDays(days);
}
