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

/// <summary>The recipe ignores missing symbols, as V3's versions differ. So only these tests notice a typo.</summary>
internal sealed class RecipeSymbolTests
{
    /// <summary>
    /// What the real packages of these tests cannot show: other services and libraries, and what came later than their
    /// V3 DynamoDB and Setup.
    /// </summary>
    private static readonly string[] NotAtHand =
    [
        "Amazon.CloudFront.", "Amazon.DynamoDBStreams.", "Amazon.EC2.", "Amazon.IoT.", "Amazon.Lambda.",
        "Amazon.SageMakerRuntime.", "Log4NetAWSExtensions.", "DynamoDBContextConfig.DisableFetchingTableMetadata",
        "DynamoDBContextConfig.MetadataCachingMode", "GetAWSOptions<TConfig>", "FakeItEasy.", "Newtonsoft.Json.",
        "Microsoft.VisualStudio.TestTools.", "NUnit.Framework.Assert.AreEqual", "Xunit.", "objects.PaginationToken",
    ];

    private static readonly Recipe Recipe = Migrations.BuiltInRecipe("aws-sdk-v4");

    private static readonly MetadataReference[] TestLibraries =
    [
        .. RealPackages.Of("Moq/4.20.72", "NSubstitute/5.3.0"),
        .. RealPackages.AspNetCore,
        MetadataReference.CreateFromFile(typeof(Assert).Assembly.Location),
    ];

    private static readonly RuleContext[] Builds =
    [
        Build(RealPackages.AwsV3, RealPackages.AwsV4),
        Build(Framework(RealPackages.AwsV3, "net45"), Framework(RealPackages.AwsV4, "net472")),
    ];

    [Test]
    public void Every_symbol_exists()
    {
        var names = Recipe.Symbols.Concat(Renames().Select(entry => entry.Key.Symbol).OfType<SymbolName>());

        Assert.That(Missing(names.Where(name => !Builds.Any(build => Exists(name, build)))), Is.Empty);

        static bool Exists(SymbolName name, RuleContext build) =>
            name.Resolve(name is NewSymbolName ? build.New : build.Old).Count > 0;
    }

    [Test]
    public void Every_rename_leads_somewhere()
    {
        var deadEnds = Renames().Where(entry => entry.Key.Symbol is { } name && !LeadsSomewhere(name));

        Assert.That(Missing(deadEnds), Is.Empty);

        static bool LeadsSomewhere(SymbolName name) =>
            Builds.Any(build => name.Resolve(build.Old).Any(symbol => IsRenamed(symbol, build)));

        static bool IsRenamed(ISymbol symbol, RuleContext build) => symbol is INamedTypeSymbol type
            ? build.Api.TypeRenames.Of(type) is not null
            : build.Api.MemberRenames.Of(symbol) is not null;
    }

    [Test]
    public void Every_template_compiles()
    {
        var templates = Recipe.Rules.OfType<TemplateRule>().ToList();
        var reports = Recipe.Rules.OfType<ReportRule>();
        var patterns = templates.SelectMany(rule => rule.Pairs, (rule, pair) => (rule.Context, Code: pair.Before))
            .Concat(reports.SelectMany(rule => rule.Code, (rule, code) => (rule.Context, Code: code)));

        var brokenPatterns =
            from pattern in patterns
            where Builds.All(build => pattern.Context.Compile(pattern.Code, build.Old).Error is not null)
            select pattern.Code;
        var brokenReplacements =
            from rule in templates
            let builds = Builds.Where(build => rule.NewContext.IsPresentIn(build.New))
            from pair in rule.Pairs
            where builds.All(build => rule.NewContext.Compile(pair.After, build.New).ErrorInCode is not null)
            select pair.After;

        Assert.Multiple(() =>
        {
            Assert.That(Missing(brokenPatterns), Is.Empty);
            Assert.That(Missing(brokenReplacements), Is.Empty);
        });
    }

    [Test]
    public void Every_pattern_of_a_package_rule_matches()
    {
        var names = Builds[0].Api.OldAssemblies
            .SelectMany(assembly => assembly.GlobalNamespace.AllTypes())
            .SelectMany(OwnAndMemberNames)
            .ToList();
        var patterns = Recipe.Packages.SelectMany(rule => rule.IfUsed.Concat(rule.KeepIfUsed));

        Assert.That(Missing(patterns.Where(pattern => !names.Exists(name => pattern.Matches(name)))), Is.Empty);

        static IEnumerable<string> OwnAndMemberNames(INamedTypeSymbol type) =>
            type.MemberNames.Select(member => $"{type.FullName()}.{member}").Prepend(type.FullName());
    }

    private static IEnumerable<KeyValuePair<OldName, NewName>> Renames() =>
        Recipe.Rules.OfType<RenameRule>().SelectMany(rule => rule.Types.Concat(rule.Members));

    private static List<string> Missing<T>(IEnumerable<T> failures) =>
        [.. failures.Select(failure => failure.ToString()).Where(IsAtHand)];

    private static bool IsAtHand(string name) => !NotAtHand.Any(part => name.Contains(part, StringComparison.Ordinal));

    private static RuleContext Build(IEnumerable<MetadataReference> old, IEnumerable<MetadataReference> upgraded) =>
        new RuleHost(Recipe, new(Compile(old), Compile(upgraded), MigrationStage.All)).Projects[0];

    private static CSharpCompilation Compile(IEnumerable<MetadataReference> packages) => CSharpCompilation.Create(
        "Empty",
        references: [.. RealPackages.Platform, .. TestLibraries, .. packages],
        options: new(OutputKind.DynamicallyLinkedLibrary));

    /// <summary>The same packages' builds for .NET Framework, which have API of their own.</summary>
    private static IEnumerable<MetadataReference> Framework(
        IEnumerable<PortableExecutableReference> packages, string framework) =>
        from package in packages
        let name = Path.GetFileName(package.FilePath)
        let path = Path.GetFullPath(Path.Combine(package.FilePath, "..", "..", framework, name))
        where File.Exists(path)
        select MetadataReference.CreateFromFile(path);
}
