using System.Text;
using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Packages.ProjectFiles;
using MigrationTasks.Tests.Files;

namespace MigrationTasks.Tests.ProjectFiles;

internal sealed class UsingItemTests
{
    [TestCase("<Using Include='Old.S3' />", "global::Old.S3", "global::New.S3", "<Using Include='New.S3' />")]
    [TestCase(
        "<Using Include='Old.S3' />",
        "Old.S3",
        "New.S3;New.Core",
        "<Using Include='New.S3' /><Using Include='New.Core' />")]
    [TestCase("<Using Include='Old.S3;Kept' />", "Old.S3;Kept", "New.S3;Kept", "<Using Include='New.S3;Kept' />")]
    [TestCase("<Using Include='Old.S3' /><Using Include='Kept' />", "Old.S3;Kept", "Kept", "<Using Include='Kept' />")]
    [TestCase(
        "<Using Include='Old.Ec2' /><Using Include='Old.S3' />",
        "Old.Ec2;Old.S3",
        "New.S3;New.Ec2",
        "<Using Include='New.Ec2' /><Using Include='New.S3' />")]
    [TestCase(
        "<Using Include='Old.Client' Alias='C' />",
        "C = Old.Client",
        "C = New.Client",
        "<Using Include='New.Client' Alias='C' />")]
    [TestCase(
        "<Using Include='Old.Regions'><Static>True</Static></Using>",
        "static Old.Regions",
        "static New.Region",
        "<Using Include='New.Region'><Static>True</Static></Using>")]
    public void An_item_follows_its_namespace(string items, string before, string after, string expected) =>
        Assert.That(Follow(Project(items), before, after), Is.EqualTo(Project(expected)));

    [Test]
    public void A_using_that_no_item_spells_is_overridden_in_the_project() => Assert.That(
        Follow("<Project>\n  <PropertyGroup />\n</Project>", "Old.S3", "New.S3"),
        Is.EqualTo("""
            <Project>
              <PropertyGroup />
              <ItemGroup>
                <Using Remove="Old.S3" />
                <Using Include="New.S3" />
              </ItemGroup>
            </Project>
            """));

    private static string Project(string items) => $"<Project><ItemGroup>{items}</ItemGroup></Project>";

    // Twice, as for a project with two target frameworks.
    private static string Follow(string text, string before, string after)
    {
        static string Generated(string usings) =>
            string.Concat($"System;{usings}".Split(';').Select(name => $"global using {name};\n"));

        using var folder = new TemporaryFolder();
        var path = folder.Write("App.csproj", text);
        var project = new ProjectDescription(path, "net10.0")
        {
            CompilerArguments = [],
            OutputAssemblies = [],
            AssetsFile = folder["obj/project.assets.json"],
            BuildFiles = [path],
        };
        var solution = new SolutionDescription(folder.Root, [project]);
        var once = UsingItems.Follow([], solution, project, Generated(before), Generated(after));
        var twice = UsingItems.Follow(once, solution, project, Generated(before), Generated(after));
        return Encoding.UTF8.GetString(twice.Single().After);
    }
}
