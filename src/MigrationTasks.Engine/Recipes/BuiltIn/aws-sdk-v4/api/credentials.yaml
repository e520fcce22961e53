format: 1
rules:
  - id: credential-order
    kind: note
    access: create
    symbols:
      - Amazon.Runtime.AmazonServiceClient
      - Amazon.Runtime.FallbackCredentialsFactory.GetCredentials
      - Amazon.Extensions.NETCore.Setup.AWSOptions.CreateServiceClient
      - Microsoft.Extensions.DependencyInjection.ServiceCollectionExtensions.AddAWSService
      - Microsoft.Extensions.DependencyInjection.ServiceCollectionExtensions.TryAddAWSService
    unlessArguments: [credentials, awsAccessKeyId]
    message: >-
      Credentials in environment variables now win over web identity and profiles, so a host that has both runs as
      another identity. A client looks for them on its first call, so a try around its constructor no longer sees the
      failure. A named profile that does not exist now throws.
    link: https://github.com/aws/aws-sdk-net/pull/3590

  - id: instance-metadata-v2
    kind: note
    access: create
    symbols:
      - Amazon.Runtime.AmazonServiceClient
      - Amazon.Runtime.InstanceProfileAWSCredentials
      - Amazon.Runtime.FallbackCredentialsFactory.GetCredentials
      - Amazon.Extensions.NETCore.Setup.AWSOptions.CreateServiceClient
      - Microsoft.Extensions.DependencyInjection.ServiceCollectionExtensions.AddAWSService
      - Microsoft.Extensions.DependencyInjection.ServiceCollectionExtensions.TryAddAWSService
    unlessArguments: [credentials, awsAccessKeyId]
    message: &imds >-
      On EC2, the SDK no longer falls back to IMDSv1. Check that hosts can use IMDSv2; a container needs a hop limit of
      at least 2.

  - id: instance-metadata-reader
    kind: note
    symbols: [Amazon.Util.EC2InstanceMetadata]
    message: *imds

  - id: profile-lookup
    kind: note
    symbols:
      - Amazon.Runtime.ClientConfig.Profile
      - Amazon.Runtime.CredentialManagement.CredentialProfileOptions.SourceProfile
    message: >-
      A client now takes its credentials from its config's Profile, and source_profile can lead to a profile with an
      sso_session. Check that each client still runs as the identity that you expect.

  - id: regional-sts
    kind: note
    access: create
    symbols:
      - Amazon.SecurityToken.AmazonSecurityTokenServiceClient
      - Amazon.Runtime.AssumeRoleAWSCredentials
      - Amazon.Runtime.AssumeRoleWithWebIdentityCredentials
      - Amazon.Runtime.AssumeRoleWithWebIdentityCredentials.FromEnvironmentVariables
      - Amazon.Runtime.FederatedAWSCredentials
    message: &sts >-
      STS is now always called at its regional endpoint, never at sts.amazonaws.com. Check that network rules allow
      that.

  - id: global-sts
    kind: note
    symbols: [Amazon.Runtime.StsRegionalEndpointsValue.Legacy]
    message: *sts

  - id: default-credentials
    kind: template
    reason: FallbackCredentialsFactory is obsolete; its successor searches in the order that V4's clients use.
    usings: [Amazon.Runtime]
    newUsings: [Amazon.Runtime, Amazon.Runtime.Credentials]
    placeholders: IClientConfig config
    unlessUsed: [Amazon.Runtime.FallbackCredentialsFactory.CredentialsGenerators]
    table:
      FallbackCredentialsFactory.GetCredentials(): DefaultAWSCredentialsIdentityResolver.GetCredentials()
      FallbackCredentialsFactory.GetCredentials(false): DefaultAWSCredentialsIdentityResolver.GetCredentials()
      FallbackCredentialsFactory.GetCredentials(config): DefaultAWSCredentialsIdentityResolver.GetCredentials(config)

  - id: credentials-generators
    kind: manual
    symbols:
      - Amazon.Runtime.FallbackCredentialsFactory.CredentialsGenerators
      - Amazon.Runtime.FallbackCredentialsFactory.Reset
    message: >-
      Clients now ignore FallbackCredentialsFactory. Put your own sources of credentials in
      AWSConfigs.AWSCredentialsGenerators.
    link: https://github.com/aws/aws-sdk-net/issues/3836

  - id: sso-new-token
    kind: add-setting
    reason: SupportsGettingNewToken is now false unless it is set.
    setting: Amazon.Runtime.SSOAWSCredentialsOptions.SupportsGettingNewToken
    value: "true"

  - id: sso-new-token-from-profile
    kind: template
    reason: SupportsGettingNewToken is now false unless it is set, and the callback would never run.
    usings: [System, Amazon.Runtime]
    placeholders: SSOAWSCredentials credentials, Action<SsoVerificationArguments> callback
    unlessUsed: [Amazon.Runtime.SSOAWSCredentialsOptions.SupportsGettingNewToken]
    before: credentials.Options.SsoVerificationCallback = callback;
    after: |
      credentials.Options.SsoVerificationCallback = callback;
      credentials.Options.SupportsGettingNewToken = true;

  - id: credentials-renamed
    kind: rename
    reason: This takes the place of the old type.
    types:
      Amazon.Runtime.ECSTaskCredentials: GenericContainerCredentials
      # Not EnvironmentVariablesAWSCredentials: the old class read the application's settings.
      Amazon.Runtime.EnvironmentAWSCredentials: AppConfigAWSCredentials
      Amazon.Runtime.SharedInterfaces.ICoreAmazonSTS_SAML: ICoreAmazonSTS
      Amazon.Runtime.SharedInterfaces.ICoreAmazonSTS_WebIdentity: ICoreAmazonSTS

  - id: stored-profiles
    kind: manual
    symbols:
      - Amazon.Runtime.StoredProfileAWSCredentials
      - Amazon.Runtime.StoredProfileCredentials
      - Amazon.Util.AWSCredentialsProfile
      - Amazon.Util.ProfileManager
      - Amazon.Util.ProfileSettingsBase
      - Amazon.Util.SAMLEndpointSettings
      - Amazon.Util.SAMLRoleProfile
    message: >-
      This class is gone. Use new CredentialProfileStoreChain().TryGetAWSCredentials(name, out var credentials), and
      handle false.
      If the code names a credentials file, pass its path to that constructor.

  - id: assume-role-credentials
    kind: manual
    symbols: [Amazon.SecurityToken.STSAssumeRoleAWSCredentials]
    message: This class is gone. Use new AssumeRoleAWSCredentials(sourceCredentials, roleArn, sessionName).

  - id: federated-credentials
    kind: manual
    symbols:
      - Amazon.Runtime.StoredProfileFederatedCredentials
      - Amazon.SecurityToken.SAML.AuthenticationFailedException
      - Amazon.SecurityToken.SAML.CredentialCallbackArgs
      - Amazon.SecurityToken.SAML.CredentialCallbackRequiredException
      - Amazon.SecurityToken.SAML.StoredProfileSAMLCredentials
    message: This class is gone. Use FederatedAWSCredentials, with the callback in its options.

  - id: profile-endpoint
    kind: template
    reason: The profile itself holds this now.
    usings: [Amazon.Runtime.CredentialManagement]
    placeholders: CredentialProfile profile
    harmlessOnOld: false
    table:
      profile.Options.EndpointUrl: profile.EndpointUrl
      profile.Options.Services: profile.Services
