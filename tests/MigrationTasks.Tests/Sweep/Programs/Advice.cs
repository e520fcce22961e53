using Amazon.DynamoDBv2;
using Amazon.DynamoDBv2.DocumentModel;
using Amazon.Runtime.CredentialManagement;
using Amazon.Runtime.Internal;

// Code that gets a warning, and under FOLLOWED the same code after a person has done what the warning says.
public static class Advice
{
    public static async Task<object> Keeps_its_own_credentials() =>
        (await new Tenant().Other().DeleteObjectAsync("bucket", "key")).HttpStatusCode;

    public static async Task<object> Adds_to_the_user_agent() =>
        (await new Tenant().DeleteObjectAsync("bucket", "key")).HttpStatusCode;

    public static async Task<object> Adds_to_the_user_agent_in_an_event()
    {
        var client = (AmazonS3Client)Clients.S3;
        client.BeforeRequestEvent += (_, arguments) =>
        {
            var sending = (WebServiceRequestEventArgs)arguments;
#if FOLLOWED
            ((IAmazonWebServiceRequest)sending.Request).UserAgentDetails.AddUserAgentComponent("shop/1");
#else
            sending.Headers["User-Agent"] += " shop/1";
#endif
        };
        return (await client.DeleteObjectAsync("bucket", "key")).HttpStatusCode;
    }

    public static async Task<object> Leaves_out_an_empty_version()
    {
        var request = new DeleteObjectRequest { BucketName = "bucket", Key = "key" };
#if FOLLOWED
        request.VersionId = null;
#else
        request.VersionId = "";
#endif
        return (await Clients.S3.DeleteObjectAsync(request)).HttpStatusCode;
    }

    public static object Reads_a_stored_profile()
    {
        var path = Path.GetTempFileName();
        File.WriteAllText(path, "[test]\naws_access_key_id=stored\naws_secret_access_key=dummy\n");
#if FOLLOWED
        new CredentialProfileStoreChain(path).TryGetAWSCredentials("test", out var credentials);
#else
        var credentials = new StoredProfileAWSCredentials("test", path);
#endif
        File.Delete(path);
        return credentials.GetCredentials().AccessKey;
    }

    public static object Finds_the_endpoint()
    {
#if FOLLOWED
        var address = Clients.SQS.DetermineServiceOperationEndpoint(new ListQueuesRequest()).URL;
#else
        var address = Clients.SQS.Config.DetermineServiceURL();
#endif
        return new Uri(address).Host;
    }

    public static object Reads_a_whole_number()
    {
        var json = $"{{\"n\":{3}.0}}";
        var entry = Document.FromJson(json)["n"];
#if FOLLOWED
        return (int)entry.AsDecimal();
#else
        return entry.AsInt();
#endif
    }

    public static object Converts_a_date()
    {
        var date = DynamoDBEntryConversion.V1.ConvertFromEntry<DateTime>(new Primitive("2024-01-02T03:04:05.000Z"));
#if FOLLOWED
        date = date.ToLocalTime();
#endif
        return date;
    }

    static AmazonS3Config Settings => Clients.Local(new AmazonS3Config { ForcePathStyle = true });

    class Tenant() : AmazonS3Client(new BasicAWSCredentials("tenant", "dummy"), Settings)
    {
#if FOLLOWED
        public IAmazonS3 Other() =>
            new AmazonS3Client(ExplicitAWSCredentials ?? Config.DefaultAWSCredentials, Settings);
#else
        public IAmazonS3 Other() => new AmazonS3Client(Credentials, Settings);
#endif

        protected override void CustomizeRuntimePipeline(RuntimePipeline pipeline)
        {
            base.CustomizeRuntimePipeline(pipeline);
            pipeline.AddHandlerAfter<Marshaller>(new Tagger());
        }
    }

    class Tagger : PipelineHandler
    {
        public override Task<T> InvokeAsync<T>(IExecutionContext context)
        {
#if FOLLOWED
            context.RequestContext.UserAgentDetails.AddUserAgentComponent("shop/1");
#else
            context.RequestContext.Request.Headers["User-Agent"] += " shop/1";
#endif
            return base.InvokeAsync<T>(context);
        }
    }
}
