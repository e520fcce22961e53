using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using MigrationTasks.Engine.Describe;
using MigrationTasks.Rules.Recipes;

namespace MigrationTasks.Tests.Harness;

/// <summary>Where a before-and-after test starts.</summary>
internal static class Migrations
{
    private static readonly Lazy<RecipeCatalog> BuiltIn = new(() => new([]));

    /// <summary>The whole built-in recipe, on the real packages.</summary>
    public static Migration AwsSdkV4 => new(BuiltInRecipe("aws-sdk-v4"), RealPackages.AwsV3, RealPackages.AwsV4)
    {
        GlobalUsings =
        [
            .. Migration.SystemUsings,
            "Amazon", "Amazon.Runtime", "Amazon.S3", "Amazon.S3.Model", "Amazon.SQS", "Amazon.SQS.Model",
        ],
    };

    public static Recipe BuiltInRecipe(string name) => BuiltIn.Value.All.Single(recipe => recipe.Name == name);

    public static Recipe Recipe(string yaml) =>
        new RecipeLoader(_ => TestCode.Unfold(yaml)).Load(["recipe.yaml"]).Single();

    /// <summary>A recipe on a library written for the test, as the assemblies <c>Old</c> and <c>New</c>.</summary>
    public static Migration Between(string oldLibrary, string newLibrary, string yaml) =>
        new(Recipe(yaml), [Library("Old", oldLibrary)], [Library("New", newLibrary)]);

    public static PortableExecutableReference Library(
        string name, string source, params IEnumerable<MetadataReference> references) =>
        Library(name, [TestCode.Unfold(source)], references);

    public static PortableExecutableReference Library(
        string name, IEnumerable<string> sources, IEnumerable<MetadataReference> references)
    {
        var usings = string.Concat(Migration.SystemUsings.Select(import => $"global using {import};"));
        var compilation = CSharpCompilation.Create(
            name,
            sources.Append(usings).Select(source => CSharpSyntaxTree.ParseText(source)),
            [.. RealPackages.Platform, .. references],
            new(OutputKind.DynamicallyLinkedLibrary));
        using var image = new MemoryStream();
        var errors = compilation.Emit(image).Diagnostics.Where(found => found.Severity == DiagnosticSeverity.Error);
        Assert.That(errors, Is.Empty, $"{name} must compile");
        return MetadataReference.CreateFromImage(image.ToArray());
    }
}
