using Microsoft.CodeAnalysis.CSharp;
using MigrationTasks.Tests.Harness;

namespace MigrationTasks.Tests.Collections;

/// <summary>The rules about null and empty, in a method that has one of everything.</summary>
internal static class Sdk
{
    private const string Parameters = """
        IAmazonSQS sqs, IAmazonDynamoDB db, ReceiveMessageResponse page, Message message, SendMessageRequest send, \
        ReceiveMessageRequest receive, GetItemResponse found, AttributeValue value, List<string> names, bool flag
        """;

    private const string Members = """
        static void Use(object value) { } \
        static ReceiveMessageResponse Next() => null; \
        static ReceiveMessageRequest Request() => null;
        """;

    public static Migration Files => Migrations.AwsSdkV4
        .Using("Amazon.DynamoDBv2", "Amazon.DynamoDBv2.Model")
        .Only("null-collections", "null-objects", "empty-collections");

    public static Migration Method => Files.InMethod(Parameters, Members);

    public static Migration Class => Files.InClass();

    public static Migration In(this Migration migration, LanguageVersion language) =>
        migration with { Language = language };
}
