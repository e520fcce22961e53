format: 1
rules:
  - id: types
    kind: rename
    namespaces:
      MiniSdk.V1.Services.*: MiniSdk.V2.*
      MiniSdk.V1.Util: MiniSdk.V2.Extras
      MiniSdk.V1: MiniSdk.V2.Core
    types:
      # Case is settled by the new assemblies: AmazonEC2Client finds Ec2Client.
      Amazon*: "*"
      "*Result": "*Response"
      AWS*: IAws*
      MiniSdk.V1.Util.*: Iam*
      MiniSdk.V1.AmazonServiceException: AwsServiceException
      MiniSdk.V1.AWSStaticCredentialsProvider: StaticCredentialsProvider
      MiniSdk.V1.BasicAWSCredentials: AwsBasicCredentials
      MiniSdk.V1.Regions: Region
      MiniSdk.V1.Services.S3.ObjectMetadata: HeadObjectResponse
      MiniSdk.V1.Services.S3.S3Object: ResponseInputStream
      MiniSdk.V1.Services.S3.S3ObjectSummary: S3Object
      MiniSdk.V1.Services.S3.TransferManager: S3TransferManager
      MiniSdk.V1.Services.S3.Upload: FileUpload
      MiniSdk.V1.Services.SQS.AmazonSQSBufferedAsyncClient: SqsAsyncBatchManager

  - id: members
    kind: rename
    members:
      Get*(): "*"
      GetAWS*(): "*"
      BucketName: Bucket
      MiniSdk.V1.Regions.*: "*"
      MiniSdk.V1.AWSCredentialsProvider.GetCredentials: ResolveCredentials
      MiniSdk.V1.AmazonServiceException.ErrorCode: AwsErrorDetails.ErrorCode
      MiniSdk.V1.Services.EC2.InstanceState.Name: NameAsString
      MiniSdk.V1.Services.S3.AmazonS3Client.GetObjectMetadata: HeadObject
      MiniSdk.V1.Services.S3.ListObjectsV2Result.ObjectSummaries: Contents
      MiniSdk.V1.Services.S3.S3EventNotification.ParseJson: FromJson
      MiniSdk.V1.Services.S3.TransferManager.Upload: UploadFile
      MiniSdk.V1.Services.S3.Upload.WaitForCompletion: CompletionFuture.GetAwaiter().GetResult
      MiniSdk.V1.Services.SQS.AmazonSQSBufferedAsyncClient.SendMessageAsync: SendMessage
