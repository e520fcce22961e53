using MigrationTasks.Tests.Harness;

namespace MigrationTasks.Tests.AwsApi;

/// <summary>
/// Rules for packages and builds that these tests do not have. The stand-ins show that the rules work, not that AWS's
/// names are these.
/// </summary>
internal sealed class StandInTests
{
    private const string Before = """
        namespace Amazon.CloudFront.Util { public class Signer { } }
        namespace Amazon.EC2.Util { public static class ImageUtilities { public static void Find() { } } }
        namespace Amazon.EC2.Model { public class IpPermission { public string[] IpRanges { get; set; } } }
        namespace Amazon.IoT.Model
        {
            public class ListPrincipalThingsResponse { public string NextToken { get; set; } }
        }
        namespace Amazon.Lambda.Model { public class InvokeAsyncRequest { } }
        namespace Amazon.SageMakerRuntime.Model { public class PayloadPart { public PayloadPart(int length) { } } }
        namespace Microsoft.Extensions.Configuration
        {
            public static class Later
            {
                public static object GetAWSOptions<T>(this IConfiguration all)
                    where T : Amazon.Runtime.ClientConfig, new() => null;
            }
        }
        """;

    private const string After = """
        namespace Amazon.EC2.Model { public class IpPermission { } }
        namespace Amazon.IoT.Model
        {
            public class ListPrincipalThingsResponse { public string NextToken { get; set; } }
        }
        namespace Amazon.SageMakerRuntime.Model { public class PayloadPart { } }
        namespace Amazon.Extensions.Logging.Log4NetAdaptor
        {
            public static class Log4NetAWSExtensions { public static void ConfigureAWSSDKLogging() { } }
        }
        """;

    private static readonly Migration Aws = (Migrations.AwsSdkV4 with
    {
        Old = [.. RealPackages.AwsV3, Migrations.Library("AWSSDK.StandIn", Before, RealPackages.AwsV3)],
        New = [.. RealPackages.AwsV4, Migrations.Library("AWSSDK.StandIn", After)],
    }).Using("Microsoft.Extensions.Configuration").InMethod("IConfiguration configuration");

    [Test]
    public void Rewrites_logging_and_typed_options() => Aws.Rewrites(
        """
        AWSConfigs.LoggingConfig.LogTo = LoggingOptions.Log4Net;
        _ = configuration.GetAWSOptions<AmazonS3Config>();
        """,
        """
        using Amazon.Extensions.Logging.Log4NetAdaptor;
        Log4NetAWSExtensions.ConfigureAWSSDKLogging();
        _ = configuration.GetAWSOptions();
        """);

    [Test]
    public void Reports_what_other_services_lost() => Aws.Finds(
        ("_ = new Amazon.CloudFront.Util.↓Signer();", "cloudfront-util", "Amazon.CloudFront.Util is gone"),
        ("Amazon.EC2.Util.↓ImageUtilities.Find();", "ec2-helpers", "The EC2 helpers are gone"),
        ("_ = new Amazon.EC2.Model.IpPermission().↓IpRanges;", "ec2-ip-ranges", "Use Ipv4Ranges"),
        ("_ = new Amazon.IoT.Model.ListPrincipalThingsResponse().↓NextToken;",
            "iot-principal-things", "Page with client.Paginators.ListPrincipalThings"),
        ("_ = new Amazon.Lambda.Model.↓InvokeAsyncRequest();", "lambda-invoke-async", "with InvocationType.Event"),
        ("_ = ↓new Amazon.SageMakerRuntime.Model.PayloadPart(1);",
            "sagemaker-payload-part", "Create the part empty"));
}
