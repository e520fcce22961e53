format: 1
# Logging, access policies, event streams and helpers.
rules:
  - id: log4net
    kind: template
    reason: Logging through log4net has moved to an adaptor package.
    usings: [Amazon]
    newUsings: [Amazon.Extensions.Logging.Log4NetAdaptor]
    table:
      AWSConfigs.LoggingConfig.LogTo = LoggingOptions.Log4Net;: Log4NetAWSExtensions.ConfigureAWSSDKLogging();
      AWSConfigs.Logging = LoggingOptions.Log4Net;: Log4NetAWSExtensions.ConfigureAWSSDKLogging();

  - id: log4net-option
    kind: manual
    symbols: [Amazon.LoggingOptions.Log4Net]
    message: &log4net >-
      Log4Net is no longer an option. Remove it, and call Log4NetAWSExtensions.ConfigureAWSSDKLogging() of
      AWSSDK.Extensions.Logging.Log4NetAdaptor.

  - id: log4net-setting
    kind: settings-file
    files: [appsettings*.json, "*.config"]
    find: '(?i)(?<=(?:logTo"?\s*[:=]|"AWSLogging"\s+value\s*=)\s*"[\w, ]*)log4net'
    message: *log4net

  - id: core-renamed
    kind: rename
    reason: The old name is gone; this one means the same.
    harmlessOnOld: true
    members:
      Amazon.AWSConfigs.Logging: LoggingConfig.LogTo
      Amazon.AWSConfigs.ResponseLogging: LoggingConfig.LogResponses
      Amazon.AWSConfigs.LogMetrics: LoggingConfig.LogMetrics
      Amazon.Runtime.WebServiceRequestEventArgs.OriginalRequest: Request
      # It gave seconds, whatever its name said.
      Amazon.Util.AWSSDKUtils.ConvertToUnixEpochMilliSeconds: ConvertToUnixEpochSecondsDouble

  - id: core-successors
    kind: rename
    reason: This takes the place of the old name.
    types:
      Amazon.Runtime.BearerTokenSigner: Amazon.Runtime.Internal.Auth.BearerTokenSigner
      Amazon.Runtime.EventStreams.Internal.IEventStreamEvent: Amazon.Runtime.EventStreams.IEventStreamEvent
      Amazon.Runtime.EventStreams.Internal.IEventStream: IEventOutputStream
      Amazon.Runtime.EventStreams.Internal.IEnumerableEventStream: IEnumerableEventOutputStream
    members:
      Amazon.RegionEndpoint.OriginalSystemName: SystemName
      Amazon.Runtime.AWSToken.ExpiresAt: Expiration
      Amazon.Runtime.EventStreams.EventStreamHeaderType.Byte: SByte
      Amazon.Util.EC2InstanceMetadata.EC2_METADATA_SVC: ServiceEndpoint
      Amazon.Util.EC2InstanceMetadata.EC2_METADATA_ROOT: EC2MetadataRoot
      Amazon.Util.EC2InstanceMetadata.EC2_USERDATA_ROOT: EC2UserDataRoot
      Amazon.Util.EC2InstanceMetadata.EC2_DYNAMICDATA_ROOT: EC2DynamicDataRoot
      Amazon.Util.EC2InstanceMetadata.EC2_APITOKEN_URL: EC2ApiTokenUrl

  # V4's ConvertToUnixEpochMilliseconds rounds where V3's helper cut off.
  - id: removed-helper
    kind: template
    reason: The helper is gone; this gives the same value.
    usings: [System, Amazon.Util]
    placeholders: DateTime time, TimeSpan span, byte[] bytes
    table:
      AWSSDKUtils.ConvertDateTimetoMilliseconds(time): new DateTimeOffset(time).ToUnixTimeMilliseconds()
      AWSSDKUtils.ConvertTimeSpanToMilliseconds(span): span.Ticks / TimeSpan.TicksPerMillisecond
      AWSSDKUtils.BytesToHexString(bytes): "AWSSDKUtils.ToHex(bytes, lowercase: false)"

  - id: needless-call
    kind: template
    reason: The call is gone, and V4 has no need of it.
    usings: [Amazon.Util]
    harmlessOnOld: false
    before: EC2InstanceMetadata.ClearTokenFlag();
    after: ""

  - id: runtime-registration
    kind: template
    reason: V4 no longer uses what this registered.
    usings: [Amazon.RuntimeDependencies]
    placeholders: GlobalRuntimeDependencyRegistry registry, object provider, RuntimeDependencyFactory factory
    harmlessOnOld: false
    table:
      registry.RegisterKeyManagementServiceClient(provider);: ""
      registry.RegisterKeyManagementServiceClient(factory);: ""

  - id: clock-skew
    kind: manual
    symbols:
      - Amazon.AWSConfigs.ClockOffset
      - Amazon.Runtime.IClientConfig.ClockOffset
      - Amazon.Runtime.IClientConfig.CorrectedUtcNow
    message: >-
      Clock skew is now kept for each endpoint. Use CorrectClockSkew.GetClockCorrectionForEndpoint or
      GetCorrectedUtcNowForEndpoint.

  - id: action-identifiers
    kind: inline-field
    symbols: [Amazon.Auth.AccessControlPolicy.ActionIdentifiers]

  - id: action-identifier-classes
    kind: manual
    symbols: [Amazon.Auth.AccessControlPolicy.ActionIdentifiers]
    message: >-
      The action constants are gone. Write new ActionIdentifier("service:Action"), and compare actions by ActionName.

  # NewCondition wrote the clock time as if it were UTC; NewConditionUtc converts.
  - id: date-condition
    kind: template
    reason: NewCondition is gone. It took the time as UTC whatever its kind, and this keeps that.
    usings: [System, Amazon.Auth.AccessControlPolicy]
    placeholders: ConditionFactory.DateComparisonType type, DateTime date, double amount
    table:
      ConditionFactory.NewCondition(type, DateTime.UtcNow): ConditionFactory.NewConditionUtc(type, DateTime.UtcNow)
      ConditionFactory.NewCondition(type, DateTime.UtcNow.AddDays(amount)):
        ConditionFactory.NewConditionUtc(type, DateTime.UtcNow.AddDays(amount))
      ConditionFactory.NewCondition(type, DateTime.UtcNow.AddHours(amount)):
        ConditionFactory.NewConditionUtc(type, DateTime.UtcNow.AddHours(amount))
      ConditionFactory.NewCondition(type, DateTime.UtcNow.AddMinutes(amount)):
        ConditionFactory.NewConditionUtc(type, DateTime.UtcNow.AddMinutes(amount))
      ConditionFactory.NewCondition(type, date):
        ConditionFactory.NewConditionUtc(type, DateTime.SpecifyKind(date, DateTimeKind.Utc))

  - id: policy-json
    kind: note
    symbols: [Amazon.Auth.AccessControlPolicy.Policy.ToJson]
    message: Policy.ToJson now writes \uXXXX for +, < and >. That matters only if the text is compared or hashed.

  - id: event-header-byte
    kind: template
    reason: A header's byte is now signed; the casts keep its bits.
    usings: [Amazon.Runtime.EventStreams]
    placeholders: IEventStreamHeader header, byte value
    table:
      header.AsByte(): unchecked((byte)header.AsSByte())
      header.SetByte(value): header.SetSByte(unchecked((sbyte)value))

  - id: no-successor
    kind: manual
    symbols:
      - Amazon.Runtime.IAsyncExecutionContext
      - Amazon.Runtime.IAsyncRequestContext
      - Amazon.Runtime.IAsyncResponseContext
      - Amazon.Runtime.SharedInterfaces.GenerateDataKeyResult
      - Amazon.Runtime.SharedInterfaces.ICoreAmazonKMS
      - Amazon.S3.Util.AsyncCancelableResult
      - Amazon.S3.Util.IAsyncCancelableResult
    message: This type is gone, with no successor. Use the client's own asynchronous methods.

  - id: bouncy-castle
    kind: manual
    symbols: [ThirdParty.BouncyCastle]
    message: The SDK's copy of BouncyCastle is gone. Use RSA.ImportFromPem, or reference BouncyCastle.Cryptography.
