using System.Globalization;
using System.Reflection;
using Amazon.DynamoDBv2;
using Amazon.SecurityToken;

// Runs every scenario against the server whose address it is given, and tells that server what each one printed.
static class Host
{
    static readonly System.Net.Http.HttpClient Http = new();
    static string address;

    public static IAmazonS3 S3 => new AmazonS3Client(Credentials, Local(new AmazonS3Config { ForcePathStyle = true }));

    public static IAmazonSQS Sqs => new AmazonSQSClient(Credentials, Local(new AmazonSQSConfig()));

    public static IAmazonDynamoDB Db => new AmazonDynamoDBClient(Credentials, Local(new AmazonDynamoDBConfig()));

    public static IAmazonSecurityTokenService Sts =>
        new AmazonSecurityTokenServiceClient(Credentials, Local(new AmazonSecurityTokenServiceConfig()));

    static AWSCredentials Credentials => new BasicAWSCredentials("dummy", "dummy");

    public static string Queue(string name) => $"{address}000000000000/{name}";

    public static void Print(object value) => Tell("print", $"{value}");

    static async Task Main(string[] arguments)
    {
        address = arguments[0];
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        Tell("scenario", "offset");
        Print(TimeZoneInfo.Local.BaseUtcOffset);
        foreach (var scenario in typeof(Scenarios).GetMethods(BindingFlags.Public | BindingFlags.Static))
        {
            Tell("scenario", scenario.Name);
            try
            {
                await scenario.CreateDelegate<Func<Task>>()();
            }
            catch (Exception error)
            {
                Print($"crashed with {error}");
            }
        }
    }

    static void Tell(string kind, string text)
    {
        var content = new System.Net.Http.StringContent(text);
        Http.Send(new(System.Net.Http.HttpMethod.Post, $"{address}-/{kind}") { Content = content }).Dispose();
    }

    static T Local<T>(T config)
        where T : ClientConfig
    {
        config.ServiceURL = address;
        config.AuthenticationRegion = "us-east-1";
        config.MaxErrorRetry = 0;
        return config;
    }
}
