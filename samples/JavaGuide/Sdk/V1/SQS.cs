namespace MiniSdk.V1.Services.SQS;

public class AmazonSQSClient(AWSCredentials credentials) : AmazonWebServiceClient(null, credentials, null)
{
    public SendMessageResult SendMessage(string queueUrl, string messageBody) => SendMessage(new(queueUrl, messageBody));

    public SendMessageResult SendMessage(SendMessageRequest request)
    {
        Wire.Send("SendMessage", request.QueueUrl, request.MessageBody, request.BinaryValue, request.Timeout);
        return new([0xC0, 0xDE]);
    }
}

public class SendMessageRequest(string queueUrl, string messageBody) : AmazonWebServiceRequest
{
    public SendMessageRequest() : this(null, null) { }

    public string QueueUrl { get; set; } = queueUrl;
    public string MessageBody { get; set; } = messageBody;
    public byte[] BinaryValue { get; set; }
    public SendMessageRequest WithMessageBody(string body) { MessageBody = body; return this; }
}

public record SendMessageResult(byte[] Digest);

public class AmazonSQSBufferedAsyncClient(AmazonSQSClient sqs)
{
    public Task<SendMessageResult> SendMessageAsync(SendMessageRequest request) => Task.FromResult(sqs.SendMessage(request));
}
