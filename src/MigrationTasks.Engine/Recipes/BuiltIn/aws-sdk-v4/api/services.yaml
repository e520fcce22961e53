format: 1
# From AWS's migration guide. The tests have no V3 packages of these services to check the names against.
rules:
  - id: cloudfront-util
    kind: manual
    symbols: [Amazon.CloudFront.Util]
    message: Amazon.CloudFront.Util is gone. Call the CloudFront client yourself.

  - id: ec2-helpers
    kind: manual
    symbols: [Amazon.EC2.Import, Amazon.EC2.Util]
    message: >-
      The EC2 helpers are gone. Call the EC2 client yourself; instance metadata is in Amazon.Util.EC2InstanceMetadata.

  - id: ec2-ip-ranges
    kind: manual
    symbols: [Amazon.EC2.Model.IpPermission.IpRanges]
    message: IpRanges is gone. Use Ipv4Ranges, whose items are objects with the range in CidrIp.

  - id: lambda-invoke-async
    kind: manual
    symbols: [Amazon.Lambda.Model.InvokeAsyncRequest, Amazon.Lambda.Model.InvokeAsyncResponse]
    message: This operation is gone. Use InvokeRequest with InvocationType.Event.

  - id: lambda-dynamodb-events
    kind: note
    symbols: [Amazon.Lambda.DynamoDBEvents.DynamoDBEvent]
    ifUsed: [Amazon.Lambda.Serialization.Json.JsonSerializer]
    message: >-
      Amazon.Lambda.DynamoDBEvents 3, which no longer depends on the SDK, needs Amazon.Lambda.Serialization.Json 2.2 or
      later to read its events. Raise that package with it.

  - id: iot-principal-things
    kind: manual
    quiet: true
    symbols: [Amazon.IoT.Model.ListPrincipalThingsResponse.NextToken]
    message: This response no longer has its own handling of NextToken. Page with client.Paginators.ListPrincipalThings.

  - id: sagemaker-payload-part
    kind: manual
    ifError: true
    symbols: [Amazon.SageMakerRuntime.Model.PayloadPart.new]
    message: This constructor is gone. Create the part empty, and set Bytes.
