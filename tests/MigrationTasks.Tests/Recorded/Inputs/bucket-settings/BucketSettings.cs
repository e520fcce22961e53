using System.Net;
using Amazon.S3;
using Amazon.S3.Model;

namespace Storage;

public class BucketSettings(IAmazonS3 s3)
{
    public async Task<Dictionary<string, string>> TagsAsync(string bucket)
    {
        // A bucket without tags gives an empty list.
        var response = await s3.GetBucketTaggingAsync(new GetBucketTaggingRequest { BucketName = bucket });
        return response.TagSet.ToDictionary(tag => tag.Key, tag => tag.Value);
    }

    public async Task<GetCORSConfigurationResponse> CorsAsync(string bucket)
    {
        return await s3.GetCORSConfigurationAsync(bucket).ConfigureAwait(false);
    }

    public bool HasCors(string bucket)
    {
        var cors = s3.GetCORSConfigurationAsync(bucket).GetAwaiter().GetResult();
        return cors.Configuration != null;
    }

    public Task<GetCORSConfigurationResponse> StartCors(string bucket) => s3.GetCORSConfigurationAsync(bucket);

    public async Task<int> CountTagsAsync(GetBucketTaggingRequest request)
    {
        try
        {
            return (await s3.GetBucketTaggingAsync(request)).TagSet.Count;
        }
        catch (AmazonS3Exception e) when (e.StatusCode == HttpStatusCode.NotFound)
        {
            return -1;
        }
    }

    public async Task PrintAsync(IEnumerable<string> buckets)
    {
        foreach (var bucket in buckets)
        {
            try
            {
                foreach (var tag in (await s3.GetBucketTaggingAsync(new() { BucketName = bucket })).TagSet)
                {
                    Console.WriteLine(tag.Key);
                }
            }
            catch (Exception e)
            {
                Console.Error.WriteLine(e.Message);
            }
        }
    }
}
