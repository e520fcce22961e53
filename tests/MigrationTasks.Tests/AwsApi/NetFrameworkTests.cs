using MigrationTasks.Tests.Harness;

namespace MigrationTasks.Tests.AwsApi;

/// <summary>API that only the packages' builds for .NET Framework have.</summary>
internal sealed class NetFrameworkTests
{
    private static Migration OnFramework => Migrations.AwsSdkV4 with
    {
        Old = RealPackages.For("net45", "AWSSDK.Core/3.7.501.1", "AWSSDK.S3/3.7.511.8", "AWSSDK.SQS/3.7.502.57"),
        New = RealPackages.For("net472", "AWSSDK.Core/4.1.1.1", "AWSSDK.S3/4.1.2", "AWSSDK.SQS/4.1.0.2"),
    };

    private static Migration Aws => OnFramework
        .Using("Amazon.S3.Util")
        .InMethod("IAmazonS3 s3, AWSCredentials credentials, RegionEndpoint region, AmazonS3Config config");

    [Test]
    public void Rewrites_what_has_a_successor_and_keeps_what_stays() => Aws.RewritesEach(
        ("_ = s3.DoesS3BucketExist(\"b\");", "_ = AmazonS3Util.DoesS3BucketExistV2(s3, \"b\");"),
        ("credentials = new EnvironmentAWSCredentials();", "credentials = new AppConfigAWSCredentials();"),
        ("S3PostUploadSignedPolicy.GetSignedPolicyV4(\"p\", credentials, region);",
            "S3PostUploadSignedPolicy.GetSignedPolicy(\"p\", credentials, region.SystemName);"),
        ("config.ReadWriteTimeout = TimeSpan.Zero;", "config.ReadWriteTimeout = TimeSpan.Zero;"));

    [Test]
    public void Reports_what_needs_a_person() => Aws.Finds(
        ("S3PostUploadSignedPolicy.↓GetSignedPolicy(\"p\", credentials);",
            "s3-post-policy-region", "Pass the name of the bucket's region"),
        ("credentials = new ↓StoredProfileFederatedCredentials();",
            "federated-credentials", "Use FederatedAWSCredentials"));
}
