namespace MiniSdk.V2.Core;

public sealed record Region
{
    public static readonly Region UsEast1 = Of("us-east-1"), EuWest1 = Of("eu-west-1");

    public string Id { get; private init; }
    public static Region Of(string id) => new() { Id = id };
}

public interface IAwsCredentials { string AccessKeyId { get; } }

public sealed class AwsBasicCredentials : IAwsCredentials
{
    private AwsBasicCredentials() { }

    public string AccessKeyId { get; private init; }
    public string SecretAccessKey { get; private init; }
    public static AwsBasicCredentials Create(string accessKeyId, string secretAccessKey) => new() { AccessKeyId = accessKeyId, SecretAccessKey = secretAccessKey };
}

public interface IAwsCredentialsProvider { IAwsCredentials ResolveCredentials(); }

public sealed class StaticCredentialsProvider : IAwsCredentialsProvider
{
    private IAwsCredentials credentials;

    private StaticCredentialsProvider() { }

    public static StaticCredentialsProvider Create(IAwsCredentials credentials) => new() { credentials = credentials };
    public IAwsCredentials ResolveCredentials() => credentials;
}

public sealed class SdkBytes
{
    private byte[] bytes;

    public static SdkBytes FromByteArray(byte[] bytes) => new() { bytes = bytes };
    public byte[] AsByteArray() => bytes;
}

public record AwsErrorDetails(string ErrorCode);

public class AwsServiceException(AwsErrorDetails details) : Exception
{
    public AwsErrorDetails AwsErrorDetails => details;
}

public interface ISdkHttpClient
{
    int? MaxConnections { get; }
    string ProxyHost { get; }
}

public sealed class OverrideConfiguration : Immutable<OverrideConfiguration, OverrideConfigurationBuilder>
{
    private OverrideConfiguration() { }

    public TimeSpan? ApiCallAttemptTimeout => Get<TimeSpan?>();
}

public sealed class OverrideConfigurationBuilder : BuilderOf<OverrideConfiguration, OverrideConfigurationBuilder>
{
    public OverrideConfigurationBuilder ApiCallAttemptTimeout(TimeSpan timeout) => Set(timeout);
}

public abstract class AwsRequest<T, TBuilder> : Immutable<T, TBuilder> where T : AwsRequest<T, TBuilder> where TBuilder : AwsRequestBuilder<T, TBuilder>, new()
{
    public OverrideConfiguration OverrideConfiguration => Get<OverrideConfiguration>();
}

public abstract class AwsRequestBuilder<T, TBuilder> : BuilderOf<T, TBuilder> where T : AwsRequest<T, TBuilder> where TBuilder : AwsRequestBuilder<T, TBuilder>, new()
{
    public TBuilder OverrideConfiguration(OverrideConfiguration configuration) => Set(configuration);
}

public abstract class AwsClient<T> : Immutable<T, AwsClientBuilder<T>> where T : AwsClient<T>
{
    protected internal override void Built() => Wire.Send(
        "Connect", Get<Region>("Region")?.Id, Get<IAwsCredentialsProvider>("CredentialsProvider")?.ResolveCredentials().AccessKeyId,
        Get<ISdkHttpClient>("HttpClient")?.MaxConnections, Get<ISdkHttpClient>("HttpClient")?.ProxyHost, Get<OverrideConfiguration>("OverrideConfiguration")?.ApiCallAttemptTimeout);
}

public sealed class AwsClientBuilder<T> : BuilderOf<T, AwsClientBuilder<T>> where T : AwsClient<T>
{
    public AwsClientBuilder<T> Region(Region region) => Set(region);
    public AwsClientBuilder<T> CredentialsProvider(IAwsCredentialsProvider provider) => Set(provider);
    public AwsClientBuilder<T> HttpClient(ISdkHttpClient client) => Set(client);
    public AwsClientBuilder<T> OverrideConfiguration(OverrideConfiguration configuration) => Set(configuration);
}
