using MiniSdk.V1.Services.S3;

namespace App;

/// <summary>S3: streaming, a renamed operation, paging, the transfer manager, a URI and an event.</summary>
internal static class Storage
{
    private const string Bucket = "reports";

    public static void Run()
    {
        var s3 = AmazonS3ClientBuilder.Standard().WithRegion("us-east-1").Build();
        s3.PutObject(Bucket, "2024/july.txt", "All is well.");

        S3Object report = s3.GetObject(Bucket, "2024/july.txt");
        using var reader = new StreamReader(report.ObjectContent);
        Console.WriteLine(reader.ReadToEnd());

        ObjectMetadata metadata = s3.GetObjectMetadata(Bucket, "2024/july.txt");
        Console.WriteLine($"{metadata.ContentLength} bytes in {metadata.StorageClass.ToLowerInvariant()} storage");

        var transfers = new TransferManager(s3);
        Upload upload = transfers.Upload(Bucket, "2024/august.txt", new FileInfo("august.txt"));
        upload.WaitForCompletion();

        List(s3, new AmazonS3URI("s3://reports/2024/"));
        Console.WriteLine(S3EventNotification.ParseJson("""{ "eventName": "ObjectCreated:Put" }""").GetEventName());
    }

    private static void List(AmazonS3Client s3, AmazonS3URI folder)
    {
        var request = new ListObjectsV2Request { BucketName = folder.GetBucket(), Prefix = folder.GetKey() };
        do
        {
            ListObjectsV2Result page = s3.ListObjectsV2(request);
            foreach (S3ObjectSummary item in page.ObjectSummaries)
            {
                Console.WriteLine($"{request.BucketName} has {item.Key}");
            }

            request.ContinuationToken = page.NextContinuationToken;
        }
        while (request.ContinuationToken != null);
    }
}
