format: 1
rules:
  - id: nullable-values
    kind: nullable-values
    alwaysSet:
      - Amazon.S3.Model.GetObjectResponse.TagCount
    matchers:
      - Moq.It
      - NSubstitute.Arg
      - FakeItEasy.A<T>
    equalities:
      - Xunit.Assert.Equal
      - NUnit.Framework.Assert.AreEqual
      - NUnit.Framework.Is.EqualTo
      - Microsoft.VisualStudio.TestTools.UnitTesting.Assert.AreEqual

  # Rules see the code as it was, so this one still tells the old plain names from the renamed twins.
  - id: plain-date-setters
    kind: date-twins
    suffix: Utc
    alreadyUtc:
      - Amazon.S3.Model.GetObjectMetadataResponse.LastModified
      - Amazon.S3.Model.GetObjectResponse.LastModified

  - id: utc-date-names
    kind: rename
    reason: The properties that end in Utc took over the plain names.
    members:
      "Amazon.*.*Utc": "*"

  # V3 parsed dates that arrive as text into local time. Those in S3's headers and in JSON numbers were UTC already.
  - id: utc-dates
    kind: utc-dates
    members:
      - Amazon.DynamoDBv2.DocumentModel.DynamoDBEntry.AsDateTime
      - Amazon.DynamoDBv2.DocumentModel.DynamoDBEntry.op_Explicit
      - Amazon.DynamoDBv2.DocumentModel.Primitive.op_Explicit
      - Amazon.S3.Model.CopyPartResponse.LastModified
      - Amazon.S3.Model.LifecycleRuleExpiration.Date
      - Amazon.S3.Model.LifecycleRuleExpiration.DateUtc
      - Amazon.S3.Model.LifecycleTransition.Date
      - Amazon.S3.Model.LifecycleTransition.DateUtc
      - Amazon.S3.Model.MultipartUpload.Initiated
      - Amazon.S3.Model.ObjectLockRetention.RetainUntilDate
      - Amazon.S3.Model.PartDetail.LastModified
      - Amazon.S3.Model.RestoreStatus.RestoreExpiryDate
      - Amazon.S3.Model.S3Bucket.CreationDate
      - Amazon.S3.Model.S3Object.LastModified
      - Amazon.S3.Model.SessionCredentials.Expiration
      - Amazon.S3.Util.S3EventNotification.S3EventNotificationRecord.EventTime
      - Amazon.S3.Util.S3EventNotification.S3RestoreEventDataEntity.LifecycleRestorationExpiryTime
      - Amazon.SQS.Model.GetQueueAttributesResponse.CreatedTimestamp
      - Amazon.SQS.Model.GetQueueAttributesResponse.LastModifiedTimestamp
      - Amazon.Util.AWSSDKUtils.ConvertFromUnixEpochMilliseconds
      - Amazon.Util.AWSSDKUtils.ConvertFromUnixEpochSeconds
      - Amazon.Util.AWSSDKUtils.ConvertFromUnixLongEpochSeconds
    # The services that answer in XML.
    namespaces:
      - Amazon.AutoScaling.Model
      - Amazon.CloudFormation.Model
      - Amazon.CloudFront.Model
      - Amazon.CloudSearch.Model
      - Amazon.CloudWatch.Model
      - Amazon.DocDB.Model
      - Amazon.EC2.Model
      - Amazon.ElastiCache.Model
      - Amazon.ElasticBeanstalk.Model
      - Amazon.ElasticLoadBalancing*.Model
      - Amazon.IdentityManagement.Model
      - Amazon.Neptune.Model
      - Amazon.RDS.Model
      - Amazon.Redshift.Model
      - Amazon.Route53.Model
      - Amazon.S3Control.Model
      - Amazon.SecurityToken.Model
      - Amazon.SimpleEmail.Model
      - Amazon.SimpleNotificationService.Model
    # A JSON service chooses between numbers and text field by field, which its assembly's metadata does not show.
    perhaps: Amazon.*.Model
    except:
      - Amazon.*Request.*
      - Amazon.DynamoDBv2.*
      - Amazon.KeyManagementService.*
      - Amazon.S3.*
    convertsGivenDates: true

  - id: expiry-date-kind
    kind: manual
    quiet: true
    access: read
    symbols: [Amazon.S3.Model.Expiration.ExpiryDate]
    message: Its Kind was Unspecified and is now Utc. The time is the same, but converting it no longer shifts it.

  - id: expires-header
    kind: date-as-text
    members:
      - Amazon.S3.Model.GetObjectMetadataResponse.Expires
      - Amazon.S3.Model.GetObjectResponse.Expires
    text: ExpiresString

  - id: dynamodb-interfaces
    kind: class-to-interface
    namespaces:
      - Amazon.DynamoDBv2.DataModel
      - Amazon.DynamoDBv2.DocumentModel
