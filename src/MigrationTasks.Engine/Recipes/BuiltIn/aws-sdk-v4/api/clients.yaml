format: 1
# Client configuration: retries, endpoints, signing and dependency injection.
rules:
  - id: retries
    kind: note
    access: create
    symbols:
      - Amazon.Runtime.AmazonServiceClient
      - Amazon.Extensions.NETCore.Setup.AWSOptions.CreateServiceClient
      - Microsoft.Extensions.DependencyInjection.ServiceCollectionExtensions.AddAWSService
      - Microsoft.Extensions.DependencyInjection.ServiceCollectionExtensions.TryAddAWSService
    message: >-
      The default retry mode is now Standard: a failing call is tried 3 times instead of 5 (DynamoDB: 4 instead of 11).
      MaxErrorRetry = 4 (DynamoDB: 10) on a client's config restores the count, but not the back-off.
    link: https://github.com/aws/aws-sdk-net/issues/4411

  - id: legacy-mode
    kind: rename
    reason: The Legacy mode is gone, and Standard takes its place.
    members:
      Amazon.Runtime.RequestRetryMode.Legacy: Standard
      Amazon.Runtime.DefaultConfigurationMode.Legacy: Standard

  - id: legacy-mode-chosen
    kind: manual
    evenIfRewritten: true
    symbols:
      - Amazon.Runtime.RequestRetryMode.Legacy
      - Amazon.Runtime.DefaultConfigurationMode.Legacy
    message: "The Legacy mode is gone. Standard retries less: set MaxErrorRetry = 4 (DynamoDB: 10) to keep the count."

  - id: legacy-mode-setting
    kind: settings-file
    files: [appsettings*.json]
    find: |-
      (?ix)
      (?<= "AWS" \s*:\s* \{ (?:[^{}]|\{[^{}]*\})* "(?:RetryMode|DefaultsMode)" \s*:\s* "
         | "AWS:(?:RetryMode|DefaultsMode)" \s*:\s* " )
      Legacy (?=")
    replace: Standard
    message: The Legacy mode is gone, and reading it throws at start-up. Write Standard, or remove the key.

  - id: legacy-mode-elsewhere
    kind: settings-file
    files: ["*settings*.json", "*.config", "*.yaml", "*.yml", "*.env", "*.template", Dockerfile*]
    find: '(?i)(?<=(?:Retry|Defaults)_?Mode["'']?\s*(?:[:=]|value\s*=)?\s*["'']?)Legacy\b'
    message: >-
      If the AWS SDK reads this, write Standard or remove the key. The Legacy mode is gone, and GetAWSOptions throws on
      it.

  - id: retry-mode-number
    kind: template
    reason: The retry modes have other numbers now.
    usings: [Amazon.Runtime]
    table:
      (RequestRetryMode)1: RequestRetryMode.Standard
      (RequestRetryMode)2: RequestRetryMode.Adaptive

  - id: retry-mode-cast
    kind: manual
    usings: [Amazon.Runtime]
    placeholders: int number, RequestRetryMode mode
    code: [(RequestRetryMode)number, (int)mode]
    message: The retry modes are renumbered (Standard 1 to 0, Adaptive 2 to 1). Store and pass their names.

  - id: legacy-mode-as-text
    kind: manual
    quiet: true
    access: exact-type
    symbols: [Amazon.Runtime.RequestRetryMode, Amazon.Runtime.DefaultConfigurationMode]
    message: >-
      If this reads a mode from text, "Legacy" no longer parses, and a retry mode's number now means another mode. Check
      the stored values.

  - id: unused-client-setting
    kind: remove-setting
    reason: The setting is gone; V4 always behaves this way.
    symbols:
      - Amazon.Runtime.ClientConfig.ReadEntireResponse
      - Amazon.Runtime.ClientConfig.SignatureVersion
      - Amazon.AWSConfigsS3.UseSignatureVersion4
      - Amazon.SecurityToken.AmazonSecurityTokenServiceConfig.StsRegionalEndpoints
      - Amazon.Runtime.DefaultConfiguration.StsRegionalEndpoints
      - Amazon.Runtime.CredentialManagement.CredentialProfile.StsRegionalEndpoints
      - Amazon.Runtime.CredentialManagement.CredentialProfile.EC2MetadataV1Disabled
      - Amazon.Util.EC2InstanceMetadata.EC2MetadataV1Disabled

  - id: signature-version-2
    kind: manual
    evenIfRewritten: true
    access: write
    symbols:
      - Amazon.Runtime.ClientConfig.SignatureVersion
      - Amazon.AWSConfigsS3.UseSignatureVersion4
    mayBe: ['"2"', "false"]
    message: Signature Version 2 can no longer be chosen. Check that the server accepts Version 4.

  - id: read-write-timeout
    kind: remove-setting
    reason: ReadWriteTimeout had an effect only on .NET Framework, and now exists only there.
    symbols: [Amazon.Runtime.ClientConfig.ReadWriteTimeout]
    keptWith: NETFRAMEWORK

  - id: endpoint-lookup
    kind: manual
    symbols:
      - Amazon.RegionEndpoint.GetEndpointForService
      - Amazon.RegionEndpoint.GetRegionEndpointOverride
      - Amazon.RegionEndpoint.GetDnsSuffixForPartition
      - Amazon.RegionEndpoint.Endpoint
      - Amazon.Runtime.IClientConfig.DetermineServiceURL
      - Amazon.Runtime.IClientConfig.DetermineDnsSuffix
    message: Endpoints are now resolved for each request. Use client.DetermineServiceOperationEndpoint(request).URL.

  - id: endpoint-file
    kind: manual
    symbols:
      - Amazon.AWSConfigs.EndpointDefinition
      - Amazon.RegionEndpoint.Reload
    message: endpoints.json is no longer read. Set ServiceURL or EndpointProvider on the client's config.

  - id: endpoint-discovery
    kind: manual
    symbols:
      - Amazon.Runtime.EnvironmentVariableAWSEndpointDiscoveryEnabled
      - Amazon.Runtime.ProfileAWSEndpointDiscoveryEnabled
      - Amazon.Runtime.FallbackEndpointDiscoveryEnabledFactory
    message: This class is gone. Read EndpointDiscoveryEnabled of the client's config.

  - id: options-region
    kind: template
    reason: The region now goes on AWSOptions itself.
    usings: [Amazon.Extensions.NETCore.Setup]
    placeholders: AWSOptions options
    before: options.DefaultClientConfig.RegionEndpoint
    after: options.Region

  - id: options-of-config-type
    kind: template
    reason: GetAWSOptions now reads a service's own keys without being told its config type.
    usings: [Amazon.Extensions.NETCore.Setup, Amazon.Runtime, Microsoft.Extensions.Configuration]
    typeParameters: ["TConfig : ClientConfig, new()"]
    placeholders: IConfiguration configuration, string section
    table:
      configuration.GetAWSOptions<TConfig>(): configuration.GetAWSOptions()
      configuration.GetAWSOptions<TConfig>(section): configuration.GetAWSOptions(section)

  - id: default-client-config
    kind: manual
    ifError: true
    symbols:
      - Amazon.Extensions.NETCore.Setup.AWSOptions.DefaultClientConfig
      - Amazon.Runtime.ClientConfig.AWSTokenProvider
      - Amazon.Runtime.ClientConfig.AccountIdEndpointMode
      - Amazon.Runtime.ClientConfig.CacheHttpClient
      - Amazon.Runtime.ClientConfig.EndpointProvider
      - Amazon.Runtime.ClientConfig.HttpClientFactory
      - Amazon.Runtime.ClientConfig.Profile
      - Amazon.Runtime.ClientConfig.ProxyCredentials
      - Amazon.Runtime.ClientConfig.ProxyHost
      - Amazon.Runtime.ClientConfig.ProxyPort
      - Amazon.Runtime.ClientConfig.RegionEndpoint
      - Amazon.Runtime.ClientConfig.RequestChecksumCalculation
      - Amazon.Runtime.ClientConfig.ResponseChecksumValidation
      - Amazon.Runtime.ClientConfig.SetWebProxy
      - Amazon.Runtime.ClientConfig.TelemetryProvider
    ifUsed: [Amazon.Extensions.NETCore.Setup.AWSOptions.DefaultClientConfig]
    message: >-
      DefaultClientConfig is no longer a ClientConfig: its settings are fewer, and nullable.
      Use AWSOptions.Region and Profile, or AddAWSService<T>((config, services) => ...).
    link: https://github.com/aws/aws-sdk-net/issues/3790

  - id: default-client-config-read
    kind: manual
    access: read
    usings: [Amazon.Extensions.NETCore.Setup]
    placeholders: AWSOptions options
    code:
      - options.DefaultClientConfig.AllowAutoRedirect
      - options.DefaultClientConfig.BufferSize
      - options.DefaultClientConfig.DisableHostPrefixInjection
      - options.DefaultClientConfig.DisableLogging
      - options.DefaultClientConfig.DisableRequestCompression
      - options.DefaultClientConfig.EndpointDiscoveryCacheLimit
      - options.DefaultClientConfig.EndpointDiscoveryEnabled
      - options.DefaultClientConfig.FastFailRequests
      - options.DefaultClientConfig.HttpClientCacheSize
      - options.DefaultClientConfig.IgnoreConfiguredEndpointUrls
      - options.DefaultClientConfig.LogMetrics
      - options.DefaultClientConfig.LogResponse
      - options.DefaultClientConfig.MaxErrorRetry
      - options.DefaultClientConfig.ProgressUpdateInterval
      - options.DefaultClientConfig.RequestMinCompressionSizeBytes
      - options.DefaultClientConfig.ResignRetries
      - options.DefaultClientConfig.RetryMode
      - options.DefaultClientConfig.ThrottleRetries
      - options.DefaultClientConfig.UseAlternateUserAgentHeader
      - options.DefaultClientConfig.UseDualstackEndpoint
      - options.DefaultClientConfig.UseFIPSEndpoint
      - options.DefaultClientConfig.UseHttp
    message: This is now null unless it was set. Add ?? and the default that you expect.

  - id: default-client-config-alias
    kind: manual
    quiet: true
    access: read
    symbols:
      - Amazon.Runtime.ClientConfig.AllowAutoRedirect
      - Amazon.Runtime.ClientConfig.BufferSize
      - Amazon.Runtime.ClientConfig.DisableHostPrefixInjection
      - Amazon.Runtime.ClientConfig.DisableLogging
      - Amazon.Runtime.ClientConfig.DisableRequestCompression
      - Amazon.Runtime.ClientConfig.EndpointDiscoveryCacheLimit
      - Amazon.Runtime.ClientConfig.EndpointDiscoveryEnabled
      - Amazon.Runtime.ClientConfig.FastFailRequests
      - Amazon.Runtime.ClientConfig.HttpClientCacheSize
      - Amazon.Runtime.ClientConfig.IgnoreConfiguredEndpointUrls
      - Amazon.Runtime.ClientConfig.LogMetrics
      - Amazon.Runtime.ClientConfig.LogResponse
      - Amazon.Runtime.ClientConfig.MaxErrorRetry
      - Amazon.Runtime.ClientConfig.ProgressUpdateInterval
      - Amazon.Runtime.ClientConfig.RequestMinCompressionSizeBytes
      - Amazon.Runtime.ClientConfig.ResignRetries
      - Amazon.Runtime.ClientConfig.ThrottleRetries
      - Amazon.Runtime.ClientConfig.UseAlternateUserAgentHeader
      - Amazon.Runtime.ClientConfig.UseDualstackEndpoint
      - Amazon.Runtime.ClientConfig.UseFIPSEndpoint
      - Amazon.Runtime.ClientConfig.UseHttp
    ifUsed: [Amazon.Extensions.NETCore.Setup.AWSOptions.DefaultClientConfig]
    message: >-
      If this config is an AWSOptions.DefaultClientConfig, the setting is now null unless it was set. Add ?? and the
      default that you expect.

  - id: default-client-config-setting
    kind: settings-file
    files: [appsettings*.json]
    find: '(?i)(?<="AWS"\s*:\s*\{(?:[^{}]|\{[^{}]*\})*")(?:ProxyHost|ProxyPort|CacheHttpClient)(?="\s*:)'
    message: >-
      DefaultClientConfig no longer has this setting. Check that it still reaches the client, or set it in
      AddAWSService<T>((config, services) => ...).

  - id: hand-written-client
    kind: implement
    message: Add them, or derive from the SDK's class and override what you need.

  - id: client-credentials
    kind: manual
    ifError: true
    symbols: [Amazon.Runtime.AmazonServiceClient.Credentials]
    message: >-
      Write ExplicitAWSCredentials ?? Config.DefaultAWSCredentials, which keeps the credentials that the client was
      given. That is null for a client that looks for its own.

  - id: user-agent-header
    kind: manual
    usings: [Amazon.Runtime, Amazon.Runtime.Internal]
    placeholders: IRequest request, WebServiceRequestEventArgs sending
    code: ['request.Headers["User-Agent"]', 'sending.Headers["User-Agent"]']
    message: >-
      The User-Agent header is now written last, so it is missing here. To add to it, call
      UserAgentDetails.AddUserAgentComponent(text) on the IRequestContext or, in an event handler, on the request
      cast to IAmazonWebServiceRequest.

  - id: client-internals
    kind: manual
    ifError: true
    symbols:
      - Amazon.Runtime.AmazonServiceClient.Signer
      - Amazon.Runtime.AmazonServiceClient.CreateSigner
      - Amazon.Runtime.AmazonWebServiceRequest.CreateSigner
      - Amazon.Runtime.IRequestContext.ImmutableCredentials
      - Amazon.Runtime.IRequestContext.Signer
      - Amazon.Runtime.Internal.CredentialsRetriever
      - Amazon.Runtime.Internal.Auth.EventBridgeSigner
    message: >-
      Auth schemes now choose the signer and the credentials. A pipeline handler finds the credentials in
      IRequestContext.Identity, once they are resolved.

  - id: payload-content-type
    kind: note
    symbols: [Amazon.Runtime.WebServiceRequestEventArgs.Headers]
    message: >-
      A REST-JSON operation whose payload is a string now sends it as text/plain. Check code that reads a request's
      Content-Type.
