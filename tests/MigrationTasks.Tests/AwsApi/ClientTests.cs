using MigrationTasks.Rules.Hosting;
using MigrationTasks.Tests.Harness;

namespace MigrationTasks.Tests.AwsApi;

internal sealed class ClientTests
{
    private const string Parameters = "AmazonS3Config config, AWSOptions options, IServiceCollection services, "
        + "AWSCredentials credentials, int number";

    /// <summary>What each rule's note about the solution says.</summary>
    private static readonly Dictionary<string, string> Notes = new()
    {
        ["credential-order"] = "Credentials in environment variables now win over web identity and profiles",
        ["dynamodb-json"] = "Document.FromJson now rejects single quotes",
        ["global-sts"] = "STS is now always called at its regional endpoint",
        ["instance-metadata-reader"] = "the SDK no longer falls back to IMDSv1",
        ["instance-metadata-v2"] = "the SDK no longer falls back to IMDSv1",
        ["payload-content-type"] = "now sends it as text/plain",
        ["policy-json"] = @"Policy.ToJson now writes \uXXXX",
        ["profile-lookup"] = "takes its credentials from its config's Profile",
        ["regional-sts"] = "STS is now always called at its regional endpoint",
        ["retries"] = "The default retry mode is now Standard",
        ["s3-arn-region"] = "AWS_S3_USE_ARN_REGION now wins over s3_use_arn_region",
        ["s3-blank-text"] = "XML text that is only white space",
        ["s3-presigned-signature"] = "now use Version 4",
        ["s3-us-east-1"] = "An S3 client for us-east-1 no longer reaches buckets in other regions",
    };

    private static Migration Aws => Migrations.AwsSdkV4
        .Using("Amazon.Extensions.NETCore.Setup", "Amazon.SecurityToken", "Microsoft.Extensions.DependencyInjection")
        .InMethod(Parameters);

    [TestCase("_ = new AmazonS3Client();", "retries credential-order instance-metadata-v2 s3-us-east-1")]
    [TestCase("_ = new AmazonS3Client(credentials, RegionEndpoint.EUWest1);", "retries")]
    [TestCase("_ = new AmazonS3Client(credentials, RegionEndpoint.USEast1);", "retries s3-us-east-1")]
    [TestCase("services.AddAWSService<IAmazonSQS>();", "retries credential-order instance-metadata-v2")]
    [TestCase(
        "services.AddSingleton<IAmazonS3, AmazonS3Client>();",
        "retries credential-order instance-metadata-v2 s3-us-east-1")]
    [TestCase(
        "_ = new AmazonSecurityTokenServiceClient(credentials); config.Profile = new Profile(\"p\");",
        "retries regional-sts profile-lookup")]
    [TestCase(
        "_ = Amazon.Util.EC2InstanceMetadata.InstanceId; _ = ((WebServiceRequestEventArgs)null).Headers;",
        "instance-metadata-reader payload-content-type")]
    [TestCase(
        "_ = new GetPreSignedUrlRequest(); _ = new Tag().Value; config.UseArnRegion = true;",
        "s3-presigned-signature s3-blank-text s3-arn-region")]
    [TestCase(
        """
        _ = new Amazon.Auth.AccessControlPolicy.Policy().ToJson(); \
        _ = new Amazon.DynamoDBv2.DocumentModel.Document().ToJson();
        """,
        "policy-json dynamodb-json")]
    [TestCase("_ = StsRegionalEndpointsValue.Legacy;", "global-sts")]
    [TestCase("IAmazonS3 given = null; await given.GetObjectAsync(\"b\", \"k\"); config.ServiceURL = \"x\";", "")]
    public void Raises_only_the_notes_that_the_code_can_meet(string code, string rules)
    {
        var ids = rules.Split(' ', StringSplitOptions.RemoveEmptyEntries);

        Aws.NotesOfTheSolution(code, [.. ids.Select(rule => (rule, Notes[rule]))]);
    }

    [Test]
    public void Removes_settings_that_are_gone() => Aws.Rewrites(
        """
        config.SignatureVersion = "4";
        config.ReadWriteTimeout = TimeSpan.FromSeconds(number);
        AWSConfigsS3.UseSignatureVersion4 = true;
        if (number > 0)
        {
            config.ReadEntireResponse = true;
        }
        _ = new AmazonS3Config { ForcePathStyle = true, SignatureVersion = "v4" };
        _ = new AmazonS3Config { SignatureVersion = "4", ForcePathStyle = true };
        _ = new AmazonS3Config { SignatureVersion = "4", ReadEntireResponse = true };
        _ = new AmazonSecurityTokenServiceConfig
        {
            Timeout = null,
            StsRegionalEndpoints = StsRegionalEndpointsValue.Regional
        };
        """,
        """
        _ = new AmazonS3Config { ForcePathStyle = true };
        _ = new AmazonS3Config { ForcePathStyle = true };
        _ = new AmazonS3Config();
        _ = new AmazonSecurityTokenServiceConfig
        {
            Timeout = null
        };
        """);

    [Test]
    public void Says_what_is_lost_with_a_removed_setting()
    {
        const string NoLegacy = "The Legacy mode is gone. Standard retries less";
        const string NoVersion2 = "Signature Version 2 can no longer be chosen";

        var outcome = Aws.Finds(
            ("config.RetryMode = RequestRetryMode.↓Legacy;", "legacy-mode-chosen", NoLegacy),
            ("config.RetryMode = number > 0 ? RequestRetryMode.↓Legacy : RequestRetryMode.Adaptive;",
                "legacy-mode-chosen", NoLegacy),
            "config.RetryMode = RequestRetryMode.Adaptive;",
            ("options.DefaultConfigurationMode = DefaultConfigurationMode.↓Legacy;", "legacy-mode-chosen", NoLegacy),
            ("config.↓SignatureVersion = \"2\";", "signature-version-2", NoVersion2),
            ("AWSConfigsS3.↓UseSignatureVersion4 = false;", "signature-version-2", NoVersion2));

        Assert.That(outcome.Plan.RemainingErrors, Is.Zero);
    }

    [Test]
    public void Rewrites_configuration_that_has_moved() => Aws.RewritesEach(
        ("config.RetryMode = (RequestRetryMode)1;", "config.RetryMode = RequestRetryMode.Standard;"),
        ("options.DefaultClientConfig.RegionEndpoint = RegionEndpoint.EUWest1;",
            "options.Region = RegionEndpoint.EUWest1;"),
        ("options.DefaultClientConfig.MaxErrorRetry = 3;", "options.DefaultClientConfig.MaxErrorRetry = 3;"),
        ("config.RegionEndpoint = RegionEndpoint.EUWest1;", "config.RegionEndpoint = RegionEndpoint.EUWest1;"));

    [Test]
    public void Reports_configuration_that_needs_a_person() => Aws.Finds(
        ("config.RetryMode = ↓(RequestRetryMode)number;", "retry-mode-cast", "The retry modes are renumbered"),
        ("number = ↓(int)config.RetryMode;", "retry-mode-cast", "The retry modes are renumbered"),
        ("_ = config.↓DetermineServiceURL();", "endpoint-lookup", "now resolved for each request"),
        ("_ = RegionEndpoint.EUWest1.↓GetEndpointForService(\"s3\").Hostname;",
            "endpoint-lookup", "now resolved for each request"),
        ("AWSConfigs.↓EndpointDefinition = \"endpoints.json\";", "endpoint-file", "endpoints.json is no longer read"),
        ("_ = ↓FallbackEndpointDiscoveryEnabledFactory.GetEnabled();",
            "endpoint-discovery", "Read EndpointDiscoveryEnabled"),
        ("options.DefaultClientConfig.↓ProxyHost = \"proxy\";", "default-client-config", "no longer a ClientConfig"),
        ("ClientConfig shared = options.↓DefaultClientConfig;", "default-client-config", "no longer a ClientConfig"),
        ("_ = ↓options.DefaultClientConfig.MaxErrorRetry == 0;",
            "default-client-config-read", "This is now null unless it was set"),
        ("_ = ↓options.DefaultClientConfig.ResignRetries == false;",
            "default-client-config-read", "This is now null unless it was set"),
        ("var alias = options.↓DefaultClientConfig;", "MIG3011", "now gives DefaultClientConfig, not ClientConfig"),
        ("_ = alias.↓MaxErrorRetry < 3;",
            "default-client-config-alias", "If this config is an AWSOptions.DefaultClientConfig"),
        "config.ProxyHost = \"proxy\";",
        ("_ = ((IRequestContext)null).↓ImmutableCredentials;", "client-internals", "Auth schemes now choose"),
        ("_ = config.↓CorrectedUtcNow;", "clock-skew", "Clock skew is now kept for each endpoint"),
        ("_ = ↓config.SignatureVersion;", "removed-api", "ClientConfig.SignatureVersion is gone"));

    [Test]
    public void Rewrites_credentials() => Aws.Rewrites(
        """
        credentials ??= FallbackCredentialsFactory.GetCredentials();
        credentials = FallbackCredentialsFactory.GetCredentials(config);
        credentials = new ECSTaskCredentials();
        _ = new SSOAWSCredentialsOptions { ClientName = "tool" };
        """,
        """
        using Amazon.Runtime.Credentials;
        credentials ??= DefaultAWSCredentialsIdentityResolver.GetCredentials();
        credentials = DefaultAWSCredentialsIdentityResolver.GetCredentials(config);
        credentials = new GenericContainerCredentials();
        _ = new SSOAWSCredentialsOptions { ClientName = "tool", SupportsGettingNewToken = true };
        """);

    [Test]
    public void Lets_a_profiles_SSO_callback_still_run() => (Aws with { Stage = MigrationStage.Prepare }).Rewrites(
        """
        var sso = (SSOAWSCredentials)credentials;
        sso.Options.SsoVerificationCallback = Console.WriteLine;
        """,
        """
        var sso = (SSOAWSCredentials)credentials;
        sso.Options.SsoVerificationCallback = Console.WriteLine;
        sso.Options.SupportsGettingNewToken = true;
        """);

    [Test]
    public void Reports_credentials_that_need_a_person() => Aws.Finds(
        ("FallbackCredentialsFactory.↓CredentialsGenerators.Clear();",
            "credentials-generators", "Clients now ignore FallbackCredentialsFactory"),
        ("credentials = ↓FallbackCredentialsFactory.GetCredentials();",
            "obsolete-api", "FallbackCredentialsFactory.GetCredentials is now obsolete"),
        ("credentials = new ↓StoredProfileAWSCredentials(\"work\");",
            "stored-profiles", "Use new CredentialProfileStoreChain()"),
        ("credentials = new ↓STSAssumeRoleAWSCredentials(null, null);",
            "assume-role-credentials", "Use new AssumeRoleAWSCredentials("));
}
