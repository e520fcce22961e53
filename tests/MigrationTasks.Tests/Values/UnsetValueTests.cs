using System.Text.RegularExpressions;
using MigrationTasks.Rules.Kinds.NullableValues;
using MigrationTasks.Tests.Harness;

namespace MigrationTasks.Tests.Values;

/// <summary>What an unset value of each type does, and where a value is known not to be unset.</summary>
internal sealed class UnsetValueTests
{
    private const string Library = """
        public interface ICounter { int Count { get; set; } }
        public class Job
        {
            public int Tries { get; set; }
            public double Load { get; set; }
            public char Grade { get; set; }
            public DateTime Started { get; set; }
            public TimeSpan Took { get; set; }
            public DayOfWeek Day { get; set; }
        }
        """;

    private const string Recipe = """
        format: 1
        name: jobs
        title: Jobs
        assemblies: [Old, New]
        rules:
          - { id: values, kind: nullable-values }
        """;

    private static readonly Migration Jobs = Migrations
        .Between(Library, Regex.Replace(Library, @"(\w+)( \w+ \{ get)", "$1?$2"), Recipe)
        .InMethod("Job job, Job other, ICounter counter, bool flag");

    [Test]
    public void Matches_patterns_against_the_default_of_each_type() => Jobs.Inserts("""
        flag = job is { Load: > 0.5, Grade: 'A', Day: DayOfWeek.Monday, Tries: (int)1.5 };
        flag = job is { Load: < 0.5« or null», Day: DayOfWeek.Sunday« or null», Tries: (int)0.5« or null» };
        flag = job is { Started: { DayOfWeek: DayOfWeek.Monday, TimeOfDay: { Hours: 0 } }« or null» };
        flag = job is { Started: { Month: 2 }, Took: { TotalSeconds: > 1 } };
        """);

    [Test]
    public void Reports_a_pattern_that_takes_the_default_apart() => Jobs.Reports(
        "flag = job is { ↓Started: (1, _, _) };",
        ValueCodes.NoSafeRewrite.Saying("Make this pattern treat null the same way."));

    [Test]
    public void Does_not_take_a_value_for_set_if_its_owner_can_be_replaced_unseen() => Jobs.Inserts("""
        job.Tries = 1;
        other.Tries = 1;
        ref var alias = ref other;
        #if RETRY
        job = new Job();
        #endif
        flag = job.Tries«.GetValueOrDefault()» == 0 || other.Tries«.GetValueOrDefault()» == 0;
        """);

    [Test]
    public void Updates_a_member_of_an_interface_in_place() =>
        Jobs.Rewrites("counter.Count++;", "counter.Count = counter.Count.GetValueOrDefault() + 1;");
}
