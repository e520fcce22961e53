using MigrationTasks.Tests.Harness;

namespace MigrationTasks.Tests.AwsApi;

internal static class Expectations
{
    /// <summary>Rewrites many statements in one run; a pair of equal ones must stay.</summary>
    public static void RewritesEach(this Migration migration, params (string Before, string After)[] pairs) =>
        migration.Rewrites(
            string.Join("\n", pairs.Select(pair => pair.Before)),
            string.Join("\n", pairs.Select(pair => pair.After)));
}
