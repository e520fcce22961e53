using static Host;

// None of these compiles after a bare bump.
static partial class Scenarios
{
    public static async Task Sums_a_listing()
    {
        foreach (var bucket in new[] { "empty", "full" })
        {
            var page = await S3.ListObjectsV2Async(new() { BucketName = bucket });
            long total = page.S3Objects.Sum(entry => entry.Size);
            Print(page.IsTruncated ? "more" : $"{total} {Math.Max(page.KeyCount, 1)}");
            Print(string.Join(",", page.S3Objects.Select(entry => entry.LastModified.ToUniversalTime().Hour)));
        }
    }

    public static async Task Sends_a_date_through_its_twin()
    {
        var response = await S3.GetObjectMetadataAsync(new GetObjectMetadataRequest { BucketName = "bucket", Key = "key", ModifiedSinceDateUtc = Noon });
        Print(response.LastModified.ToString("o"));
    }
}
