using Amazon.Auth.AccessControlPolicy;
using Amazon.Auth.AccessControlPolicy.ActionIdentifiers;
using Amazon.Util;
using ThirdParty.Json.LitJson;
using Amazon.DynamoDBv2.DocumentModel;
using Amazon.S3.Util;
using Amazon.Util;
using static Host;

// None of these compiles after a bare bump, or none without a warning.
static partial class Scenarios
{
    public static async Task Sums_a_listing()
    {
        foreach (var bucket in new[] { "empty", "full" })
        {
            var page = await S3.ListObjectsV2Async(new() { BucketName = bucket });
            long total = page.S3Objects.Sum(entry => entry.Size);
            Print(page.IsTruncated ? "more" : $"{total} {Math.Max(page.KeyCount, 1)}");
            Print(string.Join(",", page.S3Objects.Select(entry => entry.LastModified.ToUniversalTime().Hour)));
        }
    }

    public static async Task Sends_a_date_through_its_twin()
    {
        var response = await S3.GetObjectMetadataAsync(
            new GetObjectMetadataRequest { BucketName = "bucket", Key = "key", ModifiedSinceDateUtc = Noon });
        Print(response.LastModified.ToString("o"));
    }

    public static async Task Uses_removed_constants_and_helpers()
    {
        S3Region[] regions =
        [
            S3Region.US, S3Region.USE2, S3Region.USW1, S3Region.SFO, S3Region.USW2, S3Region.EU, S3Region.EUW1,
            S3Region.EUW2, S3Region.EUW3, S3Region.EUN1, S3Region.EUC1, S3Region.EUS1, S3Region.GOVE1, S3Region.GOVW1,
            S3Region.GOV, S3Region.APE1, S3Region.APS1, S3Region.APS2, S3Region.APS3, S3Region.APN1, S3Region.APN2,
            S3Region.APN3, S3Region.SAE1, S3Region.CN1, S3Region.CN, S3Region.CNW1, S3Region.CAN1, S3Region.MES1,
            S3Region.AFS1,
        ];
        Print(string.Join(",", regions.Select(region => region.Value)));
        Print(SQSActionIdentifiers.SendMessage.ActionName + S3ActionIdentifiers.AllS3Actions.ActionName);
        Print(ConditionFactory.NewCondition(ConditionFactory.DateComparisonType.DateEquals, Noon).Values[0]);
        Print($"{AWSSDKUtils.ConvertToUnixEpochMilliSeconds(Noon)} "
            + $"{AWSSDKUtils.ConvertDateTimetoMilliseconds(Noon.AddTicks(7000))} "
            + $"{AWSSDKUtils.BytesToHexString([10, 255])}");
    }

    public static async Task Reads_and_writes_JSON()
    {
        var policy = JsonMapper.ToObject(JsonMapper.ToJson(new JsonData { ["count"] = 5, ["arn"] = "a:b" }));
        Print($"{(int)policy["count"]} {policy["arn"]} {policy["other"] is null} {policy.ToJson()}");
    }

    public static async Task Copies_a_key_with_a_slash() => await S3.CopyObjectAsync(new CopyObjectRequest
    {
        SourceBucket = "bucket",
        SourceKey = "/from",
        DestinationBucket = "bucket",
        DestinationKey = "/to",
        DisableTrimmingLeadingSlash = false,
        TagSet = [new Tag { Key = "a", Value = "b" }],
    });

    public static async Task Sets_access_control_lists()
    {
        await S3.PutACLAsync(new PutACLRequest { BucketName = "bucket", CannedACL = S3CannedACL.Private });
        await S3.PutACLAsync(new PutACLRequest
        {
            BucketName = "bucket",
            Key = "key",
            VersionId = "1",
            CannedACL = S3CannedACL.PublicRead,
        });
    }

    // An hour differs if the recipe misses a date that was local, and also if it converts one that was UTC.
    public static async Task Holds_each_kind_of_date_against_the_local_clock()
    {
        var midnight = DateTime.Today;
        var head = await S3.GetObjectMetadataAsync("dates", "key");
        Print($"{(midnight - head.LastModified).Hours} {(midnight - head.ObjectLockRetainUntilDate).Hours}");
        var parts = await S3.ListPartsAsync("dates", "key", "upload");
        Print($"{(midnight - parts.AbortDate).Hours} {(midnight - parts.Parts[0].LastModified).Hours}");
        Print((midnight - (await S3.ListMultipartUploadsAsync("dates")).MultipartUploads[0].Initiated).Hours);
        var version = (await S3.ListVersionsAsync("dates")).Versions[0];
        Print($"{(midnight - version.LastModified).Hours} "
            + $"{(midnight - version.RestoreStatus.RestoreExpiryDate).Hours}");
        var rule = (await S3.GetLifecycleConfigurationAsync("dates")).Configuration.Rules[0];
        Print($"{(midnight - rule.Expiration.DateUtc).Hours} {(midnight - rule.Transitions[0].Date).Hours}");
        Print((midnight - (await S3.GetObjectRetentionAsync(new() { BucketName = "dates", Key = "key" }))
            .Retention.RetainUntilDate).Hours);
        Print((midnight - S3EventNotification.ParseJson("""{"Records":[{"eventTime":"2024-01-02T03:04:05.000Z"}]}""")
            .Records[0].EventTime).Hours);
        DynamoDBEntry stored = "2024-01-02T03:04:05.000Z";
        Print($"{(midnight - stored.AsDateTime()).Hours} {(midnight - (DateTime)stored).Hours} "
            + $"{(midnight - AWSSDKUtils.ConvertFromUnixEpochSeconds(1)).Hours}");
    }

    public static async Task Reads_the_expires_header() =>
        Print((await S3.GetObjectMetadataAsync("dates", "key")).Expires.ToString("o"));
}
