using MiniSdk.V1.Services.SQS;

namespace App;

/// <summary>The four patterns that the guide leaves to people, then binary data and batching.</summary>
internal static class Messaging
{
    private const string Queue = "orders";

    public static async Task Run(AWSCredentials credentials)
    {
        // A client's constructor with arguments.
        var sqs = new AmazonSQSClient(credentials);

        // A method with separate arguments.
        sqs.SendMessage(Queue, "first");

        // A request's constructor with arguments.
        var request = new SendMessageRequest(Queue, "second");
        sqs.SendMessage(request);

        // A request's time-out, which is in milliseconds.
        request.SdkRequestTimeout = 7;
        sqs.SendMessage(request);

        var batched = new AmazonSQSBufferedAsyncClient(sqs);
        var last = new SendMessageRequest().WithMessageBody("third");
        last.QueueUrl = Queue;
        last.BinaryValue = [1, 2, 3];
        SendMessageResult result = await batched.SendMessageAsync(last);
        Console.WriteLine($"Digest {Convert.ToHexString(result.Digest)}");
    }
}
