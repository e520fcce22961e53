using MigrationTasks.Rules.Hosting;
using MigrationTasks.Tests.Harness;

namespace MigrationTasks.Tests.AwsApi;

internal sealed class CoreTests
{
    private static Migration Aws => Migrations.AwsSdkV4
        .Using("Amazon.Auth.AccessControlPolicy", "Amazon.Runtime.CredentialManagement")
        .Using("Amazon.Runtime.EventStreams", "Amazon.Util")
        .InMethod(
            """
            DateTime time, TimeSpan span, byte[] bytes, Statement statement, EventStreamHeader header, \
                CredentialProfile profile
            """);

    [Test]
    public void Rewrites_members_that_have_a_successor() => Aws.RewritesEach(
        ("AWSConfigs.Logging = LoggingOptions.Console;", "AWSConfigs.LoggingConfig.LogTo = LoggingOptions.Console;"),
        ("AWSConfigs.LogMetrics = true;", "AWSConfigs.LoggingConfig.LogMetrics = true;"),
        ("_ = EC2InstanceMetadata.EC2_METADATA_ROOT;", "_ = EC2InstanceMetadata.EC2MetadataRoot;"),
        ("_ = new AWSToken { ExpiresAt = time };", "_ = new AWSToken { Expiration = time };"),
        ("_ = AWSSDKUtils.ConvertToUnixEpochMilliSeconds(time);",
            "_ = AWSSDKUtils.ConvertToUnixEpochSecondsDouble(time);"),
        ("_ = AWSSDKUtils.ConvertDateTimetoMilliseconds(time);",
            "_ = new DateTimeOffset(time).ToUnixTimeMilliseconds();"),
        ("_ = 2 * AWSSDKUtils.ConvertTimeSpanToMilliseconds(span + span);",
            "_ = 2 * ((span + span).Ticks / TimeSpan.TicksPerMillisecond);"),
        ("_ = AWSSDKUtils.BytesToHexString(bytes);", "_ = AWSSDKUtils.ToHex(bytes, lowercase: false);"),
        ("_ = AWSSDKUtils.CompressSpaces(\"a  b\");", "_ = AWSSDKUtils.CompressSpaces(\"a  b\");"),
        ("header.SetByte(bytes[0]);", "header.SetSByte(unchecked((sbyte)bytes[0]));"),
        ("bytes[0] = header.AsByte();", "bytes[0] = unchecked((byte)header.AsSByte());"),
        ("AWSConfigsDynamoDB.DynamoDBContextTableNamePrefix = null;",
            "AWSConfigsDynamoDB.Context.TableNamePrefix = null;"),
        ("profile.Options.EndpointUrl = \"x\";", "profile.EndpointUrl = \"x\";"),
        ("EC2InstanceMetadata.ClearTokenFlag(); _ = 1;", "_ = 1;"),
        (
            """
            Amazon.RuntimeDependencies.GlobalRuntimeDependencyRegistry.Instance.RegisterKeyManagementServiceClient(\
                bytes); \
            _ = 2;
            """,
            "_ = 2;"));

    [Test]
    public void Keeps_the_time_that_a_policy_condition_wrote() => Aws.Rewrites(
        """
        _ = ConditionFactory.NewCondition(ConditionFactory.DateComparisonType.DateEquals, time);
        _ = ConditionFactory.NewCondition(ConditionFactory.DateComparisonType.DateEquals, DateTime.UtcNow.AddHours(1));
        """,
        """
        _ = ConditionFactory.NewConditionUtc(ConditionFactory.DateComparisonType.DateEquals, \
            DateTime.SpecifyKind(time, DateTimeKind.Utc));
        _ = ConditionFactory.NewConditionUtc(ConditionFactory.DateComparisonType.DateEquals, \
            DateTime.UtcNow.AddHours(1));
        """);

    [TestCase(MigrationStage.All)]
    [TestCase(MigrationStage.Prepare)]
    public void Writes_out_policy_actions(MigrationStage stage) =>
        (Migrations.AwsSdkV4 with { Stage = stage }).Rewrites(
            """
            using Amazon.Auth.AccessControlPolicy;
            using Amazon.Auth.AccessControlPolicy.ActionIdentifiers;

            class Policies
            {
                Statement Allow() => new(Statement.StatementEffect.Allow) \
                    { Actions = { SQSActionIdentifiers.SendMessage, S3ActionIdentifiers.AllS3Actions } };
            }
            """,
            """
            using Amazon.Auth.AccessControlPolicy;

            class Policies
            {
                Statement Allow() => new(Statement.StatementEffect.Allow) \
                    { Actions = { new ActionIdentifier("sqs:SendMessage"), new ActionIdentifier("s3:*") } };
            }
            """);

    [Test]
    public void Reports_what_has_no_safe_successor() => Aws.Finds(
        ("AWSConfigs.LoggingConfig.LogTo |= LoggingOptions.↓Log4Net;", "log4net-option", "no longer an option"),
        (
            """
            _ = statement.Actions.Contains(\
                Amazon.Auth.AccessControlPolicy.ActionIdentifiers.↓SQSActionIdentifiers.SendMessage);
            """,
            "action-identifier-classes", "The action constants are gone"),
        ("_ = typeof(↓IAsyncRequestContext);", "no-successor", "This type is gone, with no successor"),
        ("_ = new ThirdParty.BouncyCastle.OpenSsl.↓PemReader(null);",
            "bouncy-castle", "copy of BouncyCastle is gone"),
        ("_ = ↓AWSSDKUtils.JoinResourcePathSegments([], true);", "removed-api", "Use JoinResourcePathSegmentsV2"),
        ("_ = new Amazon.SecurityToken.Model.AssumeRoleResponse { ↓PackedPolicySize = 1 };",
            "obsolete-api", "AssumeRoleResponse.PackedPolicySize is now obsolete"));

    [TestCase(false, "JsonNode.Parse(text)", "policy[\"items\"][0]")]
    [TestCase(true, "JsonNode.Parse(text)!", "policy[\"items\"]![0]!")]
    public void Ports_common_uses_of_LitJson(bool nullable, string parse, string item) =>
        (Migrations.AwsSdkV4 with { Nullable = nullable }).Rewrites(
            """
            using ThirdParty.Json.LitJson;

            class Redrive
            {
                int Read(string text)
                {
                    JsonData policy = JsonMapper.ToObject(text);
                    Console.WriteLine(policy["arn"]?.ToString());
                    return (int)policy["items"][0];
                }

                string Write(int count)
                {
                    var policy = new JsonData { ["count"] = count.ToString() };
                    policy["on"] = true;
                    return JsonMapper.ToJson(policy);
                }
            }
            """,
            $$"""
            using System.Text.Json.Nodes;

            class Redrive
            {
                int Read(string text)
                {
                    JsonNode policy = {{parse}};
                    Console.WriteLine(policy["arn"]?.ToString());
                    return (int){{item}};
                }

                string Write(int count)
                {
                    var policy = new JsonObject { ["count"] = count.ToString() };
                    policy["on"] = true;
                    return policy.ToJsonString();
                }
            }
            """);

    [Test]
    public void Reports_other_uses_of_LitJson() => Aws.Finds(
        ("_ = ThirdParty.Json.LitJson.↓JsonMapper.ToJson(statement);", "litjson-rest", "copy of LitJson is gone"),
        ("_ = new ThirdParty.Json.LitJson.↓JsonWriter();", "litjson-rest", "copy of LitJson is gone"));
}
