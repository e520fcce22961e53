using Amazon.SQS;
using Amazon.SQS.Model;

namespace Messaging;

public interface IEnricher
{
    void Enrich(IDictionary<string, MessageAttributeValue> attributes);
}

public class Publisher(IAmazonSQS sqs, IEnricher enricher)
{
    public async Task SendAsync(string url, string body, string traceId, bool urgent)
    {
        var request = new SendMessageRequest(url, body);
        if (traceId is not null)
        {
            request.MessageAttributes["trace"] = Text(traceId);
        }

        if (!urgent && request.DelaySeconds == 0)
            request.DelaySeconds += 30;

        await sqs.SendMessageAsync(request);
    }

    public Task SendEnrichedAsync(SendMessageRequest request)
    {
        enricher.Enrich(request.MessageAttributes);
        return sqs.SendMessageAsync(request);
    }

    public Task SendWithHeadersAsync(string url, IEnumerable<KeyValuePair<string, string>> headers) =>
        sqs.SendMessageAsync(new SendMessageRequest
        {
            QueueUrl = url,
            MessageAttributes = headers.ToDictionary(header => header.Key, header => Text(header.Value)),
        });

    public async Task ForwardAsync(Message message, string url)
    {
        Stamp(message.MessageAttributes);
        await sqs.SendMessageAsync(new() { QueueUrl = url, MessageAttributes = message.MessageAttributes });
    }

    public async Task CreateAsync(string name, bool fifo, List<string> wanted)
    {
        var settings = new Dictionary<string, string>();
        var request = new CreateQueueRequest { QueueName = name, Attributes = settings, Tags = new() };
        if (fifo)
        {
            settings.Add("FifoQueue", "true");
        }

        var created = await sqs.CreateQueueAsync(request);
        var found = await sqs.GetQueueAttributesAsync(created.QueueUrl, wanted);
        Console.WriteLine(string.Join(", ", found.Attributes.Keys));
    }

    private static void Stamp(Dictionary<string, MessageAttributeValue> attributes) => attributes["hop"] = Text("1");

    private static MessageAttributeValue Text(string value) => new() { DataType = "String", StringValue = value };
}
