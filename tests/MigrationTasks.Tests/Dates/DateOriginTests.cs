using MigrationTasks.Rules.Kinds.Dates;
using MigrationTasks.Tests.Harness;
using MigrationTasks.Tests.Values;

namespace MigrationTasks.Tests.Dates;

/// <summary>How far a date is followed: back to its clock, and forward to its uses.</summary>
internal sealed class DateOriginTests
{
    private const string Limits = """
        static class Limits
        {
            public static readonly DateTime Started = DateTime.Now;
            public static readonly DateTime StartedUtc = DateTime.UtcNow;
            public static DateTime Writable = DateTime.Now;
            public static DateTime Cutoff { get { return DateTime.Today.AddDays(-7); } }
            public static DateTime Ago(int days) { var now = DateTime.Now; return now.AddDays(-days); }
            public static DateTime Either(bool utc) { if (utc) return DateTime.UtcNow; return DateTime.Now; }
            public static DateTime Configured()
            {
        #if SERVER
                return DateTime.UtcNow;
        #else
                return DateTime.Now;
        #endif
            }
        }
        """;

    private static readonly Migration Dates =
        Migrations.AwsSdkV4.Only("nullable-values", "plain-date-setters", "utc-dates");

    private static readonly Migration InMethod = Dates.InMethod("S3Object o, GetObjectRequest request, bool flag");

    private static readonly ExpectedFinding NowUtc = DateCodes.NowUtc.Saying("Add ToLocalTime() if local time");

    [TestCase("Limits.Started")]
    [TestCase("Limits.Cutoff")]
    [TestCase("Limits.Ago(3)")]
    public void Finds_the_local_clock_in_another_file(string limit) => Assert.That(
        InMethod.Reports($"flag = o.LastModified < {limit};", [Limits]).Code,
        Is.EqualTo($"flag = o.LastModified.GetValueOrDefault().ToLocalTime() < {limit};"));

    [TestCase("Limits.Writable")]
    [TestCase("Limits.Either(flag)")]
    [TestCase("Limits.Configured()")]
    public void Reports_a_clock_in_another_file_that_can_be_another(string limit) =>
        InMethod.Reports($"flag = ↓o.LastModified < {limit};", [Limits], NowUtc);

    [Test]
    public void Does_not_label_a_date_that_another_file_makes_as_utc()
    {
        const string code = "request.ModifiedSinceDate = Limits.StartedUtc;";

        Assert.That(InMethod.Reports(code, [Limits]).Code, Is.EqualTo(code));
    }

    [Test]
    public void Finds_the_local_clock_in_the_only_call_of_a_private_method() => Dates.InClass().Inserts("""
        public bool Check(S3Object o) => IsOld(o, DateTime.Now);
        bool IsOld(S3Object o, DateTime limit) => o.LastModified«.GetValueOrDefault().ToLocalTime()» < limit;
        """);

    [TestCase("public", "")]
    [TestCase("private", "public bool Other(S3Object o) => IsOld(o, DateTime.UtcNow);")]
    [TestCase("private", "public Func<S3Object, DateTime, bool> Test => IsOld;")]
    public void Reports_a_parameter_that_other_calls_can_give(string access, string other) => Dates.InClass().Reports(
        $"""
        public bool Check(S3Object o) => IsOld(o, DateTime.Now);
        {access} bool IsOld(S3Object o, DateTime limit) => ↓o.LastModified < limit;
        {other}
        """,
        NowUtc);

    [Test]
    public void Reports_a_local_that_code_uses_which_is_not_compiled() => InMethod.Reports(
        """
        var modified = ↓o.LastModified;
        #if TRACING
        Console.WriteLine(modified);
        #endif
        flag = modified.ToUniversalTime() < DateTime.UtcNow;
        """,
        NowUtc);

    [Test]
    public void Keeps_the_meaning_of_its_own_edit_where_nullable_values_are_excluded() => InMethod.Only("utc-dates")
        .Inserts("flag = o.LastModified«.GetValueOrDefault().ToLocalTime()» < DateTime.Now;");

    [Test]
    public void Reports_a_configuration_of_the_mapper_that_another_file_makes() => Migrations.AwsSdkV4
        .Only("dynamodb-context-dates")
        .Using("Amazon.DynamoDBv2", "Amazon.DynamoDBv2.DataModel")
        .InMethod("IAmazonDynamoDB client", "class Order { public DateTime Placed { get; set; } }")
        .Reports(
            "await ↓new DynamoDBContext(client, Configs.Shared).LoadAsync<Order>(1);",
            ["static class Configs { public static readonly DynamoDBContextConfig Shared = new(); }"],
            DateCodes.ByHand.Saying("Set RetrieveDateTimeInUtc = false"));

    [Test]
    public void Reports_a_date_that_goes_back_to_the_library() =>
        Jobs("").Reports("job.Retry(↓job.Started); job.Due = ↓job.Started;", NowUtc, NowUtc);

    [Test]
    public void Leaves_a_date_that_goes_back_to_a_library_that_converts_it() =>
        Jobs(", convertsGivenDates: true").Reports(
            "job.Retry(job.Started); job.Due = job.Started; job.Schedule(↓job.Started);",
            NowUtc);

    private static Migration Jobs(string moreKeys)
    {
        const string library = """
            public class Job
            {
                public DateTime Started { get; set; }
                public DateTime Due { get; set; }
                public void Retry(DateTime at) { }
                [Obsolete] public void Schedule(DateTime at) { }
            }
            """;
        var recipe = $$"""
            format: 1
            name: jobs
            title: Jobs
            assemblies: [Old, New]
            rules:
              - { id: dates, kind: utc-dates, members: [Job.Started]{{moreKeys}} }
            """;
        return Migrations.Between(library, library, recipe).InMethod("Job job");
    }
}
