format: 1
# V3 left these out of a request when they were empty. V4 sends them, and S3 refuses most.
rules:
  - id: s3-no-customer-key
    kind: template
    reason: None is now sent as an empty header; null is left out, as None was.
    usings: [Amazon.S3, Amazon.S3.Model]
    placeholders: CopyPartRequest part, GetObjectMetadataRequest head, InitiateMultipartUploadRequest upload
    table:
      part.CopySourceServerSideEncryptionCustomerMethod = ServerSideEncryptionCustomerMethod.None:
        part.CopySourceServerSideEncryptionCustomerMethod = null
      part.ServerSideEncryptionCustomerMethod = ServerSideEncryptionCustomerMethod.None:
        part.ServerSideEncryptionCustomerMethod = null
      head.ServerSideEncryptionCustomerMethod = ServerSideEncryptionCustomerMethod.None:
        head.ServerSideEncryptionCustomerMethod = null
      upload.ServerSideEncryptionCustomerMethod = ServerSideEncryptionCustomerMethod.None:
        upload.ServerSideEncryptionCustomerMethod = null

  - id: s3-empty-text
    kind: manual
    access: write
    values: ['""', String.Empty]
    message: An empty text here used to be left out of the request, and is now sent. Give null instead.
    symbols:
      - Amazon.S3.Model.AbortMultipartUploadRequest.ExpectedBucketOwner
      - Amazon.S3.Model.AnalyticsConfiguration.AnalyticsId
      - Amazon.S3.Model.CopyPartRequest.CopySourceServerSideEncryptionCustomerProvidedKey
      - Amazon.S3.Model.CopyPartRequest.ExpectedBucketOwner
      - Amazon.S3.Model.CopyPartRequest.ExpectedSourceBucketOwner
      - Amazon.S3.Model.CopyPartRequest.ServerSideEncryptionCustomerProvidedKey
      - Amazon.S3.Model.CreateBucketMetadataTableConfigurationRequest.ContentMD5
      - Amazon.S3.Model.CreateBucketMetadataTableConfigurationRequest.ExpectedBucketOwner
      - Amazon.S3.Model.DeleteBucketEncryptionRequest.ExpectedBucketOwner
      - Amazon.S3.Model.DeleteBucketIntelligentTieringConfigurationRequest.ExpectedBucketOwner
      - Amazon.S3.Model.DeleteBucketMetadataTableConfigurationRequest.ExpectedBucketOwner
      - Amazon.S3.Model.DeleteBucketOwnershipControlsRequest.ExpectedBucketOwner
      - Amazon.S3.Model.DeleteBucketPolicyRequest.ExpectedBucketOwner
      - Amazon.S3.Model.DeleteBucketReplicationRequest.ExpectedBucketOwner
      - Amazon.S3.Model.DeleteBucketRequest.ExpectedBucketOwner
      - Amazon.S3.Model.DeleteBucketTaggingRequest.ExpectedBucketOwner
      - Amazon.S3.Model.DeleteCORSConfigurationRequest.ExpectedBucketOwner
      - Amazon.S3.Model.DeleteLifecycleConfigurationRequest.ExpectedBucketOwner
      - Amazon.S3.Model.DeleteObjectRequest.VersionId
      - Amazon.S3.Model.DeletePublicAccessBlockRequest.ExpectedBucketOwner
      - Amazon.S3.Model.GetBucketAccelerateConfigurationRequest.ExpectedBucketOwner
      - Amazon.S3.Model.GetBucketEncryptionRequest.ExpectedBucketOwner
      - Amazon.S3.Model.GetBucketIntelligentTieringConfigurationRequest.ExpectedBucketOwner
      - Amazon.S3.Model.GetBucketLocationRequest.ExpectedBucketOwner
      - Amazon.S3.Model.GetBucketMetadataTableConfigurationRequest.ExpectedBucketOwner
      - Amazon.S3.Model.GetBucketNotificationRequest.ExpectedBucketOwner
      - Amazon.S3.Model.GetBucketOwnershipControlsRequest.ExpectedBucketOwner
      - Amazon.S3.Model.GetBucketPolicyRequest.ExpectedBucketOwner
      - Amazon.S3.Model.GetBucketPolicyStatusRequest.ExpectedBucketOwner
      - Amazon.S3.Model.GetBucketReplicationRequest.ExpectedBucketOwner
      - Amazon.S3.Model.GetBucketRequestPaymentRequest.ExpectedBucketOwner
      - Amazon.S3.Model.GetBucketTaggingRequest.ExpectedBucketOwner
      - Amazon.S3.Model.GetCORSConfigurationRequest.ExpectedBucketOwner
      - Amazon.S3.Model.GetLifecycleConfigurationRequest.ExpectedBucketOwner
      - Amazon.S3.Model.GetObjectLegalHoldRequest.ExpectedBucketOwner
      - Amazon.S3.Model.GetObjectLegalHoldRequest.VersionId
      - Amazon.S3.Model.GetObjectLockConfigurationRequest.ExpectedBucketOwner
      - Amazon.S3.Model.GetObjectMetadataRequest.ExpectedBucketOwner
      - Amazon.S3.Model.GetObjectMetadataRequest.ServerSideEncryptionCustomerProvidedKey
      - Amazon.S3.Model.GetObjectRetentionRequest.ExpectedBucketOwner
      - Amazon.S3.Model.GetObjectRetentionRequest.VersionId
      - Amazon.S3.Model.GetObjectTaggingRequest.ExpectedBucketOwner
      - Amazon.S3.Model.GetObjectTaggingRequest.VersionId
      - Amazon.S3.Model.GetPublicAccessBlockRequest.ExpectedBucketOwner
      - Amazon.S3.Model.HeadBucketRequest.ExpectedBucketOwner
      - Amazon.S3.Model.InitiateMultipartUploadRequest.ExpectedBucketOwner
      - Amazon.S3.Model.InitiateMultipartUploadRequest.ServerSideEncryptionCustomerProvidedKey
      - Amazon.S3.Model.InitiateMultipartUploadRequest.ServerSideEncryptionKeyManagementServiceEncryptionContext
      - Amazon.S3.Model.InitiateMultipartUploadRequest.ServerSideEncryptionKeyManagementServiceKeyId
      - Amazon.S3.Model.ListBucketIntelligentTieringConfigurationsRequest.ExpectedBucketOwner
      - Amazon.S3.Model.ListObjectsV2Request.ExpectedBucketOwner
      - Amazon.S3.Model.ListPartsRequest.ExpectedBucketOwner
      - Amazon.S3.Model.ListVersionsRequest.ExpectedBucketOwner
      - Amazon.S3.Model.PutBucketEncryptionRequest.ExpectedBucketOwner
      - Amazon.S3.Model.PutBucketIntelligentTieringConfigurationRequest.ExpectedBucketOwner
      - Amazon.S3.Model.PutBucketNotificationRequest.ExpectedBucketOwner
      - Amazon.S3.Model.PutBucketPolicyRequest.ExpectedBucketOwner
      - Amazon.S3.Model.PutBucketReplicationRequest.ExpectedBucketOwner
      - Amazon.S3.Model.PutCORSConfigurationRequest.ExpectedBucketOwner
      - Amazon.S3.Model.PutLifecycleConfigurationRequest.ExpectedBucketOwner
      - Amazon.S3.Model.PutObjectLegalHoldRequest.ContentMD5
      - Amazon.S3.Model.PutObjectLegalHoldRequest.ExpectedBucketOwner
      - Amazon.S3.Model.PutObjectLegalHoldRequest.VersionId
      - Amazon.S3.Model.PutObjectLockConfigurationRequest.ContentMD5
      - Amazon.S3.Model.PutObjectLockConfigurationRequest.ExpectedBucketOwner
      - Amazon.S3.Model.PutObjectLockConfigurationRequest.Token
      - Amazon.S3.Model.PutObjectRetentionRequest.ContentMD5
      - Amazon.S3.Model.PutObjectRetentionRequest.ExpectedBucketOwner
      - Amazon.S3.Model.PutObjectRetentionRequest.VersionId
      - Amazon.S3.Model.PutObjectTaggingRequest.ExpectedBucketOwner
      - Amazon.S3.Model.PutObjectTaggingRequest.VersionId
      - Amazon.S3.Model.PutPublicAccessBlockRequest.ContentMD5
      - Amazon.S3.Model.PutPublicAccessBlockRequest.ExpectedBucketOwner
      - Amazon.S3.Model.ReplicationDestination.AccountId
      - Amazon.S3.Model.ReplicationDestination.BucketArn
      - Amazon.S3.Model.ReplicationRule.Id
      - Amazon.S3.Model.ReplicationRule.Prefix
      - Amazon.S3.Model.ReplicationRuleAndOperator.Prefix
      - Amazon.S3.Model.ReplicationRuleFilter.Prefix
      - Amazon.S3.Model.ResponseHeaderOverrides.Expires
      - Amazon.S3.Model.S3TablesDestination.TableBucketArn
      - Amazon.S3.Model.S3TablesDestination.TableName
      - Amazon.S3.Model.WriteGetObjectResponseRequest.CacheControl
      - Amazon.S3.Model.WriteGetObjectResponseRequest.ContentDisposition
      - Amazon.S3.Model.WriteGetObjectResponseRequest.ContentEncoding
      - Amazon.S3.Model.WriteGetObjectResponseRequest.ContentLanguage
      - Amazon.S3.Model.WriteGetObjectResponseRequest.ContentRange
      - Amazon.S3.Model.WriteGetObjectResponseRequest.ContentType
      - Amazon.S3.Model.WriteGetObjectResponseRequest.ErrorCode
      - Amazon.S3.Model.WriteGetObjectResponseRequest.ErrorMessage
      - Amazon.S3.Model.WriteGetObjectResponseRequest.Expiration

  # Those that a setting or a caller often leaves empty.
  - id: s3-text-may-be-empty
    kind: note
    access: write
    symbols:
      - Amazon.S3.Model.CopyPartRequest.CopySourceServerSideEncryptionCustomerProvidedKey
      - Amazon.S3.Model.CopyPartRequest.ServerSideEncryptionCustomerProvidedKey
      - Amazon.S3.Model.DeleteObjectRequest.VersionId
      - Amazon.S3.Model.GetObjectLegalHoldRequest.VersionId
      - Amazon.S3.Model.GetObjectMetadataRequest.ServerSideEncryptionCustomerProvidedKey
      - Amazon.S3.Model.GetObjectRetentionRequest.VersionId
      - Amazon.S3.Model.GetObjectTaggingRequest.VersionId
      - Amazon.S3.Model.InitiateMultipartUploadRequest.ServerSideEncryptionCustomerProvidedKey
      - Amazon.S3.Model.InitiateMultipartUploadRequest.ServerSideEncryptionKeyManagementServiceKeyId
      - Amazon.S3.Model.PutObjectLegalHoldRequest.VersionId
      - Amazon.S3.Model.PutObjectRetentionRequest.VersionId
      - Amazon.S3.Model.PutObjectTaggingRequest.VersionId
    mayBe: ['""']
    exceptValues: ["null", '""']
    message: >-
      Some S3 requests now send an empty VersionId or encryption key, which V3 left out.
      Where such a text can be empty, give null instead.
