using Amazon;
using Amazon.Extensions.NETCore.Setup;
using Amazon.Runtime;
using Amazon.S3;
using Amazon.SQS;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace Hosting;

public static class Clients
{
    public static void AddAws(this IServiceCollection services, IConfiguration configuration)
    {
        AWSOptions options = configuration.GetAWSOptions();
        options.DefaultClientConfig.RegionEndpoint = RegionEndpoint.EUWest1;
        if (options.DefaultClientConfig.MaxErrorRetry < 3)
        {
            options.DefaultClientConfig.ProxyHost = configuration["Proxy"];
        }

        AWSConfigs.LogMetrics = true;
        AWSConfigsS3.UseSignatureVersion4 = true;
        services.AddDefaultAWSOptions(options);
        services.AddAWSService<IAmazonSQS>();
    }

    public static IAmazonS3 ForStore(string url, bool isOld, Func<bool> buffers)
    {
        var config = new AmazonS3Config
        {
            ServiceURL = url,
            SignatureVersion = "4",
            RetryMode = RequestRetryMode.Legacy,
            ReadWriteTimeout = TimeSpan.FromMinutes(5),
        };
        if (isOld)
        {
            config.SignatureVersion = "2";
        }

        config.ReadEntireResponse = buffers();
        Console.WriteLine($"{config.DetermineServiceURL()} signs with version {config.SignatureVersion}");
        return new AmazonS3Client(FallbackCredentialsFactory.GetCredentials(), config);
    }

    public static RequestRetryMode Stored(int mode) => (RequestRetryMode)mode;
}
