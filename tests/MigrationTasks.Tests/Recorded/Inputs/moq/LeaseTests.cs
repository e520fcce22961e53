using Amazon.DynamoDBv2.DataModel;
using Amazon.S3;
using Amazon.SQS;
using Amazon.SQS.Model;
using Moq;

namespace Messaging.Tests;

public class LeaseTests
{
    private readonly Mock<IAmazonSQS> sqs = new();
    private readonly List<int> extensions = [];

    public void Records_each_extension()
    {
        sqs.Setup(client => client.ChangeMessageVisibilityAsync("q", It.IsAny<string>(), It.IsAny<int>(), default))
            .Callback<string, string, int, CancellationToken>((_, _, seconds, _) => extensions.Add(seconds))
            .ReturnsAsync(new ChangeMessageVisibilityResponse());

        sqs.Verify(client => client.ChangeMessageVisibilityAsync("q", "h", It.Is<int>(time => time < 60), default));
    }

    public void Records_through_a_method() => sqs
        .Setup(client => client.ChangeMessageVisibilityAsync("q", "h", 30, default))
        .Callback<string, string, int, CancellationToken>(Record);

    public void Receives_nothing()
    {
        sqs.Setup(client => client.ReceiveMessageAsync(It.IsAny<ReceiveMessageRequest>(), default))
            .ReturnsAsync(new ReceiveMessageResponse { Messages = { new Message { Body = "hello" } } });

        sqs.Verify(client => client.SendMessageAsync(
            It.Is<SendMessageRequest>(sent => sent.DelaySeconds == 0 && sent.MessageAttributes.Count == 1), default));
    }

    public void Finds_the_bucket() =>
        new Mock<IAmazonS3>().Setup(client => client.DoesS3BucketExistAsync("leases")).ReturnsAsync(true);

    public void Saves_to_the_table(Mock<IDynamoDBContext> context) =>
        context.Verify(db => db.SaveAsync("lease", It.IsAny<DynamoDBOperationConfig>(), default));

    private void Record(string url, string handle, int seconds, CancellationToken token) => extensions.Add(seconds);
}
