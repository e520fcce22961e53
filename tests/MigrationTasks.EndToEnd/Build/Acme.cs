namespace MigrationTasks.EndToEnd.Build;

/// <summary>A made-up library whose later versions make a value nullable and drop a method, with its recipe.</summary>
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
        rules:
          - id: acme-values
            kind: nullable-values

        """;

    private const string Old =
        "namespace Acme { public class Page { public int Size { get; set; } public void Fold() { } } }";

    private const string New = "namespace Acme { public class Page { public int? Size { get; set; } } }";

    /// <summary>A class that the recipe must edit.</summary>
    public static string Reader(string name) =>
        $"public class {name} {{ public int Read(Acme.Page page) => page.Size; }}\n";

    public static TestRepository WithAcmePackages(this TestRepository repository)
    {
        repository.Feed
            .Package("Acme.Sdk", "1.0.0", Old)
            .Package("Acme.Sdk", "2.0.0", New)
            .Package("Acme.Sdk", "2.1.0", New);
        return repository;
    }

    /// <summary>Adds the versions to the feed, and the recipe to every project.</summary>
    public static TestRepository WithAcme(this TestRepository repository) => repository.WithAcmePackages()
        .Write("acme.yaml", Recipe)
        .Append(
            "Directory.Build.props",
            "<PropertyGroup><MigrationRecipeFiles>$(MSBuildThisFileDirectory)acme.yaml</MigrationRecipeFiles></PropertyGroup>");
}
