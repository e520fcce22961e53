using MigrationTasks.Tests.Harness;

namespace MigrationTasks.Tests.Docs;

internal static class Manual
{
    public static string Readme { get; } = Path.Combine(RealPackages.RepositoryRoot, "README.md");

    public static IReadOnlyList<string> Topics { get; } =
        Directory.GetFiles(Path.Combine(RealPackages.RepositoryRoot, "docs"), "*.md");

    public static IEnumerable<string> Pages => Topics.Prepend(Readme);
}
