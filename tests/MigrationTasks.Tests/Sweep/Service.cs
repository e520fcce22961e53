namespace MigrationTasks.Tests.Sweep;

internal enum Protocol
{
    Json,
    Query,
    RestXml,
}

/// <param name="Name">What follows <c>AWSSDK.</c> in its assembly's name, and <c>Amazon.</c> in its namespace.</param>
/// <param name="Protocol">How its replies are written.</param>
/// <param name="NotFound">Its error code for something that does not exist.</param>
internal sealed record Service(string Name, Protocol Protocol, string NotFound)
{
    public static readonly Service DynamoDb = new("DynamoDBv2", Protocol.Json, "ResourceNotFoundException");

    public static readonly Service[] All =
    [
        new("S3", Protocol.RestXml, "NoSuchBucket"),
        new("SQS", Protocol.Json, "QueueDoesNotExist"),
        new("SimpleNotificationService", Protocol.Query, "NotFound"),
        DynamoDb,
        new("SecurityToken", Protocol.Query, "NotFound"),
        new("KeyManagementService", Protocol.Json, "NotFoundException"),
    ];
}
