using Amazon.S3;
using Amazon.S3.Model;
using Amazon.SQS.Model;

namespace Storage;

public class Cleaner(IAmazonS3 s3)
{
    public async Task<long> CleanAsync(string bucket)
    {
        var page = await s3.ListObjectsV2Async(new() { BucketName = bucket });
        if (page.S3Objects is not { Count: > 0 })
        {
            return 0;
        }

        var delete = new DeleteObjectsRequest { BucketName = bucket };
        foreach (var item in page.S3Objects.Where(item => item.Size == 0))
        {
            delete.Objects.Add(new KeyVersion { Key = item.Key });
        }

        var result = await s3.DeleteObjectsAsync(delete);
        foreach (var error in result.DeleteErrors)
        {
            Console.Error.WriteLine(error.Message);
        }

        return page.IsTruncated == true ? -1 : page.S3Objects.Sum(item => item.Size ?? 0);
    }

    public static int Folders(ListObjectsV2Response page) =>
        IsEmpty(page.CommonPrefixes) ? 0 : page.CommonPrefixes.Count;

    public static List<Message>? MessagesOrNull(ReceiveMessageResponse page) => page.Messages;

    public static List<Message> Messages(ReceiveMessageResponse page) => page.Messages;

    public static string Sender(Message message) => message.Attributes["SenderId"];

    public static ReceiveMessageRequest Asking(List<string> names) => new() { MessageAttributeNames = names };

    public static bool IsStale(S3Object item) => item.LastModified < DateTime.Now.AddDays(-1);

    private static bool IsEmpty<T>(List<T>? items) => items is null || items.Count == 0;
}
