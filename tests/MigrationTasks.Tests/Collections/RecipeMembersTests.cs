using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using MigrationTasks.Rules.Kinds.Empties;
using MigrationTasks.Rules.Patterns;
using MigrationTasks.Rules.Symbols;
using MigrationTasks.Tests.Harness;
using MigrationTasks.Tests.Values;

namespace MigrationTasks.Tests.Collections;

internal sealed class RecipeMembersTests
{
    [Test]
    public void Every_pattern_matches_a_real_property()
    {
        var library = CSharpCompilation.Create("Empty", references: [.. RealPackages.AwsV3]);
        var properties = library.GlobalNamespace.AllTypes()
            .SelectMany(type => type.GetMembers().OfType<IPropertySymbol>())
            .Select(property => property.FullName())
            .ToList();
        var rules = Migrations.BuiltInRecipe("aws-sdk-v4").Rules.Where(rule => rule.Id != "null-payloads").ToList();
        var patterns = rules.OfType<MemberRule>().SelectMany(rule => rule.Members.Concat(rule.Except))
            .Concat(rules.OfType<EmptyMembersRule>().SelectMany(rule => rule.Also.Concat(rule.Alternatives)))
            .ToList();

        Assert.That(patterns, Is.Not.Empty);
        Assert.That(patterns.Where(pattern => !properties.Exists(name => pattern.Matches(name))), Is.Empty);
    }

    [Test]
    public void A_service_that_the_recipe_does_not_name_is_covered()
    {
        var service = Migrations.Library("AWSSDK.Example", """
            namespace Amazon.Example.Model;
            public class CallResponse
            {
                public MemoryStream Payload { get; set; }
                public MemoryStream Digest { get; set; }
                public List<int> Codes { get; set; }
            }
            """);
        Migrations.AwsSdkV4.Referencing([service]).InMethod("Amazon.Example.Model.CallResponse response").Inserts(
            """
            Console.WriteLine(new StreamReader(response.Payload« ?? new MemoryStream()»).ReadToEnd() \
                + response.Digest.Length + «(»response.Codes« ?? [])».Sum());
            """);
    }
}
