using Amazon.S3;
using Amazon.S3.Model;

namespace Storage;

public class Mirror(IAmazonS3 s3, string bucket)
{
    public Task KeepVerbatimAsync() => s3.CopyObjectAsync(new CopyObjectRequest
    {
        SourceBucket = bucket,
        SourceKey = "/odd",
        DestinationKey = "/odd.bak",
        DisableTrimmingLeadingSlash = true,
    });
}
