using Amazon.SQS;
using Amazon.SQS.Model;

namespace InvoiceArchive.Core;

/// <summary>Each message names an invoice; an attribute names its customer, where that is known.</summary>
public sealed class FilingQueue(IAmazonSQS sqs, string queueUrl)
{
    private const string CustomerAttribute = "Customer";

    public async Task SendAsync(string key, string customer)
    {
        var request = new SendMessageRequest(queueUrl, key);
        var value = new MessageAttributeValue { DataType = "String", StringValue = customer };
        request.MessageAttributes.Add(CustomerAttribute, value);
        await sqs.SendMessageAsync(request);
    }

    public async Task<List<FilingJob>> ReceiveAsync()
    {
        var response = await sqs.ReceiveMessageAsync(new ReceiveMessageRequest(queueUrl)
        {
            MaxNumberOfMessages = 10,
            WaitTimeSeconds = 5,
            MessageAttributeNames = { CustomerAttribute },
        });
        return response.Messages.Select(message => new FilingJob(message.Body, CustomerOf(message), message.ReceiptHandle)).ToList();
    }

    public Task CompleteAsync(FilingJob job) => sqs.DeleteMessageAsync(queueUrl, job.ReceiptHandle);

    private static string CustomerOf(Message message) =>
        message.MessageAttributes.TryGetValue(CustomerAttribute, out var customer) ? customer.StringValue : "unsorted";
}
