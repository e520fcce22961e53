using MigrationTasks.Engine.Describe;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Recipes;
using NuGet.Versioning;

namespace MigrationTasks.Tests.Recipes;

internal sealed class PackageRuleTests
{
    [TestCase("old.sdk.S3", "1.0.0", "New.S3")]
    [TestCase("Old.Sdk.simpleworkflow", "1.0.0", "New.Swf")]
    [TestCase("Old.Sdk.S3", "2.0.0", null)]
    [TestCase("Old.SdkTools", "1.0.0", null)]
    public void Maps_ids_by_pattern_and_exception(string id, string version, string successor)
    {
        var rules = Load(
            "from: Old.Sdk.*, fromVersions: '[1,2)', to: New.*, except: { Old.Sdk.SimpleWorkflow: New.Swf }, version: '[2,3)'");

        Assert.That(rules.For(id, NuGetVersion.Parse(version))?.Successor(id), Is.EqualTo(successor));
    }

    [TestCase("1.9.0", true)]
    [TestCase("2.0.0-preview", false)]
    [TestCase("3.0.0", false)]
    public void By_default_all_that_is_below_the_new_version_is_old(string version, bool isOld) => Assert.That(
        Load("from: Lib, version: '[2,3)'").Upgrades("Lib", NuGetVersion.Parse(version)),
        Is.EqualTo(isOld));

    [TestCase("from: A", "needs a 'version' range")]
    [TestCase("from: A, version: latest", "'latest' is not a NuGet version range")]
    [TestCase("from: A, remove: true, version: '2'", "takes no 'version'")]
    [TestCase("from: A, to: B, add: C, version: '2'", "takes only one of")]
    [TestCase("from: A, add: C, version: '2'", "'add' and 'ifUsed' go together")]
    [TestCase("from: A, keepIfUsed: [A.B], version: '2'", "cannot be kept side by side")]
    [TestCase("from: A, dependentsWarning: Look., version: '2'", "'dependentsWarning' needs 'to' or 'split'")]
    [TestCase("from: A, to: B.*, version: '2'", "more * than 'from'")]
    [TestCase("from: A.*, except: { C: D }, version: '2'", "'C' in 'except' does not match 'A.*'")]
    public void Refuses_a_rule_that_makes_no_sense(string rule, string cause) => Assert.That(
        () => Load(rule).For("A", new NuGetVersion(1, 0, 0)),
        Throws.TypeOf<MigrationException>().With.Message.Contains("recipe.yaml(4,").And.Message.Contains(cause));

    private static IReadOnlyList<PackageRule> Load(string rule)
    {
        var loader = new RecipeLoader(_ => $"format: 1\nname: test\npackages:\n  - {{ {rule} }}\n");
        return loader.Load(["recipe.yaml"]).Single().Packages;
    }
}
