using Amazon.SQS;
using Amazon.SQS.Model;

namespace Messaging;

public sealed partial class QueueWorker(IAmazonSQS sqs, string queueUrl)
{
    private readonly List<string> wantedAttributes = ["tenant"];

    public event Action<Message>? Received;

    public async Task RunAsync(CancellationToken stop)
    {
        while (!stop.IsCancellationRequested)
        {
            var batch = await sqs.ReceiveMessageAsync(NextRequest(), stop);
            if (batch.Messages.Count == 0)
            {
                continue;
            }

            batch.Messages.ForEach(Handle);
            await AcknowledgeAsync(batch.Messages, stop);
        }
    }

    public async Task<Message?> PeekAsync() => (await sqs.ReceiveMessageAsync(queueUrl)).Messages.FirstOrDefault();

    private ReceiveMessageRequest NextRequest() => new(queueUrl)
    {
        WaitTimeSeconds = 20,
        MessageAttributeNames = wantedAttributes,
        MessageSystemAttributeNames = { "ApproximateReceiveCount" },
    };
}
