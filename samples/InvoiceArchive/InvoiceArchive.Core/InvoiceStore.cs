using Amazon.S3;
using Amazon.S3.Model;

namespace InvoiceArchive.Core;

/// <summary>Scans arrive under inbox/, and are filed under archive/.</summary>
public sealed class InvoiceStore(IAmazonS3 s3, string bucket)
{
    public async Task<List<Invoice>> ListInboxAsync()
    {
        var invoices = new List<Invoice>();
        var request = new ListObjectsV2Request { BucketName = bucket, Prefix = "inbox/" };
        ListObjectsV2Response page;
        do
        {
            page = await s3.ListObjectsV2Async(request);
            foreach (var scan in page.S3Objects)
            {
                invoices.Add(new Invoice(scan.Key, scan.Size, scan.LastModified));
            }

            request.ContinuationToken = page.NextContinuationToken;
        }
        while (page.IsTruncated);

        return invoices;
    }

    public async Task FileAsync(string key, string customer)
    {
        await s3.CopyObjectAsync(new CopyObjectRequest
        {
            SourceBucket = bucket,
            SourceKey = key,
            DestinationBucket = bucket,
            DestinationKey = $"archive/{customer}/{Path.GetFileName(key)}",
            TagSet = [new Tag { Key = "customer", Value = customer }],
        });
        await s3.DeleteObjectAsync(bucket, key);
    }

    public async Task<bool> IsOnLegalHoldAsync()
    {
        var tags = await s3.GetBucketTaggingAsync(new GetBucketTaggingRequest { BucketName = bucket });
        return tags.TagSet.Any(tag => tag.Key == "legal-hold");
    }
}
