using Amazon.Runtime;
using Amazon.S3;
using Amazon.SQS;
using Amazon.SQS.Model;
using NSubstitute;

namespace Messaging.Tests;

public class SpyQueue() : AmazonSQSClient(new AnonymousAWSCredentials())
{
    public int TotalSeconds { get; private set; }

    public string Caller => Credentials.GetCredentials().AccessKey;

    public override Task<ChangeMessageVisibilityResponse> ChangeMessageVisibilityAsync(
        string queueUrl, string receiptHandle, int visibilityTimeout, CancellationToken cancellationToken = default)
    {
        TotalSeconds += visibilityTimeout;
        return Task.FromResult(new ChangeMessageVisibilityResponse());
    }
}

public class RenewalTests
{
    private readonly IAmazonSQS sqs = Substitute.For<IAmazonSQS>();
    private readonly IAmazonS3 s3 = Substitute.For<IAmazonS3>();

    public async Task Renews_twice()
    {
        s3.DoesS3BucketExistAsync("leases").Returns(true);
        Func<string, string, int, CancellationToken, Task> renew = sqs.ChangeMessageVisibilityAsync;

        await renew("q", "h", 5, default);
        await sqs.ChangeMessageVisibilityAsync("q", "h", default, default);

        await sqs.Received(2).ChangeMessageVisibilityAsync("q", "h", Arg.Any<int>());
        await sqs.Received().ChangeMessageVisibilityAsync("q", "h", Arg.Is(5));
        await sqs.DidNotReceive().SendMessageAsync(Arg.Is<SendMessageRequest>(sent => sent.MessageAttributes.Any()));
    }
}
