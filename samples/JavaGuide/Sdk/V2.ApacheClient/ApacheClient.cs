using MiniSdk.V2.Core;

namespace MiniSdk.V2.Http;

public sealed class ApacheHttpClient : Immutable<ApacheHttpClient, ApacheHttpClientBuilder>, ISdkHttpClient
{
    private ApacheHttpClient() { }

    public int? MaxConnections => Get<int?>();
    public string ProxyHost => Get<ProxyConfiguration>("ProxyConfiguration")?.Host;
}

public sealed class ApacheHttpClientBuilder : BuilderOf<ApacheHttpClient, ApacheHttpClientBuilder>
{
    public ApacheHttpClientBuilder MaxConnections(int? count) => Set(count);
    public ApacheHttpClientBuilder ProxyConfiguration(ProxyConfiguration proxy) => Set(proxy);
}

public sealed class ProxyConfiguration : Immutable<ProxyConfiguration, ProxyConfigurationBuilder>
{
    private ProxyConfiguration() { }

    public string Host => Get<string>();
}

public sealed class ProxyConfigurationBuilder : BuilderOf<ProxyConfiguration, ProxyConfigurationBuilder>
{
    public ProxyConfigurationBuilder Host(string host) => Set(host);
}
