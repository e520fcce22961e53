namespace MigrationTasks.EndToEnd.Build;

/// <summary>A made-up library whose second version makes a value nullable, with its recipe.</summary>
internal static class Acme
{
    public const string Recipe = """
        format: 1
        name: acme-v2
        title: Acme 1 to 2
        automatic: true
        assemblies: [Acme.Sdk]
        packages:
          - from: Acme.Sdk
            fromVersions: "(,2.0.0)"
            version: "[2.0.0,3.0.0)"

        """;

    /// <summary>Adds both versions to the feed, and the recipe to every project.</summary>
    public static TestRepository WithAcme(this TestRepository repository)
    {
        repository.Feed
            .Package("Acme.Sdk", "1.0.0", "namespace Acme { public class Page { public int Size { get; set; } } }")
            .Package("Acme.Sdk", "2.0.0", "namespace Acme { public class Page { public int? Size { get; set; } } }");
        return repository
            .Write("acme.yaml", Recipe)
            .Append("Directory.Build.props", "<PropertyGroup><MigrationRecipeFiles>$(MSBuildThisFileDirectory)acme.yaml</MigrationRecipeFiles></PropertyGroup>");
    }
}
