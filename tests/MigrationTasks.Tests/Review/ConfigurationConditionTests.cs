using MigrationTasks.Engine.Pipeline.Review;
using MigrationTasks.Tests.Files;

namespace MigrationTasks.Tests.Review;


internal sealed class ConfigurationConditionTests
{
    private const string IfRelease = "Condition=\"'$(Configuration)|$(Platform)' == 'Release|AnyCPU'\"";

    [TestCase($"<ItemGroup {IfRelease}><Compile Include='A.cs' /></ItemGroup>", true)]
    [TestCase("<Import Project='$(Configuration).props' />", true)]
    [TestCase($"<Choose><When {IfRelease} /><Otherwise><Reference /></Otherwise></Choose>", true)]
    [TestCase($"<PropertyGroup><Real {IfRelease}>1</Real></PropertyGroup><Import Condition='$(Real)' />", true)]
    [TestCase($"<PropertyGroup {IfRelease}><Optimize>true</Optimize></PropertyGroup><Import />", false)]
    [TestCase($"<PropertyGroup {IfRelease}><DefineConstants>A</DefineConstants></PropertyGroup>", false)]
    [TestCase("<PropertyGroup><OutputPath>$(Configuration)</OutputPath><TargetFramework /></PropertyGroup>", false)]
    public void Only_what_reaches_the_compiler_is_a_reason_to_evaluate_again(string xml, bool canMatter)
    {
        using var folder = new TemporaryFolder();
        var project = folder.Write("App.csproj", $"<Project>{xml}</Project>");

        Assert.That(new ConfigurationConditions().CanMatter([project]), Is.EqualTo(canMatter));
    }

    [Test]
    public void Finds_the_configurations_that_only_a_condition_names()
    {
        using var folder = new TemporaryFolder();
        var staging = "<Import Condition=\" '$(Configuration)' != 'Staging' \" />";
        var project = folder.Write("App.csproj", $"<Project><Import {IfRelease} />{staging}</Project>");

        Assert.That(new ConfigurationConditions().NamedIn([project]), Is.EqualTo(["Release", "Staging"]));
    }
}
