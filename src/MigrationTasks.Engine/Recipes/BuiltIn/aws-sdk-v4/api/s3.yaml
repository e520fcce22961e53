format: 1
rules:
  - id: s3-us-east-1
    kind: note
    access: create
    symbols:
      - Amazon.S3.AmazonS3Client
      - Amazon.Extensions.NETCore.Setup.AWSOptions.CreateServiceClient
      - Microsoft.Extensions.DependencyInjection.ServiceCollectionExtensions.AddAWSService
      - Microsoft.Extensions.DependencyInjection.ServiceCollectionExtensions.TryAddAWSService
    ifUsed: [Amazon.S3.IAmazonS3, Amazon.S3.AmazonS3Client]
    argument: region
    mayBe: [RegionEndpoint.USEast1]
    message: >-
      An S3 client for us-east-1 no longer reaches buckets in other regions. Give each client the region of its buckets.
      Its host name, also in presigned URLs, is now s3.us-east-1.amazonaws.com instead of s3.amazonaws.com.
      Check firewalls, proxies and content security policies that name the host.

  - id: s3-region
    kind: rename
    reason: The short region names are gone; this one has the same value.
    harmlessOnOld: true
    members:
      Amazon.S3.S3Region.US: USEast1
      Amazon.S3.S3Region.USE2: USEast2
      Amazon.S3.S3Region.USW1: USWest1
      Amazon.S3.S3Region.SFO: USWest1
      Amazon.S3.S3Region.USW2: USWest2
      Amazon.S3.S3Region.EU: EUWest1
      Amazon.S3.S3Region.EUW2: EUWest2
      Amazon.S3.S3Region.EUW3: EUWest3
      Amazon.S3.S3Region.EUN1: EUNorth1
      Amazon.S3.S3Region.EUC1: EUCentral1
      Amazon.S3.S3Region.EUS1: EUSouth1
      Amazon.S3.S3Region.GOVE1: USGovCloudEast1
      Amazon.S3.S3Region.GOVW1: USGovCloudWest1
      Amazon.S3.S3Region.GOV: USGovCloudWest1
      Amazon.S3.S3Region.APE1: APEast1
      Amazon.S3.S3Region.APS1: APSoutheast1
      Amazon.S3.S3Region.APS2: APSoutheast2
      Amazon.S3.S3Region.APS3: APSouth1
      Amazon.S3.S3Region.APN1: APNortheast1
      Amazon.S3.S3Region.APN2: APNortheast2
      Amazon.S3.S3Region.APN3: APNortheast3
      Amazon.S3.S3Region.SAE1: SAEast1
      Amazon.S3.S3Region.CN1: CNNorth1
      Amazon.S3.S3Region.CN: CNNorth1
      Amazon.S3.S3Region.CNW1: CNNorthWest1
      Amazon.S3.S3Region.CAN1: CACentral1
      Amazon.S3.S3Region.MES1: MESouth1
      Amazon.S3.S3Region.AFS1: AFSouth1

  - id: s3-region-ireland
    kind: template
    reason: EUW1 is gone, and EUWest1 holds another value, "EU".
    usings: [Amazon.S3]
    before: S3Region.EUW1
    after: new S3Region("eu-west-1")

  - id: s3-bucket-exists
    kind: template
    reason: DoesS3BucketExist is gone. This is its successor, which asks by another request.
    usings: [Amazon.S3, Amazon.S3.Util]
    placeholders: IAmazonS3 client, string bucket
    harmlessOnOld: false
    table:
      client.DoesS3BucketExistAsync(bucket): AmazonS3Util.DoesS3BucketExistV2Async(client, bucket)
      client.DoesS3BucketExist(bucket): AmazonS3Util.DoesS3BucketExistV2(client, bucket)
      AmazonS3Util.DoesS3BucketExistAsync(client, bucket): AmazonS3Util.DoesS3BucketExistV2Async(client, bucket)
      AmazonS3Util.DoesS3BucketExist(client, bucket): AmazonS3Util.DoesS3BucketExistV2(client, bucket)

  - id: s3-bucket-exists-mock
    kind: manual
    symbols:
      - Amazon.Runtime.SharedInterfaces.ICoreAmazonS3.DoesS3BucketExistAsync
      - Amazon.Runtime.SharedInterfaces.ICoreAmazonS3.DoesS3BucketExist
    message: >-
      This method is gone. Callers use AmazonS3Util.DoesS3BucketExistV2Async, so fake the request that it sends instead.

  - id: s3-renamed
    kind: rename
    reason: The old name is gone; this one means the same.
    harmlessOnOld: true
    types:
      Amazon.S3.PutBucketEncryptionResponse: Amazon.S3.Model.PutBucketEncryptionResponse
    members:
      Amazon.AWSConfigsS3.DisableMD5Stream: DisableDefaultChecksumValidation
      Amazon.S3.Model.PutObjectRequest.DisableMD5Stream: DisableDefaultChecksumValidation
      Amazon.S3.Model.UploadPartRequest.DisableMD5Stream: DisableDefaultChecksumValidation
      Amazon.S3.Transfer.TransferUtilityUploadRequest.DisableMD5Stream: DisableDefaultChecksumValidation
      Amazon.S3.Model.SelectObjectContentRequest.Bucket: BucketName
      Amazon.S3.Transfer.TransferUtilityConfig.NumberOfUploadThreads: ConcurrentServiceRequests
      Amazon.S3.Util.AmazonS3Util.UrlEncode: Amazon.Util.AWSSDKUtils.UrlEncode

  - id: s3-event-name
    kind: template
    reason: NotificationEvents is obsolete; this is the same text.
    usings: [Amazon.S3]
    before: NotificationEvents.ReducedRedundancyLostObject
    after: EventType.ReducedRedundancyLostObject.Value

  - id: s3-single-transition
    kind: template
    reason: The single property is gone; the list takes its place.
    usings: [System.Collections.Generic, Amazon.S3, Amazon.S3.Model]
    placeholders: >-
      LifecycleRule rule, LifecycleTransition transition, LifecycleRuleNoncurrentVersionTransition noncurrent,
      TopicConfiguration topic, string name
    unlessUsed:
      - Amazon.S3.Model.LifecycleRule.Transitions
      - Amazon.S3.Model.LifecycleRule.NoncurrentVersionTransitions
      - Amazon.S3.Model.NotificationConfiguration.Events
    table:
      rule.Transition = transition;: rule.Transitions = new List<LifecycleTransition> { transition };
      rule.NoncurrentVersionTransition = noncurrent;:
        rule.NoncurrentVersionTransitions = new List<LifecycleRuleNoncurrentVersionTransition> { noncurrent };
      topic.Event = name;: topic.Events = new List<EventType> { name };

  - id: s3-unused-setting
    kind: remove-setting
    reason: The setting is gone, and V4 has no need of it.
    symbols:
      - Amazon.S3.Model.PutObjectRequest.CalculateContentMD5Header
      - Amazon.S3.Model.UploadPartRequest.CalculateContentMD5Header
      - Amazon.S3.Transfer.TransferUtilityUploadRequest.CalculateContentMD5Header
      - Amazon.S3.Transfer.TransferUtilityUploadDirectoryRequest.CalculateContentMD5Header
      # V3 never sent these two; the upload's own settings apply to its parts.
      - Amazon.S3.Model.CopyPartRequest.ServerSideEncryptionMethod
      - Amazon.S3.Model.CopyPartRequest.ServerSideEncryptionKeyManagementServiceKeyId

  - id: s3-content-md5
    kind: manual
    quiet: true
    evenIfRewritten: true
    access: write
    symbols:
      - Amazon.S3.Model.PutObjectRequest.CalculateContentMD5Header
      - Amazon.S3.Model.UploadPartRequest.CalculateContentMD5Header
      - Amazon.S3.Transfer.TransferUtilityUploadRequest.CalculateContentMD5Header
      - Amazon.S3.Transfer.TransferUtilityUploadDirectoryRequest.CalculateContentMD5Header
    exceptValues: ["false"]
    message: Uploads now carry a CRC32 checksum instead. If a server other than S3 needs Content-MD5, set MD5Digest.

  - id: s3-compatible-checksums
    kind: note
    access: write
    symbols: [Amazon.Runtime.ClientConfig.ServiceURL]
    ifUsed: [Amazon.S3.AmazonS3Config]
    ifOldLacks: Amazon.Runtime.ClientConfig.RequestChecksumCalculation
    message: >-
      Uploads now end in a CRC32 trailer, which some S3-compatible stores reject.
      For those, set RequestChecksumCalculation = RequestChecksumCalculation.WHEN_REQUIRED on the config.
    link: https://github.com/aws/aws-sdk-net/issues/3615

  - id: s3-copy-tags
    kind: add-setting
    reason: A copy's TagSet is now ignored unless TaggingDirective is REPLACE.
    setting: Amazon.S3.Model.CopyObjectRequest.TaggingDirective
    value: Amazon.S3.TaggingDirective.REPLACE
    whenFilled: Amazon.S3.Model.CopyObjectRequest.TagSet
    nullMeansUnset: true

  - id: s3-copy-slash
    kind: trim-start
    reason: A copy no longer drops a key's leading slash.
    symbols:
      - Amazon.S3.Model.CopyObjectRequest.SourceKey
      - Amazon.S3.Model.CopyObjectRequest.DestinationKey
      - Amazon.S3.Model.CopyPartRequest.SourceKey
      - Amazon.S3.Model.CopyPartRequest.DestinationKey
      - Amazon.S3.IAmazonS3.CopyObject
      - Amazon.S3.IAmazonS3.CopyObjectAsync
    arguments: [sourceKey, destinationKey]
    character: /
    unlessSet:
      - Amazon.S3.Model.CopyObjectRequest.DisableTrimmingLeadingSlash
      - Amazon.S3.Model.CopyPartRequest.DisableTrimmingLeadingSlash
    message: A copy no longer drops a key's leading slash. If this key can start with one, remove it.

  - id: s3-copy-slash-setting
    kind: remove-setting
    reason: The setting is gone; V4 never drops the slash.
    symbols:
      - Amazon.S3.Model.CopyObjectRequest.DisableTrimmingLeadingSlash
      - Amazon.S3.Model.CopyPartRequest.DisableTrimmingLeadingSlash
    values: ["true", "false"]

  - id: s3-copy-part
    kind: manual
    symbols:
      - Amazon.S3.IAmazonS3.CopyPart
      - Amazon.S3.IAmazonS3.CopyPartAsync
    ifError: true
    message: >-
      CopyPart now also takes the part's number, and keeps a key's leading slash. Add the number after the upload id.

  # V3 turned every 404 of these two into a blank response, whatever its error code.
  - id: s3-nothing-configured
    kind: catch
    reason: This getter now throws where the bucket has no such configuration; V3 gave a blank response.
    symbols:
      - Amazon.S3.IAmazonS3.GetBucketTagging
      - Amazon.S3.IAmazonS3.GetBucketTaggingAsync
      - Amazon.S3.IAmazonS3.GetCORSConfiguration
      - Amazon.S3.IAmazonS3.GetCORSConfigurationAsync
    when: Amazon.S3.AmazonS3Exception.StatusCode
    value: System.Net.HttpStatusCode.NotFound
    resultProperty: HttpStatusCode

  - id: s3-no-policy
    kind: template
    reason: Where a bucket has no policy, Policy now holds the error's XML; V3 gave null.
    usings: [System.Net, Amazon.S3.Model]
    placeholders: GetBucketPolicyResponse response
    harmlessOnOld: false
    onlyReads: true
    before: response.Policy
    after: "response.HttpStatusCode == HttpStatusCode.NotFound ? null! : response.Policy"

  - id: s3-no-tags
    kind: template
    reason: S3 needs a TagSet even if it is empty, and V4 no longer adds one.
    usings: [System.Collections.Generic, Amazon.S3.Model]
    placeholders: PutObjectTaggingRequest request, S3Location location
    table:
      request.Tagging = new Tagging(): request.Tagging = new Tagging { TagSet = new List<Tag>() }
      location.Tagging = new Tagging(): location.Tagging = new Tagging { TagSet = new List<Tag>() }

  - id: s3-metadata-table-errors
    kind: manual
    symbols:
      - Amazon.S3.IAmazonS3.UpdateBucketMetadataInventoryTableConfiguration
      - Amazon.S3.IAmazonS3.UpdateBucketMetadataInventoryTableConfigurationAsync
      - Amazon.S3.IAmazonS3.UpdateBucketMetadataJournalTableConfiguration
      - Amazon.S3.IAmazonS3.UpdateBucketMetadataJournalTableConfigurationAsync
    ifUsed: [Amazon.S3.Model.NoSuchBucketException]
    message: This no longer throws NoSuchBucketException. Catch AmazonS3Exception whose ErrorCode is "NoSuchBucket".

  - id: s3-exception-type
    kind: manual
    quiet: true
    access: exact-type
    symbols: [Amazon.S3.AmazonS3Exception]
    message: >-
      A missing key, bucket or upload now throws a subclass, such as NoSuchKeyException.
      A catch still works; a test for the exact type, such as Assert.Throws, does not, and the name of the type changes.

  - id: s3-acl
    kind: options-object
    reason: PutACL is obsolete; a bucket and an object now each have their own operation.
    type: Amazon.S3.Model.PutACLRequest
    methods:
      PutACL: [PutBucketAcl, PutObjectAcl]
      PutACLAsync: [PutBucketAclAsync, PutObjectAclAsync]
    members:
      CannedACL: ACL

  - id: s3-presigned-signature
    kind: note
    symbols:
      - Amazon.S3.Model.GetPreSignedUrlRequest
      - Amazon.Runtime.SharedInterfaces.ICoreAmazonS3.GeneratePreSignedURL
    message: >-
      Presigned URLs that V3 signed with Signature Version 2 (us-east-1, custom endpoints) now use Version 4, and so
      have other query parameters. Keep their life within 7 days.

  - id: s3-presigned-days
    kind: manual
    usings: [System, Amazon.S3.Model]
    placeholders: GetPreSignedUrlRequest request, DateTime start, double amount
    code:
      - request.Expires = start.AddDays(amount)
      - request.Expires = start.Add(TimeSpan.FromDays(amount))
      - request.Expires = start + TimeSpan.FromDays(amount)
    argument: amount
    above: 7
    message: &long >-
      A URL for over 7 days needs Signature Version 2, which works only in older regions and without custom parameters.
      Shorten it.

  # .NET 9 added an overload for whole days.
  - id: s3-presigned-whole-days
    kind: manual
    usings: [System, Amazon.S3.Model]
    placeholders: GetPreSignedUrlRequest request, DateTime start, int amount
    code:
      - request.Expires = start.Add(TimeSpan.FromDays(amount))
      - request.Expires = start + TimeSpan.FromDays(amount)
    argument: amount
    above: 7
    message: *long

  - id: s3-presigned-hours
    kind: manual
    usings: [System, Amazon.S3.Model]
    placeholders: GetPreSignedUrlRequest request, DateTime start, double amount
    code: request.Expires = start.AddHours(amount)
    argument: amount
    above: 168
    message: *long

  - id: s3-presigned-minutes
    kind: manual
    usings: [System, Amazon.S3.Model]
    placeholders: GetPreSignedUrlRequest request, DateTime start, double amount
    code: request.Expires = start.AddMinutes(amount)
    argument: amount
    above: 10080
    message: *long

  - id: s3-presigned-seconds
    kind: manual
    usings: [System, Amazon.S3.Model]
    placeholders: GetPreSignedUrlRequest request, DateTime start, double amount
    code: request.Expires = start.AddSeconds(amount)
    argument: amount
    above: 604800
    message: *long

  - id: s3-presigned-forever
    kind: manual
    access: write
    symbols: [Amazon.S3.Model.GetPreSignedUrlRequest.Expires]
    values: [DateTime.MaxValue]
    message: *long

  - id: s3-presigned-months
    kind: manual
    usings: [System, Amazon.S3.Model]
    placeholders: GetPreSignedUrlRequest request, DateTime start, int amount
    code: [request.Expires = start.AddMonths(amount), request.Expires = start.AddYears(amount)]
    argument: amount
    above: 0
    message: *long

  - id: s3-post-policy
    kind: template
    reason: GetSignedPolicy now always signs with Version 4, and takes the region's name.
    usings: [Amazon, Amazon.Runtime, Amazon.S3.Util]
    placeholders: string policy, AWSCredentials credentials, RegionEndpoint region
    before: S3PostUploadSignedPolicy.GetSignedPolicyV4(policy, credentials, region)
    after: S3PostUploadSignedPolicy.GetSignedPolicy(policy, credentials, region.SystemName)

  - id: s3-post-policy-region
    kind: manual
    symbols: [Amazon.S3.Util.S3PostUploadSignedPolicy.GetSignedPolicy]
    message: GetSignedPolicy now signs with Version 4. Pass the name of the bucket's region as well.

  - id: s3-encryption-client
    kind: manual
    symbols: [Amazon.S3.Encryption]
    message: >-
      The encryption client is gone. Move to Amazon.Extensions.S3.Encryption, with a security profile that still reads
      your stored objects.

  - id: s3-arn-region
    kind: note
    symbols: [Amazon.S3.AmazonS3Config.UseArnRegion]
    message: &arn >-
      The variable AWS_S3_USE_ARN_REGION now wins over s3_use_arn_region in the shared config file. Check that the two
      agree.

  - id: s3-arn-region-setting
    kind: settings-file
    files: ["*settings*.json", "*.yaml", "*.yml", "*.env", "*.template", Dockerfile*]
    find: AWS_S3_USE_ARN_REGION
    message: *arn

  - id: s3-blank-text
    kind: note
    access: read
    symbols: [Amazon.S3.Model.Tag.Value]
    message: XML text that is only white space, such as a blank tag value, is now kept as it is. V3 dropped it.
