using Amazon.SQS.Model;

namespace Messaging;

public sealed partial class QueueWorker
{
    public void Want(string attribute) => wantedAttributes.Add(attribute);

    private void Handle(Message message)
    {
        if (!message.MessageAttributes.TryGetValue("tenant", out var tenant) || Attempts(message.Attributes) > 5)
        {
            return;
        }

        Console.WriteLine($"{tenant.StringValue}: {message.MessageAttributes.Count} attributes");
        Received?.Invoke(message);
    }

    private static int Attempts(IReadOnlyDictionary<string, string>? attributes) =>
        attributes is null ? 0 : int.Parse(attributes.GetValueOrDefault("ApproximateReceiveCount", "1"));

    private async Task AcknowledgeAsync(List<Message> messages, CancellationToken stop)
    {
        var request = new DeleteMessageBatchRequest { QueueUrl = queueUrl };
        foreach (var message in messages)
        {
            request.Entries.Add(new(message.MessageId, message.ReceiptHandle));
        }

        var response = await sqs.DeleteMessageBatchAsync(request, stop);
        for (var i = 0; i < response.Failed.Count; i++)
        {
            Console.Error.WriteLine(response.Failed[i].Message);
        }
    }
}
