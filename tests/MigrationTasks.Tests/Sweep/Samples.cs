namespace MigrationTasks.Tests.Sweep;

/// <summary>The values of full requests and replies. A text is its member's name, unless the SDK checks it.</summary>
internal static class Samples
{
    public const string Date = "2024-01-02T03:04:05.000Z";

    public static string Text(string name) => name switch
    {
        "MD5OfBody" => "ac101b32dda4448cf13a93fe283dddd8",
        "MD5OfMessageBody" => "b9d7c3aef80dde6ec554fce8da4f9549",
        "MD5OfMessageAttributes" or "MD5OfMessageSystemAttributes" => "de4d5fd5e2728145bdabc3c18e00080e",
        _ when name.EndsWith("CustomerProvidedKey", StringComparison.Ordinal) => "a2V5",
        "SSECustomerKey" => "a2V5",
        _ when name.StartsWith("x-amz-checksum-", StringComparison.Ordinal) => "a2V5",
        "ContentType" => "text/plain",
        _ => name,
    };

    public static string JsonName(Type owner, string member) =>
        (owner.Name, member) is ("ListDeadLetterSourceQueuesResponse", "QueueUrls") ? "queueUrls" : member;

    /// <summary>Null where any will do. V3 needs a native library for most checksums.</summary>
    public static string Constant(string type) => type == "ChecksumAlgorithm" ? "SHA256" : null;

    /// <summary>A value in a reply's XML.</summary>
    public static string Xml(Type type, string name) => (Nullable.GetUnderlyingType(type) ?? type) switch
    {
        { Name: nameof(Boolean) } => "true",
        { Name: nameof(DateTime) } => Date,
        { Name: nameof(MemoryStream) } => "Ynl0ZXM=",
        { IsPrimitive: true } => "5",
        _ => Text(name),
    };
}
