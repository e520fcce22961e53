using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Kinds.Dates;
using MigrationTasks.Tests.Harness;
using MigrationTasks.Tests.Values;

namespace MigrationTasks.Tests.Dates;

internal sealed class UtcDateTests
{
    private const string Parameters = "S3Object o, S3Object other, List<S3Object> all, GetObjectRequest request, "
        + "GetObjectResponse response, Document item, DateTime when, bool flag";

    private static readonly Migration Dates = Migrations.AwsSdkV4
        .Only("nullable-values", "plain-date-setters", "utc-date-names", "utc-dates", "expires-header")
        .Using("System.Globalization", "Amazon.DynamoDBv2.DocumentModel", "Amazon.Util")
        .InMethod(Parameters);

    private static readonly ExpectedFinding NowUtc =
        DateCodes.NowUtc.Saying("LastModified was local time and is now UTC. Add ToLocalTime()");

    private static readonly ExpectedFinding NowComparable =
        DateCodes.NowComparable.Saying("so comparing it with UTC has become right");

    [Test]
    public void Converts_a_date_that_meets_the_local_clock() => Dates.Inserts("""
        var cutoff = DateTime.Today.AddDays(-7);
        flag = o.LastModified«.GetValueOrDefault().ToLocalTime()» < cutoff;
        flag = o.LastModified«.GetValueOrDefault().ToLocalTime()» > DateTime.Now;
        flag = o.LastModified«.GetValueOrDefault().ToLocalTime()».Date == DateTime.Today;
        flag = o?.LastModified«.GetValueOrDefault().ToLocalTime()».AddHours(1) > File.GetLastWriteTime("a");
        flag = (DateTime.Now - o.LastModified«.GetValueOrDefault().ToLocalTime()»).TotalDays > 1;
        flag = DateTime.Compare(when.ToLocalTime(), item["at"].AsDateTime()«.ToLocalTime()») > 0;
        flag = «(»(DateTime)item["at"]«).ToLocalTime()» > DateTime.Now;
        flag = DateTime.Now.Subtract(AWSSDKUtils.ConvertFromUnixEpochSeconds(1)«.ToLocalTime()») > TimeSpan.Zero;
        flag = all.Max(each => each.LastModified«.GetValueOrDefault()»)«.ToLocalTime()» < cutoff;
        flag = all.Select(each => each.LastModified«.GetValueOrDefault()»).Min()«.ToLocalTime()» < cutoff;
        when = TimeZoneInfo.ConvertTimeToUtc(o.LastModified«.GetValueOrDefault().ToLocalTime()», TimeZoneInfo.Local);
        var modified = o?.LastModified«.GetValueOrDefault()»;
        flag = modified.HasValue && modified.Value«.ToLocalTime()».Date < cutoff \
            && modified.GetValueOrDefault()«.ToLocalTime()» < cutoff;
        flag = modified != null && modified«?.ToLocalTime()» < cutoff && modified?.ToUniversalTime() > when;
        """);

    [Test]
    public void Finds_the_local_clock_behind_members_choices_and_labels() => Dates
        .InMethod(
            "S3Object o, Document item, TimeProvider clock, bool flag",
            """
            static DateTime Cutoff => DateTime.Now.AddDays(-30); \
            DateTime Ago(int days) => DateTime.Today.AddDays(-days);
            """)
        .Inserts("""
            flag = o.LastModified«.GetValueOrDefault().ToLocalTime()» < Cutoff;
            flag = o.LastModified«.GetValueOrDefault().ToLocalTime()» < Ago(3);
            flag = o.LastModified«.GetValueOrDefault().ToLocalTime()» < (flag ? DateTime.Now : Cutoff);
            flag = o.LastModified«.GetValueOrDefault().ToLocalTime()» < DateTimeOffset.Now.DateTime;
            flag = o.LastModified«.GetValueOrDefault().ToLocalTime()».Date < clock.GetLocalNow().Date;
            flag = «(»(DateTime?)item["at"]«)?.ToLocalTime()» < DateTime.Now;
            _ = DateTime.SpecifyKind(o.LastModified«.GetValueOrDefault().ToLocalTime()», DateTimeKind.Local);
            """);

    [Test]
    public void Does_not_guess_a_clock_that_can_be_another() => Dates
        .InMethod("S3Object o, bool flag", "public virtual DateTime Now => DateTime.Now; DateTime Loop => Loop;")
        .Reports(
            """
            flag = ↓o.LastModified < Now;
            flag = ↓o.LastModified < Loop;
            flag = ↓o.LastModified < (flag ? DateTime.Now : DateTime.UtcNow);
            """,
            NowUtc, NowUtc, NowUtc);

    [Test]
    public void Converts_an_expiry_of_a_service_that_answers_in_xml() => Dates.Inserts(
        """
        flag = new Amazon.SecurityToken.Model.AssumeRoleResponse().Credentials.Expiration«.GetValueOrDefault()\
            .ToLocalTime()» > DateTime.Now;
        """);

    [Test]
    public void Leaves_a_date_whose_zone_does_not_matter() => Dates.Inserts("""
        when = o.LastModified«.GetValueOrDefault()».AddDays(1).ToUniversalTime();
        when = o.LastModified«.GetValueOrDefault()».ToLocalTime();
        other = all.MaxBy(each => each.LastModified«.GetValueOrDefault()»);
        flag = o.LastModified«.GetValueOrDefault()» < DateTimeOffset.Now \
            || o.LastModified«.GetValueOrDefault()» == DateTime.MinValue;
        flag = o.LastModified > other.LastModified«.GetValueOrDefault()»;
        File.SetLastWriteTime("a", o.LastModified«.GetValueOrDefault()»);
        all = all.OrderBy(each => each.LastModified).ToList();
        _ = new DeleteObjectRequest { IfMatchLastModifiedTime = o.LastModified«.GetValueOrDefault()» };
        var made = new S3Object { LastModified = when };
        Console.WriteLine(made.LastModified + nameof(o.LastModified));
        """);

    [Test]
    public void Leaves_a_date_that_was_utc_already() => Dates.Keeps(
        """
        flag = response.LastModified > DateTime.Now \
            || new Amazon.KeyManagementService.Model.KeyMetadata().CreationDate > DateTime.Now;
        """);

    [Test]
    public void Reports_the_other_uses() => Dates.Reports(
        """
        Console.WriteLine($"{↓o.LastModified}");
        when = ↓o.LastModified;
        flag = ↓o.LastModified < when;
        flag = ↓o.LastModified.Date == other.LastModified.ToUniversalTime().Date;
        when = ↓o.LastModified.Date.ToUniversalTime();
        flag = ↓o.LastModified < DateTime.UtcNow;
        """,
        NowUtc, NowUtc, NowUtc, NowComparable, NowUtc, NowComparable);

    [Test]
    public void Notes_an_offset_that_becomes_zero() => Dates.OnlyNotes(
        """
        DateTimeOffset? kept = ↓o.LastModified;
        var seconds = new DateTimeOffset(o.LastModified).ToUnixTimeSeconds() \
            + (DateTimeOffset.Now - o.LastModified).Seconds;
        """,
        DateCodes.ZeroOffset.Saying("the same instant with an offset of zero"));

    [Test]
    public void Prepares_a_conversion_that_does_nothing_on_the_old_version() =>
        (Dates with { Stage = MigrationStage.Prepare }).Inserts("""
            flag = o.LastModified«.ToLocalTime()» < DateTime.Now;
            request.ModifiedSinceDate = «DateTime.SpecifyKind(»when«, DateTimeKind.Utc)»;
            request.UnmodifiedSinceDateUtc = when;
            """);

    [Test]
    public void Tells_the_old_plain_setters_from_their_renamed_twins() => Dates.Rewrites(
        """
        request.ModifiedSinceDate = when;
        request.ModifiedSinceDate = DateTime.UtcNow.AddDays(-1);
        request.UnmodifiedSinceDateUtc = when;
        when = new GetObjectRequest { ResponseExpiresUtc = when }.ResponseExpiresUtc;
        new PutObjectRequest().Headers.Expires = null;
        new PutObjectRequest().ObjectLockRetainUntilDate = when;
        """,
        """
        request.ModifiedSinceDate = DateTime.SpecifyKind(when, DateTimeKind.Utc);
        request.ModifiedSinceDate = DateTime.UtcNow.AddDays(-1);
        request.UnmodifiedSinceDate = when;
        when = new GetObjectRequest { ResponseExpires = when }.ResponseExpires.GetValueOrDefault();
        new PutObjectRequest().Headers.Expires = null;
        new PutObjectRequest().ObjectLockRetainUntilDate = when;
        """);

    [Test]
    public void Does_not_label_a_date_that_came_as_utc() =>
        Dates.Inserts("request.ModifiedSinceDate = response.LastModified«.GetValueOrDefault()».AddSeconds(1);");

    [Test]
    public void Labels_a_date_that_is_set_only_where_there_is_none() =>
        Dates.Inserts(
            "new PutObjectRequest().Headers.Expires ??= «DateTime.SpecifyKind(»when«, DateTimeKind.Utc)»;");

    [Test]
    public void Parses_the_expires_header() => Dates.Rewrites(
        """
        when = response.Expires;
        flag = response.Expires > when;
        _ = new GetObjectResponse { Expires = when };
        """,
        """
        when = DateTime.TryParse(response.ExpiresString, CultureInfo.InvariantCulture, \
            DateTimeStyles.AssumeUniversal | DateTimeStyles.AdjustToUniversal, out var expires) ? expires : default;
        flag = (DateTime.TryParse(response.ExpiresString, CultureInfo.InvariantCulture, \
            DateTimeStyles.AssumeUniversal | DateTimeStyles.AdjustToUniversal, out var expires2) ? expires2 \
            : default) > when;
        _ = new GetObjectResponse { ExpiresString = when.ToUniversalTime().ToString("R") };
        """);

    [Test]
    public void Reports_what_has_no_safe_rewrite() => Dates.Reports(
        """
        var expires = response?↓.Expires;
        ↓new PutObjectRequest().Headers.Expires = expires;
        """,
        DateCodes.ByHand.Saying("Expires is gone. Parse ExpiresString as UTC"),
        DateCodes.ByHand.Saying("Expires took any date for UTC, and now converts it."));

    [Test]
    public void Only_notes_a_date_that_may_have_been_local()
    {
        const string library = "namespace Jobs.Model { public class Job { public DateTime Started { get; set; } } }";
        const string code =
            "Console.WriteLine(job.Started.ToUniversalTime()); Console.WriteLine(↓job.Started < DateTime.Now);";
        var jobs = Migrations.Between(library, library, """
            format: 1
            name: jobs
            title: Jobs
            assemblies: [Old, New]
            rules:
              - { id: dates, kind: utc-dates, perhaps: "*.Model" }
            """).InMethod("Jobs.Model.Job job");

        var outcome = jobs.OnlyNotes(code, DateCodes.PerhapsUtc.Saying("Started is UTC now. If the old library"));

        Assert.That(outcome.Code, Is.EqualTo(TestCode.WithoutMarks(code)));
    }
}
