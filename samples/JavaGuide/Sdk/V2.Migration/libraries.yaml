format: 1
rules:
  - id: object-content
    kind: template
    usings: [MiniSdk.V1.Services.S3]
    newUsings: [MiniSdk.V2.S3]
    placeholders: S3Object response
    newPlaceholders: ResponseInputStream response
    before: response.ObjectContent
    after: response

  - id: s3-uris
    kind: template
    usings: [MiniSdk.V1.Services.S3]
    newUsings: [System, MiniSdk.V2.S3]
    placeholders: string uri
    before: new AmazonS3URI(uri)
    after: S3Utilities.ParseUri(new Uri(uri))

  - id: waiters
    kind: template
    usings: [MiniSdk.V1.Services.EC2]
    newUsings: [MiniSdk.V2.Ec2]
    placeholders: AmazonEC2Client ec2, DescribeInstancesRequest request
    newPlaceholders: Ec2Client ec2
    before: ec2.Waiters().InstanceRunning().Run(new WaiterParameters<DescribeInstancesRequest>(request))
    after: ec2.Waiter().WaitUntilInstanceRunning(request)

  - id: batching
    kind: template
    usings: [MiniSdk.V1.Services.SQS]
    newUsings: [MiniSdk.V2.Sqs]
    placeholders: AmazonSQSClient sqs
    newPlaceholders: SqsClient sqs
    before: new AmazonSQSBufferedAsyncClient(sqs)
    after: sqs.BatchManager()

  - id: utilities
    kind: template
    usings: [System, MiniSdk.V1.Util]
    newUsings: [System, MiniSdk.V2.Extras]
    placeholders: string url, string keyPairId, DateTime expires
    table:
      EC2MetadataUtils.GetInstanceId(): Ec2MetadataClient.Create().Get("/latest/meta-data/instance-id")
      CloudFrontUrlSigner.GetSignedURLWithCannedPolicy(url, keyPairId, expires): |
        CloudFrontUtilities.GetSignedUrlWithCannedPolicy(CannedSignerRequest.Builder()
            .ResourceUrl(url)
            .KeyPairId(keyPairId)
            .ExpirationDate(expires)
            .Build()).Url

  - id: next-batch
    kind: manual
    symbols: [MiniSdk.V1.Services.S3.AmazonS3Client.ListNextBatchOfObjects]
    message: Send the first request again, with the response's NextContinuationToken.
    link: https://docs.aws.amazon.com/sdk-for-java/latest/developer-guide/migration-s3-client.html

  - id: mapper
    kind: manual
    symbols: [MiniSdk.V1.DataModeling.DynamoDBTableAttribute, MiniSdk.V1.DataModeling.DynamoDBHashKeyAttribute]
    message: The mapper stays on version 1. Version 2 names the table where it is opened, so move this class and its users together.
    link: https://docs.aws.amazon.com/sdk-for-java/latest/developer-guide/migration-ddb-mapper.html
