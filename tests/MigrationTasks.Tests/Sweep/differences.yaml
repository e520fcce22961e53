# Each class of difference that the sweep finds between V3 and V4. The first entry that matches explains a difference.
#
#   subject   the member that was read or varied, the operation, or the name of a call in Programs/Models.cs
#   case      how it was called; optional
#   place     where it shows: "value" for a member that was read, or a path under "sent" or "result"
#   v3, v4    what each version has there
#   rule      the recipe's rule that covers it, and
#   use       code on which that rule must act; MEMBER is each subject's name in turn, and owner has it
#   reason    or why no rule is needed
#
# The first five take a list, and * for any text.

# What is null now

- subject: Amazon.*.Model.*
  place: value
  v3: empty
  v4: "null"
  rule: null-collections
  use: _ = owner.MEMBER.Count;

- subject: Amazon.*.Model.*
  place: value
  v3: ["0", "False", 0001-01-01 00:00:00 Unspecified]
  v4: "null"
  rule: nullable-values
  use: object boxed = owner.MEMBER;

- subject: Amazon.S3.Model.*
  place: value
  v3: object
  v4: "null"
  rule: null-objects
  use: _ = owner.MEMBER.ToString();

- subject: Amazon.S3.Model.GetBucketLocationResponse.Location
  case: minimal request, empty reply
  place: value
  v3: '""'
  v4: "null"
  reason: S3 always sends the element. Where that is empty, as for us-east-1, both versions give an empty text.

- subject: [Table.Scan*, Table.Query*]
  place: result/PaginationToken
  v3: '"{}"'
  v4: "null"
  rule: dynamodb-last-page
  use: text = search.PaginationToken;

- subject: [Table.Scan*, Table.Query*]
  place: result/NextKey
  v3: empty
  v4: "null"
  rule: dynamodb-last-page
  use: _ = search.NextKey.Count;

# What is sent although it is empty

- subject: Amazon.*.Model.*
  case: blank, though required
  place: sent/1/body/*
  v3: absent
  v4: ["[]", "{}"]
  reason: The service refuses the request whether the member is empty or absent.

- subject:
    - Amazon.SecurityToken.Model.GetWebIdentityTokenRequest.Audience
    - Amazon.SimpleNotificationService.Model.*
    - Amazon.S3.Model.GetObjectAttributesRequest.ObjectAttributes
  case: blank, though required
  place: [sent/1/body/*, sent/1/header/x-amz-object-attributes]
  v3: absent
  v4: '""'
  reason: The service refuses the request whether the member is empty or absent.

- subject: Amazon.DynamoDBv2.Model.AttributeValue.*
  place: sent/1/body/*
  v3: absent
  v4: ["[]", "{}"]
  rule: empty-collections
  use: _ = new AttributeValue { S = text, MEMBER = [] };

- subject: Amazon.*.Model.*
  place: sent/1/body/*
  v3: absent
  v4: ["[]", "{}"]
  rule: empty-collections
  use: owner.MEMBER = [];

- subject:
    - Amazon.SecurityToken.Model.*
    - Amazon.SimpleNotificationService.Model.*
    - Amazon.S3.Model.*.TagSet
    - Amazon.S3.Model.*.OptionalObjectAttributes
    - Amazon.S3.Model.CopyPartRequest.ETag*
    - Amazon.S3.Model.InventoryConfiguration.InventoryOptionalFields
    - Amazon.S3.Model.PutBucketConfiguration.Tags
    - Amazon.S3.Model.S3BucketLoggingConfig.Grants
    - Amazon.S3.Model.WebsiteConfiguration.RoutingRules
  place: [sent/1/body/*, sent/1/header/*]
  v3: absent
  v4: '""'
  rule: empty-collections
  use: owner.MEMBER = [];

- subject: Amazon.S3.Model.*ServerSideEncryptionCustomerMethod
  place: sent/1/header/*-customer-algorithm
  v3: absent
  v4: '""'
  rule: s3-no-customer-key
  use: owner.MEMBER = ServerSideEncryptionCustomerMethod.None;

- subject:
    - Amazon.S3.AmazonS3Client.CompleteMultipartUploadAsync
    - Amazon.S3.AmazonS3Client.PutLifecycleConfigurationAsync
    - Amazon.S3.AmazonS3Client.PutPublicAccessBlockAsync
    - Amazon.S3.Model.CompleteMultipartUploadRequest.ChecksumMD5
  place:
    - sent/1/header/content-md5
    - sent/1/header/x-amz-checksum-md5
    - sent/1/header/x-amz-transition-default-minimum-object-size
  v3: absent
  v4: '"*"'
  reason: V3 dropped what the code had set on the request, and V4 sends it.

- subject: Amazon.S3.Model.*
  case: [blank, "blank, though required"]
  place: sent/1/*
  v3: [absent, '"binary/octet-stream"']
  v4: ['""', '"(generated)"']
  rule: s3-empty-text
  use: owner.MEMBER = "";

- subject: [Amazon.S3.Model.PutObjectTaggingRequest.Tagging, Amazon.S3.Model.S3Location.Tagging]
  place: sent/1/body/*Tagging/TagSet
  v3: '""'
  v4: absent
  rule: s3-no-tags
  use: owner.MEMBER = new Tagging();

- subject: Table.GetItem of no attributes
  place: sent/1/body/AttributesToGet
  v3: absent
  v4: "[]"
  rule: dynamodb-no-attributes
  use: _ = new GetItemOperationConfig { AttributesToGet = [] };

- subject: [AttributeValue.IsLSet of an empty list, AttributeValue.IsMSet of an empty map]
  place: result
  v3: "False"
  v4: "True"
  rule: empty-collections
  use: _ = new AttributeValue { L = [] }.IsLSet;

- subject: GetItemResponse.IsItemSet of an empty item
  place: result
  v3: "False"
  v4: "True"
  rule: empty-collections
  use: _ = new GetItemResponse { Item = new() }.IsItemSet;

- subject: Document.FromAttributeMap of an empty list
  place: result
  v3: empty
  v4: items
  reason: V3 lost an empty list that the code itself had made. One that DynamoDB sends is kept by both.

# Dates

- subject: Amazon.*.Model.*
  place: value
  v3: [2024-01-02 12:04:05 Local, 1970-01-01 09:00:00 Local]
  v4: [2024-01-02 03:04:05 Utc, 1970-01-01 00:00:00 Utc]
  rule: utc-dates
  use: _ = owner.MEMBER < DateTime.Now;

- subject: [DynamoDBEntry.AsDateTime, DynamoDBEntry as a date, DynamoDBEntry as a nullable date]
  place: result
  v3: 2024-03-01 12:00:00 Local
  v4: 2024-03-01 03:00:00 Utc
  rule: utc-dates
  use: _ = new Primitive(text).AsDateTime() < DateTime.Now;

- subject: DynamoDBEntryConversion of a date
  place: result
  v3: 2024-03-01 12:00:00 Local
  v4: 2024-03-01 03:00:00 Utc
  rule: dynamodb-converted-date
  use: _ = DynamoDBEntryConversion.V1.ConvertFromEntry<DateTime>(text);

- subject: [Context.Load in local time, Context.FromDocument in local time]
  place: result/Days/0
  v3: "* Local"
  v4: "* Utc"
  rule: dynamodb-context-dates
  use: _ = await context.LoadAsync<Calendar>(text);

- subject:
    - Context.CreateBatchGet
    - Context.FromDocument
    - Context.FromDocument by V2
    - Context.FromQuery
    - Context.FromScan
    - Context.Load
    - Context.Scan
  place: result/*
  v3: "* Local"
  v4: "* Utc"
  rule: dynamodb-context-dates
  use: _ = await new DynamoDBContext(db).LoadAsync<Row>(text);

- subject: Amazon.S3.Model.Expiration.ExpiryDate
  place: value
  v3: 2024-01-02 03:04:05 Unspecified
  v4: 2024-01-02 03:04:05 Utc
  rule: expiry-date-kind
  use: _ = owner.MEMBER;

- subject: Amazon.S3.Model.*
  case: local time
  place: sent/1/*
  v3: ['"Fri, 01 Mar 2024 12:00:00 GMT"', '"2024-03-01T12:00:00.000Z"']
  v4: ['"Fri, 01 Mar 2024 03:00:00 GMT"', '"2024-03-01T03:00:00Z"']
  rule: plain-date-setters
  use: owner.MEMBER = DateTime.Now;

- subject: Amazon.S3.*
  place: [sent/1/*-date, sent/1/*Date, sent/1/*/LastModifiedTime]
  v3: ['"2024-03-01T12:00:00.000Z"', '"Fri, 01 Mar 2024 12:00:00 GMT"']
  v4: ['"2024-03-01T12:00:00Z"', '"Fri, 01 Mar 2024 12:00:00 GMT"']
  reason: The same instant in another spelling.

- subject: Amazon.S3.Model.*
  place: [sent/1/*-date, sent/1/*Date, sent/1/*/LastModifiedTime]
  v3: ['"2024-03-01T03:00:00.000Z"', '"Fri, 01 Mar 2024 03:00:00 GMT"']
  v4: ['"2024-03-01T03:00:00Z"', '"Fri, 01 Mar 2024 03:00:00 GMT"']
  reason: The same instant in another spelling.

- subject: Amazon.S3.Model.*Request.*odifiedSinceDate
  place: value
  v3: 0001-01-01 00:00:00 Unspecified
  v4: 0001-01-01 00:00:00 Utc
  reason: An unset date is still equal to DateTime.MinValue; only its kind differs.

# Errors

- subject: [Amazon.S3.AmazonS3Client.GetBucketTaggingAsync, Amazon.S3.AmazonS3Client.GetCORSConfigurationAsync]
  place: result
  v3: object
  v4: throws AmazonS3Exception
  rule: s3-nothing-configured
  use: var response = await owner.MEMBER(request:null);

- subject: Amazon.S3.Model.GetBucketPolicyResponse.Policy
  place: value
  v3: "null"
  v4: '"<?xml *'
  rule: s3-no-policy
  use: text = owner.MEMBER;

- subject: Amazon.S3.AmazonS3Client.*
  place: result
  v3: throws AmazonS3Exception
  v4:
    - throws InvalidObjectStateException
    - throws NoSuchBucketException
    - throws NoSuchKeyException
    - throws NoSuchUploadException
    - throws ObjectAlreadyInActiveTierErrorException
    - throws ObjectNotInActiveTierErrorException
  rule: s3-exception-type
  use: _ = typeof(AmazonS3Exception);

- subject: Amazon.S3.AmazonS3Client.UpdateBucketMetadata*TableConfigurationAsync
  place: result
  v3: throws NoSuchBucketException
  v4: throws AmazonS3Exception
  rule: s3-metadata-table-errors
  use: try { await owner.MEMBER(null); } catch (NoSuchBucketException) { }

- subject: Amazon.S3.Model.*Request.*Id
  case: blank*
  place: result
  v3: [object, throws ArgumentException]
  v4: throws AmazonS3Exception
  reason: V4 refuses a request that lacks the id of what it is about, where V3 left that to S3.

- subject:
    - Amazon.S3.AmazonS3Client.GetObjectTorrentAsync
    - Amazon.S3.Model.DeleteBucketMetadataConfigurationRequest.BucketName
    - Amazon.S3.Model.GetObjectMetadataRequest.PartNumber
    - Amazon.S3.Model.IntelligentTieringConfiguration.Tierings
    - Amazon.S3.Model.MetricsConfiguration.MetricsFilter
    - Amazon.S3.Model.OutputLocation.S3
    - Amazon.S3.Model.PutObjectTaggingRequest.Tagging
    - Amazon.S3.Model.RestoreObjectRequest.OutputLocation
  place: result
  v3: throws *
  v4: [object, throws AmazonS3Exception]
  reason: V3 failed on this request before it sent it, so no working code makes it.

- subject: Amazon.S3.AmazonS3Client.CopyPartAsync
  case: empty request
  place: result
  v3: throws NullReferenceException
  v4: throws ArgumentException
  reason: A request with no bucket and no key fails in both versions.

- subject: [Table.CreateBatchGet, Table.CreateBatchWrite, Context.CreateBatchGet, Context.CreateBatchWrite]
  case: empty reply
  place: result
  v3: [empty, '"done"']
  v4: throws NullReferenceException
  rule: dynamodb-fake-batch
  use: _ = new BatchWriteItemResponse();

# Copies

- subject:
    - Amazon.S3.AmazonS3Client.CopyObjectAsync
    - Amazon.S3.Model.Tag.Key
    - Amazon.S3.Model.Tag.Value
  place: [sent/1/header/x-amz-tagging, sent/1/header/x-amz-tagging-directive]
  v3: ['"*=*"', '"REPLACE"']
  v4: absent
  rule: s3-copy-tags
  use: _ = new CopyObjectRequest { TagSet = [new()] };

- subject: Amazon.S3.AmazonS3Client.CopyObjectAsync
  place: sent/1/header/x-amz-tagging-directive
  v3: '"COPY"'
  v4: absent
  reason: COPY is S3's default.

- subject: [Amazon.S3.Model.CopyObjectRequest.SourceKey, Amazon.S3.Model.CopyPartRequest.SourceKey]
  place: sent/1/header/x-amz-copy-source
  v3: '"SourceBucket/a%20*"'
  v4: '"SourceBucket%2F%2Fa%20*"'
  rule: s3-copy-slash
  use: owner.MEMBER = "/a";

- subject: [Amazon.S3.AmazonS3Client.CopyObjectAsync, Amazon.S3.AmazonS3Client.CopyPartAsync]
  place: sent/1/header/x-amz-copy-source
  v3: ['"SourceBucket/SourceKey"', '"SourceBucket/SourceKey?versionId=SourceVersionId"']
  v4: ['"SourceBucket%2FSourceKey"', '"SourceBucket%2FSourceKey?versionId=SourceVersionId"']
  reason: S3 decodes the header, so an escaped slash names the same object.

- subject: Amazon.S3.Model.CopyPartRequest.SourceBucket
  place: sent/1/header/x-amz-copy-source
  v3: absent
  v4: '"%2FSourceKey"'
  reason: A copy from no bucket copies nothing in either version.

# Other details of S3's protocol

- subject: Amazon.S3.*
  place: sent/1/header/x-amz-api-version
  v3: absent
  v4: '"2006-03-01"'
  reason: It names the only version of the API that S3 has.

- subject: Amazon.S3.AmazonS3Client.CopyPartAsync
  place: sent/1/header/content-type
  v3: absent
  v4: '"application/x-amz-json-1.0"'
  reason: The request has no body, and an object's type is set when its upload starts.

- subject: Amazon.S3.AmazonS3Client.PutBucketAsync
  place: sent/1/header/content-md5
  v3: '"(generated)"'
  v4: absent
  reason: Creating a bucket needs no checksum.

- subject: [Amazon.S3.AmazonS3Client.*BucketMetadataConfigurationAsync, Amazon.S3.AmazonS3Client.CreateSessionAsync]
  place: sent/1/path
  v3: '"/BucketName/BucketName"'
  v4: '"/BucketName/"'
  reason: V3 named the bucket twice in a path-style address, and V4 corrects that.

- subject: [Amazon.S3.AmazonS3Client.List*, Amazon.S3.EncodingType.Url]
  place: [sent/1/query/encoding-type, result]
  v3: '"Url"'
  v4: '"url"'
  reason: The constant now has the spelling that S3 documents, and still equals itself.

- subject: [Amazon.S3.S3CannedACL.NoACL, Amazon.S3.Model.PutACLRequest.CannedACL, Amazon.S3.Model.S3Location.CannedACL]
  place: [result, sent/1/header/x-amz-acl, sent/1/body/*/CannedACL]
  v3: '"NoACL"'
  v4: '""'
  reason: Neither text is an ACL that S3 knows. Uploads, copies and new buckets leave it out in both versions.

- subject: [Amazon.S3.AmazonS3Client.PutBucketWebsiteAsync, Amazon.S3.Model.RoutingRuleRedirect.*]
  place:
    - sent/1/body/WebsiteConfiguration/RedirectAllRequestsTo/HttpRedirectCode
    - sent/1/body/WebsiteConfiguration/RedirectAllRequestsTo/ReplaceKeyPrefixWith
    - sent/1/body/WebsiteConfiguration/RedirectAllRequestsTo/ReplaceKeyWith
  v3: '"*"'
  v4: absent
  reason: S3's schema has only a host name and a protocol there.

- subject:
    - Amazon.S3.Model.CopyPartResponse.Checksum*
    - Amazon.S3.Model.ExistingObjectReplication.Status
    - Amazon.S3.Model.ListPartsResponse.ChecksumType
    - Amazon.S3.Model.ReplicationTime.Time
    - Amazon.S3.Model.ReplicationTimeValue.Minutes
  place: value
  v3: ["null", "0"]
  v4: ['"Checksum*"', '"Status"', object, "5"]
  reason: V3 did not read what S3 sent, and V4 does.

- subject: Amazon.S3.Model.List*Response.CommonPrefixes
  case: hollow reply
  place: value
  v3: empty
  v4: items
  reason: This takes an entry with no prefix in it, which S3 does not send.

- subject: Amazon.S3.Model.PutBucketVersioningRequest.VersioningConfig
  case: unset
  place: sent/1/body
  v3: XML
  v4: '""'
  reason: A request that names no status can change nothing in either version.

- subject: Amazon.S3.Model.GetCORSConfigurationResponse.Configuration
  place: value
  v3: "null"
  v4: object
  reason: This takes a configuration with no rule, which S3 does not store.

- subject: [Amazon.S3.Model.HeadersCollection.Count, Amazon.S3.Model.HeadersCollection.Keys]
  place: [value, value/*]
  v3: ["4", absent, '"Content-*"']
  v4: ["5", '"Content-*"']
  reason: An object's Content-Language is now among its headers. Those that V3 had are still there.

# DynamoDB's document and object models

- subject: [Context.Save*, Context.Delete, Context.Load*, Context.CreateBatchGet]
  place:
    - sent/*/AttributesToGet
    - sent/*/AttributeUpdates
    - sent/*/Expected
  v3: ["{...}", "[...]"]
  v4: absent
  rule: dynamodb-request-shape
  use: _ = new UpdateItemRequest().AttributeUpdates;

- subject: [Context.Save*, Context.Delete, Context.Load*, Context.CreateBatchGet]
  place:
    - sent/*/ConditionExpression
    - sent/*/ExpressionAttributeNames
    - sent/*/ExpressionAttributeValues
    - sent/*/ProjectionExpression
    - sent/*/UpdateExpression
  v3: absent
  v4: ["{...}", '"*#*"']
  rule: dynamodb-request-shape
  use: _ = new GetItemRequest().AttributesToGet;

- subject: Table.UpdateItem with a config
  place: sent/1/body/UpdateExpression
  v3: '"SET * REMOVE *"'
  v4: '"SET *  REMOVE *"'
  reason: One more space.

- subject: [Context.CreateBatchWrite, Context.ToDocument by V2 with a config]
  place: [sent/*/Item/On/*, sent/*/Item/Names/*, sent/*/Item/Days/*, result/On]
  v3: "*"
  v4: "*"
  rule: dynamodb-operation-conversion
  use: _ = (DynamoDBEntryConversion.V2, new DynamoDBOperationConfig());

- subject: Context.GetTargetTable with an empty prefix
  place: result
  v3: '"test-rows"'
  v4: '"rows"'
  rule: dynamodb-empty-prefix
  use: _ = new DynamoDBOperationConfig { TableNamePrefix = "" };

- subject: [Document.FromJson of numbers, Document.FromJson of a whole number]
  place: [result, result/a, result/b]
  v3: ['Numeric "3"', 'Numeric "1.5"', "3"]
  v4: ['Numeric "3.0"', 'Numeric "1.50"', throws InvalidOperationException]
  rule: dynamodb-json-numbers
  use: _ = Document.FromJson("{\"a\":3.0}");

- subject: Document.FromJson of single quotes
  place: result
  v3: items
  v4: throws JsonReaderException
  rule: dynamodb-json-quotes
  use: _ = Document.FromJson("{'a':1}");

- subject: [Document.ToJson, Document.ToJsonPretty]
  place: result
  v3: '"{*}"'
  v4: '"{*}"'
  rule: dynamodb-json
  use: text = new Document().ToJson();

- subject: [Table.Scan*, Table.Query*]
  place: result/PaginationToken
  v3: '"{"Id":{"S":"é"}}"'
  v4: '"{"Id":{"S":"\u00E9"}}"'
  reason: The token is the same JSON with another escape.
