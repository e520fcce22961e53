format: 1
rules:
  - id: factories
    kind: factory
    methods: [Create]

  - id: builders
    kind: builder
    settings:
      BucketName: [Bucket, PutObjectRequest.Bucket]
      Key: PutObjectRequest.Key
      File: Source
      S3: S3Client
      Id: Sid
      Credentials: CredentialsProvider
      Proxy*: ProxyConfiguration.*
      RequestTimeout: ApiCallAttemptTimeout
      SdkRequestTimeout: OverrideConfiguration.ApiCallAttemptTimeout
    split:
      MiniSdk.V1.ClientConfiguration:
        HttpClient: MiniSdk.V2.Http.ApacheHttpClient
        OverrideConfiguration: MiniSdk.V2.Core.OverrideConfiguration

  - id: absent-collections
    kind: presence
    flag: Has*

  - id: milliseconds
    kind: adapter
    usings: [System]
    from: int
    to: TimeSpan
    members: ["*Timeout"]
    write: TimeSpan.FromMilliseconds(value)
    read: (int)value.TotalMilliseconds

  - id: no-time-out
    kind: manual
    symbols: [MiniSdk.V1.AmazonWebServiceRequest.SdkRequestTimeout, MiniSdk.V1.ClientConfiguration.RequestTimeout]
    values: ["0"]
    evenIfRewritten: true
    message: Zero no longer means no time-out. Remove the setting.

  - id: dates
    kind: adapter
    usings: [System]
    from: DateTime
    to: DateTimeOffset
    read: value.UtcDateTime

  - id: bytes
    kind: adapter
    usings: [MiniSdk.V2.Core]
    from: byte[]
    to: SdkBytes
    write: SdkBytes.FromByteArray(value)
    read: value?.AsByteArray()

  - id: regions
    kind: adapter
    usings: [MiniSdk.V2.Core]
    from: string
    to: Region
    write: Region.Of(value)

  - id: credentials
    kind: adapter
    usings: [MiniSdk.V2.Core]
    from: IAwsCredentials
    to: IAwsCredentialsProvider
    write: StaticCredentialsProvider.Create(value)

  - id: request-bodies
    kind: adapter
    usings: [MiniSdk.V2.S3]
    from: string
    to: RequestBody
    write: RequestBody.FromString(value)

  - id: storage-classes
    kind: adapter
    usings: [MiniSdk.V2.S3]
    from: string
    to: StorageClass
    read: value.ToString()
