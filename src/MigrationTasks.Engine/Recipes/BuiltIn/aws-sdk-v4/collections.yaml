format: 1
rules:
  # Every service's model follows this pattern, so no service needs an entry.
  - id: null-collections
    kind: becomes-null
    members: Amazon.*.Model.*
    types: [&list System.Collections.Generic.List, &dictionary System.Collections.Generic.Dictionary]
    # V3 left these null too.
    except:
      - Amazon.S3.Model.LifecycleNAryOperator.Operands
      - Amazon.S3.Model.PutBucketNotificationRequest.*
    flag: Is*Set
    unless: &initialize Amazon.AWSConfigs.InitializeCollections
    link: &guide https://docs.aws.amazon.com/sdk-for-net/v4/developer-guide/net-dg-v4.html

  # After null-collections, so that an object is created before the list in it.
  - id: null-objects
    kind: becomes-null
    members:
      - Amazon.S3.Model.PutObjectTaggingRequest.Tagging
      - Amazon.S3.Model.GetBucketReplicationResponse.Configuration
      - Amazon.S3.Model.GetBucketEncryptionResponse.ServerSideEncryptionConfiguration
      - Amazon.S3.Model.GetBucketOwnershipControlsResponse.OwnershipControls
      - Amazon.S3.Model.GetBucketAnalyticsConfigurationResponse.AnalyticsConfiguration
      - Amazon.S3.Model.GetBucketInventoryConfigurationResponse.InventoryConfiguration
      - Amazon.S3.Model.GetBucketMetricsConfigurationResponse.MetricsConfiguration
      - Amazon.S3.Model.GetBucketIntelligentTieringConfigurationResponse.IntelligentTieringConfiguration
      - Amazon.S3.Model.GetBucketMetadataTableConfigurationResponse.GetBucketMetadataTableConfigurationResult
    link: *guide

  # Nothing in the assemblies tells a whole response body from a blob field, which was null in V3 too. Bodies have these names.
  - id: null-payloads
    kind: becomes-null
    members:
      - Amazon.*.Model.*Response.Payload
      - Amazon.*.Model.*Response.Body
      - Amazon.AppConfig*.Model.*Response.Configuration
      - Amazon.AppConfig*.Model.*Response.Content
    types: System.IO.MemoryStream
    link: *guide

  - id: empty-collections
    kind: empty-is-sent
    members: Amazon.*.Model.*
    types: [*list, *dictionary]
    requests: Amazon.Runtime.AmazonWebServiceRequest
    # S3's XML is the same for an empty list as for none, apart from these.
    except: Amazon.S3.Model.*
    also:
      - Amazon.S3.Model.PutObjectRequest.TagSet
      - Amazon.S3.Model.InitiateMultipartUploadRequest.TagSet
      - Amazon.S3.Model.PutBucketTaggingRequest.TagSet
      - Amazon.S3.Model.*Request.*ObjectAttributes
      - Amazon.S3.Model.CopyPartRequest.ETag*
      - Amazon.S3.Model.InventoryConfiguration.InventoryOptionalFields
      - Amazon.S3.Model.PutBucketConfiguration.Tags
      - Amazon.S3.Model.S3BucketLoggingConfig.Grants
      - Amazon.S3.Model.WebsiteConfiguration.RoutingRules
    requiredBy: Amazon.Runtime.Internal.AWSPropertyAttribute.Required
    alternatives: Amazon.DynamoDB*.Model.AttributeValue.*
    unless: *initialize
    link: *guide
