using MiniSdk.V1;
using MiniSdk.V1.Services.SQS;

var sqs = new AmazonSQSClient(new BasicAWSCredentials("key", "secret"));
var request = new SendMessageRequest("orders", "hello");
request.SdkRequestTimeout = 7;
SendMessageResult result = sqs.SendMessage(request);
Console.WriteLine(Convert.ToHexString(result.Digest));
