namespace MiniSdk.V1;

public enum Regions { US_EAST_1, EU_WEST_1 }

public interface AWSCredentials { string GetAWSAccessKeyId(); }

public class BasicAWSCredentials(string accessKey, string secretKey) : AWSCredentials
{
    public string GetAWSAccessKeyId() => accessKey;
    public string GetAWSSecretKey() => secretKey;
}

public interface AWSCredentialsProvider { AWSCredentials GetCredentials(); }

public class AWSStaticCredentialsProvider(AWSCredentials credentials) : AWSCredentialsProvider
{
    public AWSCredentials GetCredentials() => credentials;
}

public class ClientConfiguration
{
    public int? MaxConnections { get; set; }
    public string ProxyHost { get; set; }
    public int RequestTimeout { get; set; }
    public bool UseGzip { get; set; }
}

public abstract class AmazonWebServiceRequest
{
    public int SdkRequestTimeout { get; set; }
    internal TimeSpan? Timeout => SdkRequestTimeout == 0 ? null : TimeSpan.FromMilliseconds(SdkRequestTimeout);
}

public class AmazonServiceException(string errorCode) : Exception
{
    public string ErrorCode => errorCode;
}

public abstract class AmazonWebServiceClient
{
    private protected AmazonWebServiceClient(string region, AWSCredentials credentials, ClientConfiguration configuration) => Wire.Send(
        "Connect", region, credentials?.GetAWSAccessKeyId(), configuration?.MaxConnections, configuration?.ProxyHost,
        configuration?.RequestTimeout > 0 ? TimeSpan.FromMilliseconds(configuration.RequestTimeout) : null);
}

public abstract class AwsClientBuilder<TBuilder, TClient> where TBuilder : AwsClientBuilder<TBuilder, TClient>, new()
{
    private protected string Region;
    private protected AWSCredentials Credentials;
    private protected ClientConfiguration Configuration;

    public static TBuilder Standard() => new();
    public TBuilder WithRegion(string region) { Region = region; return (TBuilder)this; }
    public TBuilder WithRegion(Regions region) => WithRegion(region.ToString().Replace('_', '-').ToLowerInvariant());
    public TBuilder WithCredentials(AWSCredentialsProvider provider) { Credentials = provider.GetCredentials(); return (TBuilder)this; }
    public TBuilder WithClientConfiguration(ClientConfiguration configuration) { Configuration = configuration; return (TBuilder)this; }
    public abstract TClient Build();
}
