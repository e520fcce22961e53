using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using MigrationTasks.Engine.Describe;
using MigrationTasks.Rules.Recipes;
using MigrationTasks.Tests.Harness;
using NuGet.Versioning;

namespace MigrationTasks.Tests.Recipes;

internal sealed class AwsPackageTests
{
    private static IReadOnlyList<PackageRule> Rules => Migrations.BuiltInRecipe("aws-sdk-v4").Packages;

    [TestCase("AWSSDK.S3", "3.7.511.8", true)]
    [TestCase("awssdk.core", "3.3.0-beta", true)]
    [TestCase("AWSSDK.Extensions.NETCore.Setup", "3.7.2", true)]
    [TestCase("AWSSDK.S3", "4.0.0-preview.4", false)]
    [TestCase("AWSSDK.SecretsManager.Caching", "1.0.6", false)]
    [TestCase("Amazon.Lambda.Core", "3.0.0", false)]
    public void Moves_the_packages_of_V3(string id, string version, bool moves) =>
        Assert.That(Rules.Upgrades(id, NuGetVersion.Parse(version)), Is.EqualTo(moves));

    [Test]
    public void Adds_the_streams_package_for_exactly_the_types_that_left_DynamoDB()
    {
        var old = DynamoDbTypes(RealPackages.AwsV3);
        var now = DynamoDbTypes(RealPackages.AwsV4);
        var ifUsed = Rules.Single(rule => rule.Add == "AWSSDK.DynamoDBStreams").IfUsed;

        Assert.That(
            old.Where(type => ifUsed.Any(name => name.Matches(type))),
            Is.Not.Empty.And.EquivalentTo(old.Except(now)));
    }

    private static List<string> DynamoDbTypes(IEnumerable<MetadataReference> references)
    {
        var compilation = CSharpCompilation.Create("Probe", references: references);
        var service = compilation.GetTypeByMetadataName("Amazon.DynamoDBv2.IAmazonDynamoDB").ContainingNamespace;
        var namespaces = service.GetNamespaceMembers().Where(space => space.Name == "Model").Append(service);
        return
        [
            .. namespaces.SelectMany(space => space.GetTypeMembers())
                .Where(type => type.DeclaredAccessibility == Accessibility.Public)
                .Select(type => type.ToDisplayString()),
        ];
    }
}
