format: 1
rules:
  - id: dynamodb-context-dates
    kind: mapped-dates
    mapper: Amazon.DynamoDBv2.DataModel.DynamoDBContext
    setting: Amazon.DynamoDBv2.DataModel.DynamoDBContextConfig.RetrieveDateTimeInUtc
    missesSets: true
    readers: [Load, LoadAsync, Query, QueryAsync, Scan, ScanAsync, FromQuery, FromQueryAsync, FromScan, FromScanAsync,
              FromDocument, FromDocuments, CreateBatchGet, CreateTransactGet]

  # The builder's own default skips DescribeTable, and a query on an index that the class does not declare then throws.
  - id: dynamodb-context
    kind: template
    reason: The constructor is obsolete. The setting keeps the table lookup, which the builder would otherwise skip.
    link: https://github.com/aws/aws-sdk-net/issues/3859
    usings: [Amazon.DynamoDBv2, Amazon.DynamoDBv2.DataModel]
    placeholders: IAmazonDynamoDB client
    unlessUsed: [Amazon.Util.DynamoDBContextConfig.DisableFetchingTableMetadata]
    lambdasRunAtOnce: true
    before: new DynamoDBContext(client)
    after: |
      new DynamoDBContextBuilder()
          .WithDynamoDBClient(() => client)
          .ConfigureContext(settings => settings.DisableFetchingTableMetadata = false)
          .Build()

  - id: dynamodb-context-of-operation-config
    kind: manual
    usings: [Amazon.DynamoDBv2, Amazon.DynamoDBv2.DataModel]
    placeholders: IAmazonDynamoDB client, DynamoDBOperationConfig config
    code: new DynamoDBContext(client, config)
    message: DynamoDBOperationConfig is no longer a DynamoDBContextConfig. Give the context a config of its own.

  - id: dynamodb-context-constructor
    kind: manual
    quiet: true
    symbols: [Amazon.DynamoDBv2.DataModel.DynamoDBContext.new]
    message: >-
      The constructor is obsolete, but works. If you move to DynamoDBContextBuilder, pass the same client and
      set DisableFetchingTableMetadata = false, or a query on an index that the class does not declare throws.
    link: https://github.com/aws/aws-sdk-net/issues/3859

  - id: dynamodb-load-table
    kind: manual
    quiet: true
    symbols:
      - Amazon.DynamoDBv2.DocumentModel.Table.LoadTable
      - Amazon.DynamoDBv2.DocumentModel.Table.TryLoadTable
    message: >-
      LoadTable is obsolete, but works; TableBuilder needs you to name the keys and indexes.
      Over a mocked client, a table now throws InvalidOperationException; mock ITable instead.

  - id: dynamodb-operation-config
    kind: options-object
    reason: DynamoDBOperationConfig is obsolete; each operation has its own config.
    type: Amazon.DynamoDBv2.DataModel.DynamoDBOperationConfig

  - id: dynamodb-operation-conversion
    kind: add-setting
    reason: An operation with a config used to store values by the V1 conversion, whatever its context had.
    setting: Amazon.DynamoDBv2.DataModel.DynamoDBOperationConfig.Conversion
    value: Amazon.DynamoDBv2.DynamoDBEntryConversion.V1
    ifUsed: [Amazon.DynamoDBv2.DynamoDBEntryConversion.V2]

  - id: dynamodb-converted-date
    kind: manual
    usings: [System, Amazon.DynamoDBv2, Amazon.DynamoDBv2.DocumentModel]
    placeholders: DynamoDBEntryConversion conversion, DynamoDBEntry entry
    code:
      - conversion.ConvertFromEntry<DateTime>(entry)
      - conversion.ConvertFromEntry<DateTime?>(entry)
    message: This date was local time and is now UTC. Call ToLocalTime() on it to keep local time.

  - id: dynamodb-operation-metadata
    kind: manual
    ifError: true
    symbols:
      - Amazon.DynamoDBv2.DataModel.DynamoDBContextConfig.DisableFetchingTableMetadata
      - Amazon.DynamoDBv2.DataModel.DynamoDBContextConfig.MetadataCachingMode
    message: An operation can no longer set this. Set it on the context's config.

  - id: dynamodb-empty-prefix
    kind: template
    reason: An empty prefix used to mean the context's prefix, and now means none.
    usings: [Amazon.DynamoDBv2.DataModel]
    placeholders: DynamoDBOperationConfig config
    table:
      config.TableNamePrefix = "": config.TableNamePrefix = null
      config.TableNamePrefix = string.Empty: config.TableNamePrefix = null

  - id: dynamodb-unknown-prefix
    kind: manual
    quiet: true
    usings: [Amazon.DynamoDBv2.DataModel]
    placeholders: DynamoDBOperationConfig config, string prefix
    code: config.TableNamePrefix = prefix
    mayBe: ['""']
    exceptValues: ["null"]
    message: >-
      An empty prefix used to mean the context's prefix, and now means none. If this one can be empty, pass null for it.

  # Before the first page both were null in V3 too, so ?? would not do.
  - id: dynamodb-last-page
    kind: template
    reason: After the last page this is now null.
    usings: [System.Collections.Generic, Amazon.DynamoDBv2.DocumentModel, Amazon.DynamoDBv2.Model]
    placeholders: Search search
    harmlessOnOld: false
    table:
      search.PaginationToken: 'search.IsDone ? "{}" : search.PaginationToken'
      search.NextKey: "search.IsDone ? new Dictionary<string, AttributeValue>() : search.NextKey"

  - id: dynamodb-last-page-of-objects
    kind: template
    reason: After the last page this is now null.
    usings: [Amazon.DynamoDBv2.DataModel]
    typeParameters: [T]
    placeholders: AsyncSearch<T> objects
    harmlessOnOld: false
    before: objects.PaginationToken
    after: 'objects.IsDone ? "{}" : objects.PaginationToken'

  - id: dynamodb-first-page
    kind: template
    reason: The token "{}" used to mean the first page, and is now sent as a key that DynamoDB refuses.
    usings: [Amazon.DynamoDBv2.DocumentModel]
    placeholders: ScanOperationConfig scan, QueryOperationConfig query, string token
    harmlessOnOld: false
    table:
      scan.PaginationToken = "{}": scan.PaginationToken = null
      query.PaginationToken = "{}": query.PaginationToken = null
      scan.PaginationToken = token: 'scan.PaginationToken = token == "{}" ? null : token'
      query.PaginationToken = token: 'query.PaginationToken = token == "{}" ? null : token'

  - id: dynamodb-no-attributes
    kind: manual
    quiet: true
    access: write
    symbols: [Amazon.DynamoDBv2.DocumentModel.GetItemOperationConfig.AttributesToGet]
    exceptValues: ["null"]
    message: An empty list used to mean all attributes, and is now sent and refused. If this can be empty, give null.

  - id: dynamodb-fake-batch
    kind: manual
    quiet: true
    access: create
    symbols: [Amazon.DynamoDBv2.Model.BatchGetItemResponse, Amazon.DynamoDBv2.Model.BatchWriteItemResponse]
    ifUsed:
      - Amazon.DynamoDBv2.DataModel.DynamoDBContext
      - Amazon.DynamoDBv2.DocumentModel.Table
    message: >-
      A batch of a table or a context now throws if the response's UnprocessedKeys or UnprocessedItems is null.
      If this response goes to one, give it an empty dictionary.

  - id: dynamodb-renamed
    kind: rename
    reason: The old name is gone; this one means the same.
    harmlessOnOld: true
    members:
      Amazon.AWSConfigsDynamoDB.DynamoDBContextTableNamePrefix: Context.TableNamePrefix

  # A template, because the name would also stand for BatchGet<T>.Results, which stays.
  - id: dynamodb-untyped-results
    kind: template
    reason: The untyped Results are now UntypedResults.
    usings: [Amazon.DynamoDBv2.DataModel]
    placeholders: BatchGet batch
    before: batch.Results
    after: batch.UntypedResults

  - id: dynamodb-streams
    kind: rename
    reason: Streams have moved to the package AWSSDK.DynamoDBStreams.
    types:
      Amazon.DynamoDBv2.IAmazonDynamoDBStreams: Amazon.DynamoDBStreams.IAmazonDynamoDBStreams
      Amazon.DynamoDBv2.AmazonDynamoDBStreamsClient: Amazon.DynamoDBStreams.AmazonDynamoDBStreamsClient
      Amazon.DynamoDBv2.AmazonDynamoDBStreamsConfig: Amazon.DynamoDBStreams.AmazonDynamoDBStreamsConfig
      Amazon.DynamoDBv2.AmazonDynamoDBStreamsException: Amazon.DynamoDBStreams.AmazonDynamoDBStreamsException
      Amazon.DynamoDBv2.AmazonDynamoDBStreamsRequest: Amazon.DynamoDBStreams.AmazonDynamoDBStreamsRequest
      Amazon.DynamoDBv2.OperationType: Amazon.DynamoDBStreams.OperationType
      Amazon.DynamoDBv2.ShardIteratorType: Amazon.DynamoDBStreams.ShardIteratorType
      Amazon.DynamoDBv2.StreamStatus: Amazon.DynamoDBStreams.StreamStatus
      Amazon.DynamoDBv2.Model.DescribeStreamRe*: Amazon.DynamoDBStreams.Model.DescribeStreamRe*
      Amazon.DynamoDBv2.Model.GetRecordsRe*: Amazon.DynamoDBStreams.Model.GetRecordsRe*
      Amazon.DynamoDBv2.Model.GetShardIteratorRe*: Amazon.DynamoDBStreams.Model.GetShardIteratorRe*
      Amazon.DynamoDBv2.Model.ListStreamsRe*: Amazon.DynamoDBStreams.Model.ListStreamsRe*
      Amazon.DynamoDBv2.Model.ExpiredIteratorException: Amazon.DynamoDBStreams.Model.ExpiredIteratorException
      Amazon.DynamoDBv2.Model.Identity: Amazon.DynamoDBStreams.Model.Identity
      Amazon.DynamoDBv2.Model.Record: Amazon.DynamoDBStreams.Model.Record
      Amazon.DynamoDBv2.Model.SequenceNumberRange: Amazon.DynamoDBStreams.Model.SequenceNumberRange
      Amazon.DynamoDBv2.Model.Shard: Amazon.DynamoDBStreams.Model.Shard
      Amazon.DynamoDBv2.Model.StreamDescription: Amazon.DynamoDBStreams.Model.StreamDescription
      Amazon.DynamoDBv2.Model.StreamRecord: Amazon.DynamoDBStreams.Model.StreamRecord
      Amazon.DynamoDBv2.Model.StreamSummary: Amazon.DynamoDBStreams.Model.StreamSummary
      Amazon.DynamoDBv2.Model.TrimmedDataAccessException: Amazon.DynamoDBStreams.Model.TrimmedDataAccessException

  - id: dynamodb-stream-images
    kind: manual
    quiet: true
    symbols:
      - Amazon.DynamoDBv2.Model.StreamRecord.Keys
      - Amazon.DynamoDBv2.Model.StreamRecord.NewImage
      - Amazon.DynamoDBv2.Model.StreamRecord.OldImage
    message: >-
      Streams now have their own AttributeValue class. Convert the values before you pass them to a table or a context.

  - id: dynamodb-json-quotes
    kind: manual
    symbols: [Amazon.DynamoDBv2.DocumentModel.Document.FromJson]
    argument: json
    matches: "[{,]\\s*'[^']*'\\s*:|\"\\s*:\\s*'"
    message: FromJson now rejects single quotes. Write double quotes in this JSON.

  - id: dynamodb-json-numbers
    kind: manual
    symbols: [Amazon.DynamoDBv2.DocumentModel.Document.FromJson]
    argument: json
    matches: '[:,\[]\s*-?\d+\.\d*0\s*[,}\]]'
    message: >-
      FromJson now keeps a number's trailing zeros, so AsInt() throws on 3.0 and AsString() gives "3.0".
      Leave them out of this JSON.

  - id: dynamodb-json-whole-numbers
    kind: manual
    symbols: [Amazon.DynamoDBv2.DocumentModel.Document.FromJson]
    argument: json
    # Only JSON that is not constant.
    mayBe: ["null"]
    ifUsed:
      - Amazon.DynamoDBv2.DocumentModel.DynamoDBEntry.AsInt
      - Amazon.DynamoDBv2.DocumentModel.DynamoDBEntry.AsLong
      - Amazon.DynamoDBv2.DocumentModel.DynamoDBEntry.AsShort
    message: >-
      FromJson now keeps 3.0 as it is, and AsInt() throws on that. If this JSON can hold such a number,
      and the code reads it from this document, write (int)entry.AsDecimal().

  - id: dynamodb-json
    kind: note
    symbols:
      - Amazon.DynamoDBv2.DocumentModel.Document.FromJson
      - Amazon.DynamoDBv2.DocumentModel.Document.ToJson
      - Amazon.DynamoDBv2.DocumentModel.Document.ToJsonPretty
    message: >-
      Document.FromJson now rejects single quotes. ToJson writes \uXXXX for non-ASCII and HTML characters, keeps 1.0 and
      long decimals, and indents differently, which matters where the text is compared.

  - id: dynamodb-request-shape
    kind: manual
    quiet: true
    access: read
    symbols:
      - Amazon.DynamoDBv2.Model.UpdateItemRequest.AttributeUpdates
      - Amazon.DynamoDBv2.Model.GetItemRequest.AttributesToGet
    ifUsed: [Amazon.DynamoDBv2.DataModel.DynamoDBContext, Amazon.DynamoDBv2.DataModel.IDynamoDBContext]
    message: >-
      The context now sends UpdateExpression and ProjectionExpression instead. If this inspects its requests, read
      those.

  - id: dynamodb-native-aot
    kind: settings-file
    files: ["*.csproj"]
    find: (?i)<Publish(?:Aot|Trimmed)>\s*true
    ifUsed: [Amazon.DynamoDBv2.DataModel.DynamoDBContext, Amazon.DynamoDBv2.DataModel.IDynamoDBContext]
    message: Trimming can remove the types nested in a DynamoDB item class. Keep them with [DynamicDependency].
