using Amazon.S3;
using Amazon.S3.Model;

namespace Storage;

public sealed record Entry(string Key, long Size);

public sealed class BucketInventory(IAmazonS3 s3, string bucket)
{
    private long bytesSeen;

    public async IAsyncEnumerable<Entry> ListAsync(string prefix)
    {
        var request = new ListObjectsV2Request { BucketName = bucket, Prefix = prefix, MaxKeys = 100 };
        ListObjectsV2Response page;
        do
        {
            page = await s3.ListObjectsV2Async(request).ConfigureAwait(false);
            foreach (var item in page.S3Objects)
            {
                bytesSeen += item.Size;
                yield return new Entry(item.Key, item.Size);
            }

            request.ContinuationToken = page.NextContinuationToken;
            request.MaxKeys *= 2;
        }
        while (page.IsTruncated);
    }

    public async Task<string> DescribeAsync(string folder)
    {
        var page = await s3.ListObjectsV2Async(new() { BucketName = bucket, Prefix = folder, Delimiter = "/" });
        if (page.S3Objects.Count == 0 && !page.CommonPrefixes.Any())
        {
            return "empty";
        }

        var largest = page.S3Objects.OrderByDescending(item => item.Size).Select(item => new { item.Key, item.Size });
        return $"{page.KeyCount} keys, {page.S3Objects.Sum(SizeOf):N0} of {bytesSeen} bytes, {largest.First().Key}";
    }

    public static string Grade(S3Object item) => item.Size switch
    {
        0 => "marker",
        < 1024 => "small",
        _ => "large",
    };

    public static bool IsLast(ListObjectsV2Response page) => page is { IsTruncated: false, KeyCount: < 1000 };

    public static int Folders(ListObjectsV2Response page) => page?.CommonPrefixes.Count ?? -1;

    public static string FirstKey(ListObjectsV2Response page) => page?.S3Objects.FirstOrDefault()?.Key ?? "none";

    public static string Dump(ListObjectsV2Response page) => System.Text.Json.JsonSerializer.Serialize(page.S3Objects);

    public static bool HasDate(S3Object item) => item.LastModified != null;

    private static long SizeOf(S3Object item) => item.Size;
}
