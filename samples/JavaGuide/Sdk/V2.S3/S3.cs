using System.Text;
using System.Text.Json.Nodes;
using MiniSdk.V2.Core;

namespace MiniSdk.V2.S3;

public sealed class S3Client : AwsClient<S3Client>
{
    private S3Client() { }

    public void PutObject(PutObjectRequest request, RequestBody body) => Wire.Send("PutObject", request.Bucket, request.Key, Wire.Objects[request.Key] = body.Text);

    public ResponseInputStream GetObject(GetObjectRequest request)
    {
        Wire.Send("GetObject", request.Bucket, request.Key);
        return new(Encoding.UTF8.GetBytes(Wire.Objects[request.Key]));
    }

    public HeadObjectResponse HeadObject(HeadObjectRequest request)
    {
        Wire.Send("HeadObject", request.Bucket, request.Key);
        return new(Wire.Objects[request.Key].Length, StorageClass.STANDARD);
    }

    public ListObjectsV2Response ListObjectsV2(ListObjectsV2Request request)
    {
        Wire.Send("ListObjectsV2", request.Bucket, request.Prefix, request.ContinuationToken);
        var (key, next) = Wire.List(request.Prefix, request.ContinuationToken);
        return new([new(key)], next);
    }
}

public abstract class ObjectRequest<T> : AwsRequest<T, ObjectRequestBuilder<T>> where T : ObjectRequest<T>
{
    public string Bucket => Get<string>();
    public string Key => Get<string>();
}

public sealed class ObjectRequestBuilder<T> : AwsRequestBuilder<T, ObjectRequestBuilder<T>> where T : ObjectRequest<T>
{
    public ObjectRequestBuilder<T> Bucket(string bucket) => Set(bucket);
    public ObjectRequestBuilder<T> Key(string key) => Set(key);
}

public sealed class PutObjectRequest : ObjectRequest<PutObjectRequest> { private PutObjectRequest() { } }

public sealed class GetObjectRequest : ObjectRequest<GetObjectRequest> { private GetObjectRequest() { } }

public sealed class HeadObjectRequest : ObjectRequest<HeadObjectRequest> { private HeadObjectRequest() { } }

public sealed class RequestBody
{
    internal string Text { get; private init; }
    public static RequestBody FromString(string text) => new() { Text = text };
}

public sealed class ResponseInputStream(byte[] content) : MemoryStream(content);

public enum StorageClass { STANDARD, GLACIER }

public record HeadObjectResponse(long ContentLength, StorageClass StorageClass);

public sealed class ListObjectsV2Request : AwsRequest<ListObjectsV2Request, ListObjectsV2RequestBuilder>
{
    private ListObjectsV2Request() { }

    public string Bucket => Get<string>();
    public string Prefix => Get<string>();
    public string ContinuationToken => Get<string>();
}

public sealed class ListObjectsV2RequestBuilder : AwsRequestBuilder<ListObjectsV2Request, ListObjectsV2RequestBuilder>
{
    public ListObjectsV2RequestBuilder Bucket(string bucket) => Set(bucket);
    public ListObjectsV2RequestBuilder Prefix(string prefix) => Set(prefix);
    public ListObjectsV2RequestBuilder ContinuationToken(string token) => Set(token);
}

public record ListObjectsV2Response(IReadOnlyList<S3Object> Contents, string NextContinuationToken);

public record S3Object(string Key);

public sealed class S3TransferManager : Immutable<S3TransferManager, S3TransferManagerBuilder>
{
    private S3TransferManager() { }

    public FileUpload UploadFile(UploadFileRequest request)
    {
        Get<S3Client>("S3Client").PutObject(request.PutObjectRequest, RequestBody.FromString($"the bytes of {request.Source.Name}"));
        return new(Task.CompletedTask);
    }
}

public sealed class S3TransferManagerBuilder : BuilderOf<S3TransferManager, S3TransferManagerBuilder>
{
    public S3TransferManagerBuilder S3Client(S3Client client) => Set(client);
}

public sealed class UploadFileRequest : Immutable<UploadFileRequest, UploadFileRequestBuilder>
{
    private UploadFileRequest() { }

    public PutObjectRequest PutObjectRequest => Get<PutObjectRequest>();
    public FileInfo Source => Get<FileInfo>();
}

public sealed class UploadFileRequestBuilder : BuilderOf<UploadFileRequest, UploadFileRequestBuilder>
{
    public UploadFileRequestBuilder PutObjectRequest(PutObjectRequest request) => Set(request);
    public UploadFileRequestBuilder Source(FileInfo file) => Set(file);
}

public record FileUpload(Task CompletionFuture);

public record S3Uri(string Bucket, string Key);

public static class S3Utilities
{
    public static S3Uri ParseUri(Uri uri) => new(uri.Host, uri.LocalPath[1..]);
}

public record S3EventNotification(string EventName)
{
    public static S3EventNotification FromJson(string json) => new((string)JsonNode.Parse(json)["eventName"]);
}
