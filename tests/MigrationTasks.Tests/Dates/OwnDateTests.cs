using MigrationTasks.Rules.Kinds.Dates;
using MigrationTasks.Tests.Harness;
using MigrationTasks.Tests.Values;

namespace MigrationTasks.Tests.Dates;

/// <summary>Dates that the solution itself puts where the library's are.</summary>
internal sealed class OwnDateTests
{
    private static readonly Migration Dates = Migrations.AwsSdkV4.Only("nullable-values", "utc-dates").InClass();

    [Test]
    public void A_date_of_no_kind_is_not_shifted() => Dates.Inserts("""
        bool IsNew(S3Object o) => \
            o.LastModified«.GetValueOrDefault().ToUniversalTime().ToLocalTime()» >= DateTime.Today;
        S3Object Fake() => new() { LastModified = new DateTime(2024, 2, 29, 20, 0, 0) };
        """);

    [Test]
    public void A_local_date_needs_no_detour() => Dates.Inserts("""
        bool IsNew(S3Object o) => o.LastModified«.GetValueOrDefault().ToLocalTime()» >= DateTime.Today;
        S3Object Fake() => new() { LastModified = DateTime.Now.AddDays(-1) };
        """);

    [Test]
    public void Reports_a_utc_date_that_will_be_converted() => Dates.Reports(
        """
        bool IsNew(S3Object o) => o.LastModified >= DateTime.Today;
        S3Object Fake() => new() { ↓LastModified = DateTime.UtcNow };
        """,
        DateCodes.ByHand.Saying("If this date is UTC, it is converted too"));

    [Test]
    public void Reports_a_date_that_is_compared_with_one_that_came() => Dates.Reports(
        """
        bool IsNewer(S3Object a, S3Object b) => a.LastModified > b.LastModified;
        bool IsNew(S3Object o) => IsNewer(o, new() { ↓LastModified = DateTime.Today });
        """,
        DateCodes.ByHand.Saying("If this date is compared with such a one, make it UTC too."));

    [Test]
    public void A_date_that_is_copied_from_the_library_still_shifts() => Dates.Inserts("""
        bool IsNew(S3Object o)
        {
            var copy = new S3Object { LastModified = o.LastModified«.GetValueOrDefault()» };
            return copy.LastModified«.GetValueOrDefault().ToLocalTime()» >= DateTime.Today;
        }
        """);
}
