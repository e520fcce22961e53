using Amazon.Auth.AccessControlPolicy;
using Amazon.Auth.AccessControlPolicy.ActionIdentifiers;
using Amazon.Runtime;
using Amazon.Util;

namespace Security;

public static class Access
{
    private static readonly ActionIdentifier[] Reading =
        [S3ActionIdentifiers.GetObject, S3ActionIdentifiers.ListBucket];

    public static AWSCredentials Choose(string source) => source switch
    {
        "container" => new ECSTaskCredentials(),
        "profile" => new StoredProfileAWSCredentials("work"),
        _ => FallbackCredentialsFactory.GetCredentials(false),
    };

    public static SSOAWSCredentialsOptions ForTool(Action<SsoVerificationArguments> show) => new()
    {
        ClientName = "tool",
        SsoVerificationCallback = show,
    };

    public static SSOAWSCredentialsOptions ForServer()
    {
        var options = new SSOAWSCredentialsOptions { ClientName = "server" };
        options.SupportsGettingNewToken = false;
        return options;
    }

    public static string AllowUntil(DateTime end)
    {
        var statement = new Statement(Statement.StatementEffect.Allow);
        statement.Actions.Add(SQSActionIdentifiers.SendMessage);
        Array.ForEach(Reading, statement.Actions.Add);
        statement.Conditions.Add(ConditionFactory.NewCondition(ConditionFactory.DateComparisonType.DateLessThan, end));
        return new Policy().WithStatements(statement).ToJson();
    }

    public static bool Sends(Statement statement) => statement.Actions.Contains(SQSActionIdentifiers.SendMessage);

    public static string Fingerprint(byte[] hash, TimeSpan age) =>
        $"{AWSSDKUtils.BytesToHexString(hash)}:{2 * AWSSDKUtils.ConvertTimeSpanToMilliseconds(age)}";
}
