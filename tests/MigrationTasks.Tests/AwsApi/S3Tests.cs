using Microsoft.CodeAnalysis.CSharp;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Tests.Harness;

namespace MigrationTasks.Tests.AwsApi;

internal sealed class S3Tests
{
    private const string SetTheDirective = "Where TagSet ends up with items, also set TaggingDirective";
    private const string TooLong = "A URL for over 7 days needs Signature Version 2";

    private static Migration Aws => Migrations.AwsSdkV4.Using("System.Net", "Amazon.S3.Transfer", "Amazon.S3.Util")
        .InMethod("IAmazonS3 s3, string key, List<Tag> tags, CopyObjectRequest copy", "List<Tag> Tags() => null;");

    [Test]
    public void Rewrites_members_that_have_a_successor() => Aws.RewritesEach(
        ("_ = new[] { S3Region.US, S3Region.APS3, S3Region.EUW1, S3Region.EUWest1 };",
            "_ = new[] { S3Region.USEast1, S3Region.APSouth1, new S3Region(\"eu-west-1\"), S3Region.EUWest1 };"),
        ("_ = await s3.DoesS3BucketExistAsync(key);", "_ = await AmazonS3Util.DoesS3BucketExistV2Async(s3, key);"),
        ("_ = await AmazonS3Util.DoesS3BucketExistAsync(s3, key);",
            "_ = await AmazonS3Util.DoesS3BucketExistV2Async(s3, key);"),
        ("_ = new PutObjectRequest { DisableMD5Stream = true, CalculateContentMD5Header = false };",
            "_ = new PutObjectRequest { DisableDefaultChecksumValidation = true };"),
        ("_ = new TransferUtilityConfig { NumberOfUploadThreads = 2 };",
            "_ = new TransferUtilityConfig { ConcurrentServiceRequests = 2 };"),
        ("_ = new CopyPartRequest { ServerSideEncryptionKeyManagementServiceKeyId = key };",
            "_ = new CopyPartRequest();"),
        ("_ = new LifecycleRule { Transition = new LifecycleTransition() };",
            "_ = new LifecycleRule { Transitions = new List<LifecycleTransition> { new LifecycleTransition() } };"),
        (
            "_ = new TopicConfiguration { Event = NotificationEvents.ReducedRedundancyLostObject };",
            """
            _ = new TopicConfiguration { Events = new List<EventType> { EventType.ReducedRedundancyLostObject.Value } };
            """),
        ("await s3.PutACLAsync(new PutACLRequest { BucketName = key, CannedACL = S3CannedACL.Private });",
            "await s3.PutBucketAclAsync(new PutBucketAclRequest { BucketName = key, ACL = S3CannedACL.Private });"),
        ("await s3.PutACLAsync(new PutACLRequest { BucketName = key, Key = key });",
            "await s3.PutObjectAclAsync(new PutObjectAclRequest { BucketName = key, Key = key });"));

    [Test]
    public void Replaces_tags_on_a_copy_only_where_there_are_some() => Aws.Only("s3-copy-tags").Rewrites(
        """
        _ = new CopyObjectRequest { TagSet = [new Tag()] };
        _ = new CopyObjectRequest { TagSet = tags };
        _ = new CopyObjectRequest { TagSet = [] };
        await s3.CopyObjectAsync(new() { SourceBucket = key, TagSet = Tags() });
        var made = new CopyObjectRequest { TagSet = Tags() };
        copy.TagSet.Add(new Tag());
        copy.TagSet.Add(new Tag());
        """,
        """
        _ = new CopyObjectRequest { TagSet = [new Tag()], TaggingDirective = TaggingDirective.REPLACE };
        _ = new CopyObjectRequest { TagSet = tags, \
            TaggingDirective = tags?.Count > 0 ? TaggingDirective.REPLACE : null };
        _ = new CopyObjectRequest { TagSet = [] };
        var tagSet = Tags();
        await s3.CopyObjectAsync(new() { SourceBucket = key, TagSet = tagSet, \
            TaggingDirective = tagSet?.Count > 0 ? TaggingDirective.REPLACE : null });
        var made = new CopyObjectRequest { TagSet = Tags() };
        if (made.TagSet?.Count > 0)
        {
            made.TaggingDirective = TaggingDirective.REPLACE;
        }

        copy.TagSet.Add(new Tag());
        copy.TagSet.Add(new Tag());
        copy.TaggingDirective = TaggingDirective.REPLACE;
        """);

    [Test]
    public void Catches_a_getter_whose_response_is_used_at_once() => Aws.Rewrites(
        """
        tags = (await s3.GetBucketTaggingAsync(new GetBucketTaggingRequest { BucketName = S3Region.USW2 }))\
            .TagSet.ToList();
        foreach (var tag in (await s3.GetBucketTaggingAsync(new GetBucketTaggingRequest())).TagSet) { }
        """,
        """
        GetBucketTaggingResponse result;
        try
        {
            result = await s3.GetBucketTaggingAsync(new GetBucketTaggingRequest { BucketName = S3Region.USWest2 });
        }
        catch (AmazonS3Exception e) when (e.StatusCode == HttpStatusCode.NotFound)
        {
            result = new GetBucketTaggingResponse { HttpStatusCode = e.StatusCode };
        }

        tags = (result.TagSet ?? []).ToList();
        GetBucketTaggingResponse result2;
        try
        {
            result2 = await s3.GetBucketTaggingAsync(new GetBucketTaggingRequest());
        }
        catch (AmazonS3Exception e) when (e.StatusCode == HttpStatusCode.NotFound)
        {
            result2 = new GetBucketTaggingResponse { HttpStatusCode = e.StatusCode };
        }

        foreach (var tag in result2.TagSet ?? []) { }
        """);

    [TestCase(LanguageVersion.CSharp7_3)]
    [TestCase(LanguageVersion.Latest)]
    public void Keeps_a_copys_tags_also_after_the_prepare_stage(LanguageVersion language)
    {
        const string code = """
            copy.TagSet.Add(new Tag());
            var second = new CopyObjectRequest();
            second.TagSet.AddRange(tags);
            var third = new CopyObjectRequest();
            tags.ForEach(tag => ↓third.TagSet.Add(tag));
            """;
        var migration = Aws with { Language = language };

        var prepared = (migration with { Stage = MigrationStage.Prepare }).Run(TestCode.WithoutMarks(code)).Code;
        var migrated = migration.Reports(code, TemplateCodes.Unsafe.Saying(SetTheDirective)).Code;

        Assert.That(prepared, Does.Contain("??").And.Not.Contain("TaggingDirective"));
        Assert.That(migration.Run(prepared).Code, Is.EqualTo(migrated));
        Assert.That(migrated, Does.Contain("copy.TaggingDirective").And.Contain("second.TaggingDirective"));
        Assert.That(migrated, Does.Contain("MIG3301"));
    }

    [Test]
    public void Reports_tags_that_reach_a_copy_by_another_way() => Aws.Only("s3-copy-tags").Finds(
        ("tags.ForEach(↓copy.TagSet.Add);", "s3-copy-tags", SetTheDirective),
        ("List<Tag> alias; alias = ↓copy.TagSet;", "s3-copy-tags", SetTheDirective),
        ("Fill(↓copy.TagSet);", "s3-copy-tags", SetTheDirective),
        ("var late = new List<Tag>(); _ = new CopyObjectRequest { ↓TagSet = late }; Fill(late);",
            "s3-copy-tags", SetTheDirective),
        "_ = new PutObjectRequest { TagSet = copy.TagSet };",
        "void Fill(ICollection<Tag> some) => some.Add(new Tag());");

    [Test]
    public void Keeps_the_later_entry_of_a_setting_made_under_both_names() => Aws.RewritesEach(
        ("_ = new PutObjectRequest { DisableMD5Stream = true, DisableDefaultChecksumValidation = true };",
            "_ = new PutObjectRequest { DisableDefaultChecksumValidation = true };"),
        ("_ = new TransferUtilityConfig { ConcurrentServiceRequests = 1, NumberOfUploadThreads = 2 };",
            "_ = new TransferUtilityConfig { ConcurrentServiceRequests = 2 };"));

    [Test]
    public void Reports_a_long_life_in_any_unit_and_a_retry_mode_read_from_text() => Aws.Finds(
        ("_ = new GetPreSignedUrlRequest { ↓Expires = DateTime.UtcNow.AddMinutes(60 * 24 * 30) };",
            "s3-presigned-minutes", TooLong),
        ("_ = new GetPreSignedUrlRequest { ↓Expires = DateTime.UtcNow.AddSeconds(604801) };",
            "s3-presigned-seconds", TooLong),
        "_ = new GetPreSignedUrlRequest { Expires = DateTime.UtcNow.AddSeconds(604800) };",
        ("_ = new GetPreSignedUrlRequest { ↓Expires = DateTime.MaxValue };", "s3-presigned-forever", TooLong),
        ("_ = Enum.Parse<↓RequestRetryMode>(key);", "legacy-mode-as-text", "\"Legacy\" no longer parses"));

    [Test]
    public void Drops_the_slash_that_a_copy_dropped() => Aws.RewritesEach(
        ("copy.SourceKey = \"/logs/a\";", "copy.SourceKey = \"logs/a\";"),
        ("copy.SourceKey = $\"/{key}\";", "copy.SourceKey = $\"{key}\";"),
        ("copy.SourceKey = string.Format(\"/{0}\", key);",
            "copy.SourceKey = string.Format(\"/{0}\", key).Substring(1);"),
        ("copy.SourceKey = string.Concat(\"/\", key);", "copy.SourceKey = string.Concat(\"/\", key).Substring(1);"),
        ("copy.DestinationKey = \"/\" + key;", "copy.DestinationKey = key;"),
        ("const string Root = \"/a\"; await s3.CopyObjectAsync(\"b\", Root, \"b\", \"c\");",
            "const string Root = \"/a\"; await s3.CopyObjectAsync(\"b\", Root.Substring(1), \"b\", \"c\");"));

    [Test]
    public void Drops_a_slash_that_only_some_callers_pass() => Aws.InClass().RewritesEach(
        ("public object From(string key) => new CopyObjectRequest { SourceKey = key };",
            "public object From(string key) => new CopyObjectRequest "
            + "{ SourceKey = key?.IndexOf('/') == 0 ? key.Substring(1) : key };"),
        ("object To(string key) => new CopyObjectRequest { DestinationKey = key };",
            "object To(string key) => new CopyObjectRequest { DestinationKey = key };"),
        ("object[] Both() => [From(\"/a\"), To(\"b\")];", "object[] Both() => [From(\"/a\"), To(\"b\")];"));

    [Test]
    public void Keeps_the_slash_that_a_copy_kept() => Aws.Rewrites(
        "_ = new CopyObjectRequest { SourceKey = \"/a\", DisableTrimmingLeadingSlash = true };",
        "_ = new CopyObjectRequest { SourceKey = \"/a\" };");

    [TestCase(MigrationStage.All)]
    [TestCase(MigrationStage.Prepare)]
    public void Catches_the_404_that_V3_swallowed(MigrationStage stage) => (Aws with { Stage = stage }).Rewrites(
        """
        var cors = await s3.GetCORSConfigurationAsync(
            key).ConfigureAwait(false);
        Console.WriteLine(cors.Configuration is null);
        """,
        """
        GetCORSConfigurationResponse cors;
        try
        {
            cors = await s3.GetCORSConfigurationAsync(
                key).ConfigureAwait(false);
        }
        catch (AmazonS3Exception e) when (e.StatusCode == HttpStatusCode.NotFound)
        {
            cors = new GetCORSConfigurationResponse { HttpStatusCode = e.StatusCode };
        }

        Console.WriteLine(cors.Configuration is null);
        """);

    [Test]
    public void Reports_what_needs_a_person() => Aws.Finds(
        ("copy.SourceKey = ↓key;", "s3-copy-slash", "A copy no longer drops a key's leading slash"),
        "copy.SourceKey = key.TrimStart('/');",
        "copy.SourceKey = $\"logs/{key}\";",
        ("_ = ↓s3.GetBucketTaggingAsync(new GetBucketTaggingRequest());",
            "s3-nothing-configured", "This now throws AmazonS3Exception where it gave a blank result"),
        ("await s3.↓CopyPartAsync(key, key, key, key, key);", "s3-copy-part", "now also takes the part's number"),
        "await s3.CopyPartAsync(new CopyPartRequest());",
        ("_ = new PutObjectRequest { ↓CalculateContentMD5Header = true };", "s3-content-md5", "set MD5Digest"),
        "_ = new GetPreSignedUrlRequest { Expires = DateTime.UtcNow.AddDays(7) };",
        ("_ = new GetPreSignedUrlRequest { ↓Expires = DateTime.UtcNow.AddDays(30) };", "s3-presigned-days", TooLong),
        ("_ = new GetPreSignedUrlRequest { ↓Expires = DateTime.UtcNow + TimeSpan.FromDays(8) };",
            "s3-presigned-whole-days", TooLong),
        ("_ = new GetPreSignedUrlRequest { ↓Expires = DateTime.UtcNow.AddHours(200) };",
            "s3-presigned-hours", TooLong),
        ("_ = new GetPreSignedUrlRequest { ↓Expires = DateTime.UtcNow.AddYears(1) };",
            "s3-presigned-months", TooLong),
        ("_ = new Exception().GetType() == typeof(↓AmazonS3Exception);",
            "s3-exception-type", "now throws a subclass"),
        ("try { } catch (AmazonS3Exception e) { _ = ↓e.GetType().Name; }",
            "s3-exception-type", "now throws a subclass"),
        "try { } catch (AmazonS3Exception) { }",
        ("_ = new Amazon.S3.Encryption.↓AmazonS3CryptoConfiguration();",
            "s3-encryption-client", "The encryption client is gone"),
        ("_ = ↓new LifecycleRule().Transition;", "removed-api", "LifecycleRule.Transition is gone"),
        ("await ↓s3.GetACLAsync(key);", "obsolete-api", "IAmazonS3.GetACLAsync is now obsolete"));

    [Test]
    public void Leaves_mocks_of_the_bucket_check_to_a_person()
    {
        const string Advice = "fake the request that it sends instead";
        var mocks = Aws.Referencing(RealPackages.Of("Moq/4.20.72", "NSubstitute/5.3.0")).Using("NSubstitute");

        mocks.Finds(
            ("new Moq.Mock<IAmazonS3>().Setup(mock => mock.↓DoesS3BucketExistAsync(key));",
                "s3-bucket-exists-mock", Advice),
            ("s3.↓DoesS3BucketExistAsync(key).Returns(true);", "s3-bucket-exists-mock", Advice),
            ("await s3.Received().↓DoesS3BucketExistAsync(key);", "s3-bucket-exists-mock", Advice));
    }

    [Test]
    public void Prepares_only_what_means_the_same_on_V3() => (Aws with { Stage = MigrationStage.Prepare }).RewritesEach(
        ("_ = S3Region.USW2;", "_ = S3Region.USWest2;"),
        ("_ = await s3.DoesS3BucketExistAsync(key);", "_ = await s3.DoesS3BucketExistAsync(key);"),
        ("_ = new PutObjectRequest { CalculateContentMD5Header = true };",
            "_ = new PutObjectRequest { CalculateContentMD5Header = true };"),
        ("copy.SourceKey = \"//a\";", "copy.SourceKey = \"//a\";"));
}
