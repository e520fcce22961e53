using System.Net.Http;
using System.Net.Sockets;
using Amazon.DynamoDBv2;
using Amazon.KeyManagementService;
using Amazon.SecurityToken;
using Amazon.SimpleNotificationService;

// Compiled against each version. Every client has dummy keys, never retries, and can connect only to the one server.
public static class Clients
{
    static Uri server;

    public static AWSCredentials Keys => new BasicAWSCredentials("dummy", "dummy");

    public static IAmazonS3 S3 => new AmazonS3Client(Keys, Local(new AmazonS3Config { ForcePathStyle = true }));

    public static IAmazonSQS SQS => new AmazonSQSClient(Keys, Local(new AmazonSQSConfig()));

    public static IAmazonDynamoDB DynamoDBv2 => new AmazonDynamoDBClient(Keys, Local(new AmazonDynamoDBConfig()));

    public static IAmazonKeyManagementService KeyManagementService =>
        new AmazonKeyManagementServiceClient(Keys, Local(new AmazonKeyManagementServiceConfig()));

    public static IAmazonSecurityTokenService SecurityToken =>
        new AmazonSecurityTokenServiceClient(Keys, Local(new AmazonSecurityTokenServiceConfig()));

    public static IAmazonSimpleNotificationService SimpleNotificationService =>
        new AmazonSimpleNotificationServiceClient(Keys, Local(new AmazonSimpleNotificationServiceConfig()));

    public static void ConnectTo(string address)
    {
        server = new Uri(address);

        // This also holds for a client that the SDK makes for itself.
        AWSConfigs.HttpClientFactory = new OnlyTheServer();
    }

    public static T Local<T>(T config)
        where T : ClientConfig
    {
        config.ServiceURL = $"https://{server.Authority}";
        config.AuthenticationRegion = "us-east-1";
        config.MaxErrorRetry = 0;
        config.DisableHostPrefixInjection = true;
        config.EndpointDiscoveryEnabled = false;
        config.HttpClientFactory = new OnlyTheServer();
        return config;
    }

    // The SDK sends some requests only over HTTPS, and the server has no certificate.
    class WithoutTls : MessageProcessingHandler
    {
        protected override HttpRequestMessage ProcessRequest(HttpRequestMessage request, CancellationToken token)
        {
            var verbatim = new UriCreationOptions { DangerousDisablePathAndQueryCanonicalization = true };
            var address = request.RequestUri;
            request.RequestUri = new($"http://{address.Authority}{address.PathAndQuery}", verbatim);
            return request;
        }

        protected override HttpResponseMessage ProcessResponse(HttpResponseMessage response, CancellationToken token) =>
            response;
    }

    class OnlyTheServer : HttpClientFactory
    {
        static readonly WithoutTls Handler = new()
        {
            InnerHandler = new SocketsHttpHandler { UseProxy = false, ConnectCallback = Connect },
        };

        public override HttpClient CreateHttpClient(IClientConfig config) => new(Handler, disposeHandler: false);

        static async ValueTask<Stream> Connect(SocketsHttpConnectionContext context, CancellationToken token)
        {
            if (context.DnsEndPoint.Host != server.Host || context.DnsEndPoint.Port != server.Port)
            {
                throw new InvalidOperationException($"{context.DnsEndPoint} is not the test's server.");
            }

            var socket = new Socket(SocketType.Stream, ProtocolType.Tcp) { NoDelay = true };
            await socket.ConnectAsync(System.Net.IPAddress.Loopback, server.Port, token);
            return new NetworkStream(socket, ownsSocket: true);
        }
    }
}
