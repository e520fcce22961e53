using MiniSdk.V2.Core;

namespace MiniSdk.V2.Sqs;

public sealed class SqsClient : AwsClient<SqsClient>
{
    private SqsClient() { }

    public SendMessageResponse SendMessage(SendMessageRequest request)
    {
        Wire.Send("SendMessage", request.QueueUrl, request.MessageBody, request.BinaryValue?.AsByteArray(), request.OverrideConfiguration?.ApiCallAttemptTimeout);
        return new(SdkBytes.FromByteArray([0xC0, 0xDE]));
    }

    public SqsAsyncBatchManager BatchManager() => new(this);
}

public sealed class SendMessageRequest : AwsRequest<SendMessageRequest, SendMessageRequestBuilder>
{
    private SendMessageRequest() { }

    public string QueueUrl => Get<string>();
    public string MessageBody => Get<string>();
    public SdkBytes BinaryValue => Get<SdkBytes>();
}

public sealed class SendMessageRequestBuilder : AwsRequestBuilder<SendMessageRequest, SendMessageRequestBuilder>
{
    public SendMessageRequestBuilder QueueUrl(string url) => Set(url);
    public SendMessageRequestBuilder MessageBody(string body) => Set(body);
    public SendMessageRequestBuilder BinaryValue(SdkBytes value) => Set(value);
}

public record SendMessageResponse(SdkBytes Digest);

public sealed class SqsAsyncBatchManager
{
    private readonly SqsClient sqs;

    internal SqsAsyncBatchManager(SqsClient sqs) => this.sqs = sqs;

    public Task<SendMessageResponse> SendMessage(SendMessageRequest request) => Task.FromResult(sqs.SendMessage(request));
}
