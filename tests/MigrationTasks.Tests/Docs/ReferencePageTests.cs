using System.Text.RegularExpressions;
using MigrationTasks.Tests.Harness;

namespace MigrationTasks.Tests.Docs;

internal sealed class ReferencePageTests
{
    private static readonly string Root = RealPackages.RepositoryRoot;

    private static readonly string Page = File.ReadAllText(Path.Combine(Root, "docs", "reference.md"));

    private static readonly string BuildFiles =
        string.Concat(Directory.GetFiles(Path.Combine(Root, "buildTransitive")).Select(File.ReadAllText));

    [TestCase("Targets", @"<Target Name=""(Migrate\w+)""")]
    [TestCase("Properties", @"\$\((Migration\w+)\)")]
    [TestCase("Items", @"@\((Migration\w+)")]
    public void Lists_once_each_name_that_the_build_files_have(string section, string use)
    {
        var text = Page.Split("\n## ").Single(part => part.StartsWith(section, StringComparison.Ordinal));
        var listed = Captures(text, @"(?m)^\| `(Migrat\w+)` \|");

        Assert.That(listed, Is.Not.Empty.And.EquivalentTo(Captures(BuildFiles, use).Distinct()));
    }

    [Test]
    public void No_page_or_message_names_a_setting_that_does_not_exist()
    {
        var pages = Manual.Pages.Where(File.Exists).Select(File.ReadAllText);
        var codeLists = Directory.GetFiles(Path.Combine(Root, "src"), "*Codes.cs", SearchOption.AllDirectories);
        var texts = pages.Concat(codeLists.Select(File.ReadAllText));
        var named = texts.SelectMany(text => Captures(text, @"(?:`|-[pt]:)(Migrat(?:e|ion)[A-Z]\w+)"));

        Assert.That(named.Distinct(), Is.SubsetOf(Captures(BuildFiles, @"\b(Migrat\w+)").Distinct()));
    }

    private static IEnumerable<string> Captures(string text, string pattern) =>
        Regex.Matches(text, pattern).Select(match => match.Groups[1].Value);
}
