using System.Reflection;

namespace MigrationTasks.EndToEnd.Harness;

/// <summary>What the build of these tests knew.</summary>
internal static class Checkout
{
    public static string Root => Metadata("RepositoryRoot");

    public static string Configuration => Metadata("Configuration");

    public static string NuGetCache => Metadata("NuGetPackageRoot");

    private static string Metadata(string key) => typeof(Checkout).Assembly
        .GetCustomAttributes<AssemblyMetadataAttribute>()
        .Single(attribute => attribute.Key == key).Value;
}
