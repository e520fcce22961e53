using System.Text;
using System.Text.Json.Nodes;

namespace MiniSdk.V1.Services.S3;

public class AmazonS3ClientBuilder : AwsClientBuilder<AmazonS3ClientBuilder, AmazonS3Client>
{
    public override AmazonS3Client Build() => new(Region, Credentials, Configuration);
}

public class AmazonS3Client : AmazonWebServiceClient
{
    internal AmazonS3Client(string region, AWSCredentials credentials, ClientConfiguration configuration) : base(region, credentials, configuration) { }

    public void PutObject(string bucketName, string key, string content) => Wire.Send("PutObject", bucketName, key, Wire.Objects[key] = content);

    public S3Object GetObject(string bucketName, string key)
    {
        Wire.Send("GetObject", bucketName, key);
        return new(new MemoryStream(Encoding.UTF8.GetBytes(Wire.Objects[key])));
    }

    public ObjectMetadata GetObjectMetadata(string bucketName, string key)
    {
        Wire.Send("HeadObject", bucketName, key);
        return new(Wire.Objects[key].Length, "STANDARD");
    }

    public ListObjectsV2Result ListObjectsV2(ListObjectsV2Request request)
    {
        Wire.Send("ListObjectsV2", request.BucketName, request.Prefix, request.ContinuationToken);
        var (key, next) = Wire.List(request.Prefix, request.ContinuationToken);
        return new([new(key)], next);
    }

    public ListObjectsV2Result ListNextBatchOfObjects(ListObjectsV2Result previous) => ListObjectsV2(new() { ContinuationToken = previous.NextContinuationToken });
}

public record S3Object(Stream ObjectContent);

public record ObjectMetadata(long ContentLength, string StorageClass);

public class ListObjectsV2Request : AmazonWebServiceRequest
{
    public string BucketName { get; set; }
    public string Prefix { get; set; }
    public string ContinuationToken { get; set; }
}

public record ListObjectsV2Result(IReadOnlyList<S3ObjectSummary> ObjectSummaries, string NextContinuationToken);

public record S3ObjectSummary(string Key);

public class TransferManager(AmazonS3Client s3)
{
    public Upload Upload(string bucketName, string key, FileInfo file)
    {
        s3.PutObject(bucketName, key, $"the bytes of {file.Name}");
        return new();
    }
}

public class Upload
{
    public void WaitForCompletion() { }
}

public class AmazonS3URI(string uri)
{
    public string GetBucket() => new Uri(uri).Host;
    public string GetKey() => new Uri(uri).LocalPath[1..];
}

public class S3EventNotification(JsonNode json)
{
    public static S3EventNotification ParseJson(string json) => new(JsonNode.Parse(json));
    public string GetEventName() => (string)json["eventName"];
}
