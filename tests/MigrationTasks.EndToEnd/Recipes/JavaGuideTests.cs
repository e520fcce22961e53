using System.Text.RegularExpressions;

namespace MigrationTasks.EndToEnd.Recipes;

/// <summary>The Java guide's sample, with the packed package and a recipe in a package of its own.</summary>
internal sealed partial class JavaGuideTests
{
    private TestRepository repository;
    private RunResult before;
    private RunResult apply;

    [OneTimeSetUp]
    public void PackRunAndApply()
    {
        repository = new TestRepository().CopyFrom(Path.Combine(Checkout.Root, "samples", "JavaGuide"));
        repository.DotNet("pack", "Sdk").Succeeds();
        var package = Directory.GetFiles(Product.Feed, "*.nupkg").Single();
        File.Copy(package, repository[$"obj/feed/{Path.GetFileName(package)}"]);
        var reference = $"""<PackageReference Include="MigrationTasks" Version="{Product.Version}" />""";
        repository.Append("App/App.csproj", $"<ItemGroup>{reference}</ItemGroup>");

        before = RunApplication();
        apply = repository.Target("MigrateApply", "App").Succeeds();
    }

    [Test]
    public void The_application_prints_the_same()
    {
        Assert.That(before.Output, Does.Contain("DescribeInstances([i-1 i-2 i-3], 2)"));
        Assert.That(before.Output, Does.Contain("SendMessage(orders, second, -, 7 ms)"));
        Assert.That(RunApplication().Output, Is.EqualTo(before.Output));
    }

    [Test]
    public void Only_the_mapper_stays_on_version_1_and_is_reported()
    {
        var mentions = Directory.GetFiles(repository["App"])
            .SelectMany(File.ReadLines)
            .Where(line => line.Contains("MiniSdk.V1", StringComparison.Ordinal));
        string[] expected =
        [
            "using MiniSdk.V1.DataModeling;",
            """<PackageReference Include="MiniSdk.V1.Mapper" Version="1.0.0" />""",
        ];

        Assert.That(mentions.Select(line => line.Trim()), Is.EquivalentTo(expected));
        Assert.That(apply.Warnings, Has.Count.EqualTo(2).And.All.Match(@"Customer\.cs\(\d+,\d+\): warning MIG3302"));
    }

    [Test]
    public void The_next_page_keeps_the_requests_filter() => Assert.That(
        repository.Read("App/Fleet.cs"),
        Does.Contain("request = request.ToBuilder().NextToken(result.NextToken).Build(); // The next page"));

    [Test]
    public void The_tutorials_recipe_gives_the_code_that_the_tutorial_shows()
    {
        var blocks = CodeBlock().Matches(File.ReadAllText(Path.Combine(Checkout.Root, "docs", "recipe-tutorial.md")))
            .ToLookup(block => block.Groups["language"].Value, block => block.Groups["code"].Value);
        repository.Write("Tutorial/recipe.yaml", string.Concat(blocks["yaml"]));
        repository.Engine("apply", "Tutorial", "--strict").Succeeds();

        Assert.That(repository.Read("Tutorial/Program.cs"), Is.EqualTo(blocks["csharp"].Last()));
    }

    /// <summary>Without the build's reminders, which are not the application's output.</summary>
    private RunResult RunApplication() =>
        repository.DotNet("run", "--project", "App", "-p:MigrationCheck=off").Succeeds();

    [GeneratedRegex(@"^```(?<language>\w+)\n(?<code>.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex CodeBlock();
}
