format: 1
packages:
  # V3 and V4 cannot share a process, so all move together. An AWSSDK.Extensions package with a version line of its
  # own is outside this range, and is treated like any other package that is built against V3.
  - from: AWSSDK.*
    fromVersions: &v3 "[3.0.0-0,4.0.0-0)"
    version: &v4 "[4.0.0,5.0.0)"
    # net461 to net471 would restore the netstandard2.0 build, which lacks the synchronous client methods.
    minimumFrameworks: [net472]

  - from: AWSSDK.DynamoDBv2
    fromVersions: *v3
    add: AWSSDK.DynamoDBStreams
    version: *v4
    ifUsed:
      - Amazon.DynamoDBv2.*AmazonDynamoDBStreams*
      - Amazon.DynamoDBv2.OperationType
      - Amazon.DynamoDBv2.ShardIteratorType
      - Amazon.DynamoDBv2.StreamStatus
      - Amazon.DynamoDBv2.Model.DescribeStream*
      - Amazon.DynamoDBv2.Model.ExpiredIteratorException
      - Amazon.DynamoDBv2.Model.GetRecords*
      - Amazon.DynamoDBv2.Model.GetShardIterator*
      - Amazon.DynamoDBv2.Model.Identity
      - Amazon.DynamoDBv2.Model.ListStreams*
      - Amazon.DynamoDBv2.Model.Record
      - Amazon.DynamoDBv2.Model.SequenceNumberRange
      - Amazon.DynamoDBv2.Model.Shard
      - Amazon.DynamoDBv2.Model.StreamDescription
      - Amazon.DynamoDBv2.Model.StreamRecord
      - Amazon.DynamoDBv2.Model.StreamSummary
      - Amazon.DynamoDBv2.Model.TrimmedDataAccessException

  - from: AWSSDK.CloudFront
    fromVersions: *v3
    add: AWSSDK.Extensions.CloudFront.Signers
    version: *v4
    ifUsed:
      - Amazon.CloudFront.AmazonCloudFrontUrlSigner
      - Amazon.CloudFront.AmazonCloudFrontCookieSigner
      - Amazon.CloudFront.CookiesFor*

  - from: AWSSDK.EC2
    fromVersions: *v3
    add: AWSSDK.Extensions.EC2.DecryptPassword
    version: *v4
    ifUsed: [Amazon.EC2.Model.*.GetDecryptedPassword]

  - from: AWSSDK.Core
    fromVersions: *v3
    add: AWSSDK.Extensions.Logging.Log4NetAdaptor
    version: *v4
    ifUsed: [Amazon.LoggingOptions.Log4Net]

  # The framework or V4's Core nearly always provides it, and then nothing is added.
  - from: AWSSDK.Core
    fromVersions: *v3
    add: System.Text.Json
    version: "[8.0.0,9.0.0)"
    ifUsed: [ThirdParty.Json.LitJson.*]
