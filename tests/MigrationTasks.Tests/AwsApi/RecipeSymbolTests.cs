using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Kinds.Renames;
using MigrationTasks.Rules.Kinds.Reports;
using MigrationTasks.Rules.Kinds.Templates;
using MigrationTasks.Rules.Recipes;
using MigrationTasks.Rules.Symbols;
using MigrationTasks.Tests.Harness;

namespace MigrationTasks.Tests.AwsApi;

/// <summary>The recipe ignores missing symbols, as V3's versions differ. So only these tests notice a misspelt one.</summary>
internal sealed class RecipeSymbolTests
{
    /// <summary>What the real packages of these tests cannot show: other services and libraries, and what came later than their V3 DynamoDB and Setup.</summary>
    private static readonly string[] NotAtHand =
    [
        "Amazon.CloudFront.", "Amazon.DynamoDBStreams.", "Amazon.EC2.", "Amazon.IoT.", "Amazon.Lambda.", "Amazon.SageMakerRuntime.", "Log4NetAWSExtensions.",
        "DynamoDBContextConfig.DisableFetchingTableMetadata", "DynamoDBContextConfig.MetadataCachingMode", "GetAWSOptions<TConfig>", "FakeItEasy.", "Newtonsoft.Json.",
        "Microsoft.VisualStudio.TestTools.", "NUnit.Framework.Assert.AreEqual", "Xunit.",
    ];

    private static readonly Recipe Recipe = Migrations.BuiltInRecipe("aws-sdk-v4");

    private static readonly MetadataReference[] TestLibraries =
        [.. RealPackages.Of("Moq/4.20.72", "NSubstitute/5.3.0"), .. RealPackages.AspNetCore, MetadataReference.CreateFromFile(typeof(Assert).Assembly.Location)];

    private static readonly RuleContext[] Builds =
    [
        new RuleHost(Recipe, new(Compile(RealPackages.AwsV3), Compile(RealPackages.AwsV4), MigrationStage.All)).Projects[0],
        new RuleHost(Recipe, new(Compile(Framework(RealPackages.AwsV3, "net45")), Compile(Framework(RealPackages.AwsV4, "net472")), MigrationStage.All)).Projects[0],
    ];

    [Test]
    public void Every_symbol_exists() => Assert.That(
        Missing(Recipe.Symbols.Concat(Renames().Select(entry => entry.Key.Symbol).OfType<SymbolName>())
            .Where(name => Builds.All(build => name.Resolve(name is NewSymbolName ? build.New : build.Old).Count == 0))),
        Is.Empty);

    [Test]
    public void Every_rename_leads_somewhere() => Assert.That(
        Missing(Renames().Where(entry => entry.Key.Symbol is { } name && !Builds.Any(build => name.Resolve(build.Old).Any(symbol =>
            symbol is INamedTypeSymbol type ? build.Api.TypeRenames.Of(type) is not null : build.Api.MemberRenames.Of(symbol) is not null)))),
        Is.Empty);

    [Test]
    public void Every_template_compiles()
    {
        var templates = Recipe.Rules.OfType<TemplateRule>().SelectMany(rule => rule.Pairs, (rule, pair) => (Rule: rule, pair.Before, pair.After)).ToList();
        var patterns = templates.Select(pair => (pair.Rule.Context, Code: pair.Before))
            .Concat(Recipe.Rules.OfType<ReportRule>().SelectMany(rule => rule.Code, (rule, code) => (rule.Context, Code: code)));
        Assert.Multiple(() =>
        {
            Assert.That(Missing(patterns.Where(pattern => Builds.All(build => pattern.Context.Compile(pattern.Code, build.Old).Error is not null)).Select(pattern => pattern.Code)), Is.Empty);
            Assert.That(Missing(templates.Where(pair => Builds.All(build =>
                !pair.Rule.NewContext.IsPresentIn(build.New) || pair.Rule.NewContext.Compile(pair.After, build.New).ErrorInCode is not null)).Select(pair => pair.After)), Is.Empty);
        });
    }

    [Test]
    public void Every_pattern_of_a_package_rule_matches()
    {
        var names = Builds[0].Api.OldAssemblies.SelectMany(assembly => assembly.GlobalNamespace.AllTypes())
            .SelectMany(type => type.MemberNames.Select(member => $"{type.FullName()}.{member}").Prepend(type.FullName())).ToList();
        Assert.That(Missing(Recipe.Packages.SelectMany(rule => rule.IfUsed.Concat(rule.KeepIfUsed)).Where(pattern => !names.Exists(name => pattern.Matches(name)))), Is.Empty);
    }

    private static IEnumerable<KeyValuePair<OldName, NewName>> Renames() => Recipe.Rules.OfType<RenameRule>().SelectMany(rule => rule.Types.Concat(rule.Members));

    private static List<string> Missing<T>(IEnumerable<T> failures) =>
        [.. failures.Select(failure => failure.ToString()).Where(text => !NotAtHand.Any(part => text.Contains(part, StringComparison.Ordinal)))];

    private static CSharpCompilation Compile(IEnumerable<MetadataReference> packages) =>
        CSharpCompilation.Create("Empty", [], [.. RealPackages.Platform, .. TestLibraries, .. packages], new(OutputKind.DynamicallyLinkedLibrary));

    /// <summary>The same packages' builds for .NET Framework, which have API of their own.</summary>
    private static IEnumerable<MetadataReference> Framework(IEnumerable<PortableExecutableReference> packages, string framework) => packages
        .Select(package => Path.GetFullPath(Path.Combine(package.FilePath, "..", "..", framework, Path.GetFileName(package.FilePath))))
        .Where(File.Exists).Select(path => MetadataReference.CreateFromFile(path));
}
