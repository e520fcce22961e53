using MigrationTasks.Engine.Scan.Results;
using MigrationTasks.Tests.Files;

namespace MigrationTasks.Tests.Scan;

internal sealed class ProjectFileTests : ScanTest
{
    [TestCase("""<PackageReference Include="AWSSDK.S3" Version="3.7.1" />""", "AWSSDK.S3 3.7.1")]
    [TestCase(
        """<packagereference Include="awssdk.s3"><version> 3.7.1 </version></packagereference>""",
        "awssdk.s3 3.7.1")]
    [TestCase("""<PackageReference Include="AWSSDK.S3" Version="3.*" />""", "AWSSDK.S3 3.*")]
    [TestCase("""<PackageReference Include="AWSSDK.S3" Version="[3.7,5.0)" />""", "AWSSDK.S3 [3.7,5.0)")]
    [TestCase("""<PackageReference Include="AWSSDK" Version="2.3.55" />""", "AWSSDK 2.3.55")]
    [TestCase("""<PackageReference Include="Other; AWSSDK.S3" Version="3.7.1" />""", "AWSSDK.S3 3.7.1")]
    [TestCase(
        """<PackageReference Include="AWSSDK.S3" Version="4.0.0" /><PackageReference Update="AWSSDK.S3" Version="3.7.1" />""",
        "AWSSDK.S3 3.7.1")]
    [TestCase("""<Reference Include="AWSSDK.S3, Version=3.3.0.0, Culture=neutral" />""", "AWSSDK.S3 3.3.0.0")]
    public void Finds_a_reference_however_it_is_written(string items, string expected)
    {
        Project("App", items);

        Assert.That(Declared(Scan()), Is.EqualTo(new[] { $"App/App.csproj:2 {expected}" }));
    }

    [TestCase("""<PackageReference Include="AWSSDK.S3" Version="4.0.0" />""")]
    [TestCase("""<PackageReference Include="AWSSDK.S3" Version="4.0.0-preview.4" />""")]
    [TestCase("""<PackageReference Include="AWSSDK.S3" Version="4.*" />""")]
    [TestCase(
        """<PackageReference Include="AWSSDK.S3" Version="3.7.1" /><PackageReference Update="AWSSDK.S3" Version="4.0.0" />""")]
    [TestCase("""<PackageReference Include="AWSSDK.SecretsManager.Caching" Version="2.0.0" />""")]
    [TestCase(
        """<PackageReference Include="Amazon.Lambda.Core" Version="2.2.0" /><PackageReference Include="AWSSDKHelpers" Version="1.0.0" />""")]
    [TestCase("""<!-- <PackageReference Include="AWSSDK.S3" Version="3.7.1" /> -->""")]
    public void Leaves_what_is_current_or_not_the_SDK(string items)
    {
        Project("App", items);

        Assert.That(Scan().Found, Is.False);
    }

    [Test]
    public void Follows_central_versions_and_properties_through_imports()
    {
        Folder.Write(
            "eng/Versions.props",
            "<Project><PropertyGroup><Major>3</Major><Aws>$(Major).7.1</Aws></PropertyGroup></Project>");
        Folder.Write(
            "Directory.Build.props",
            """<Project><Import Project="$(MSBuildThisFileDirectory)eng\Versions.props" /></Project>""");
        Folder.Write("src/Directory.Build.props", """
            <Project>
              <Import Project="$([MSBuild]::GetPathOfFileAbove('Directory.Build.props', '$(MSBuildThisFileDirectory)../'))" />
              <Import Project="Directory.Build.props" />
              <PropertyGroup><Aws Condition=" '$(Aws)' == '' ">3.0.0</Aws></PropertyGroup>
            </Project>
            """);
        Folder.Write(
            "Directory.Packages.props",
            """<Project><ItemGroup><PackageVersion Include="AWSSDK.S3" Version="$(Aws)" /></ItemGroup></Project>""");
        Project("src/Old", """<PackageReference Include="AWSSDK.S3" />""");
        Project("src/New", """<PackageReference Include="AWSSDK.S3" VersionOverride="4.0.0" />""");

        Assert.That(
            Declared(Scan()),
            Is.EqualTo(new[] { "Directory.Packages.props:1 AWSSDK.S3 3.7.1", "src/Old/Old.csproj:2 AWSSDK.S3 3.7.1" }));
    }

    [TestCase(
        @"$([MSBuild]::GetDirectoryNameOfFileAbove($(MSBuildThisFileDirectory), 'README.md'))\build\Versions.props")]
    [TestCase("$([MSBuild]::GetPathOfFileAbove('build/Versions.props'))")]
    [TestCase("$([MSBuild]::NormalizePath('$(MSBuildProjectDirectory)', '..', 'build', 'Versions.props'))")]
    [TestCase("$([MSBuild]::NormalizeDirectory('$(MSBuildThisFileDirectory)', '..', 'build'))Versions.props")]
    public void Follows_an_import_whose_path_is_computed(string path)
    {
        Folder.Write("README.md", "");
        Folder.Write("build/Versions.props", "<Project><PropertyGroup><Aws>3.7.1</Aws></PropertyGroup></Project>");
        Folder.Write(
            "App (old)/App.csproj",
            $"""<Project><Import Project="{path}" /><ItemGroup><PackageReference Include="AWSSDK.S3" Version="$(Aws)" /></ItemGroup></Project>""");

        Assert.That(Declared(Scan()), Is.EqualTo(new[] { "App (old)/App.csproj:1 AWSSDK.S3 3.7.1" }));
    }

    [Test]
    public void Names_a_file_that_nests_too_deeply()
    {
        var opened = string.Concat(Enumerable.Repeat("<a>", 100_000));
        var closed = string.Concat(Enumerable.Repeat("</a>", 100_000));
        Project("App", opened + closed);

        Assert.That(Scan("MIG6003 App/App.csproj").Found, Is.False);
    }

    [Test]
    public void Finds_a_version_that_is_old_under_one_condition()
    {
        Folder.Write("Directory.Build.props", """
            <Project><PropertyGroup><Aws>4.0.0</Aws><Aws Condition="'$(TargetFramework)' == 'net462'">3.7.1</Aws></PropertyGroup></Project>
            """);
        Project("App", """<PackageReference Include="AWSSDK.S3" Version="$(Aws)" />""");

        Assert.That(Declared(Scan()), Is.EqualTo(new[] { "App/App.csproj:2 AWSSDK.S3 3.7.1" }));
    }

    [Test]
    public void Warns_of_a_version_that_the_files_do_not_tell()
    {
        Project("App", """<PackageReference Include="AWSSDK.S3" Version="$(FromTheBuildServer)" />""");

        Assert.That(Scan("MIG6004 App/App.csproj").Problems[0].Message, Does.Contain("$(FromTheBuildServer)"));
    }

    [Test]
    public void Gives_the_chain_of_projects_despite_a_cycle_and_a_damaged_one()
    {
        Project(
            "Web",
            """<ProjectReference Include="..\Orders\Orders.csproj" /><ProjectReference Include="../Bad/Bad.csproj" />""");
        Project("Orders", """<ProjectReference Include="../Storage/Storage.csproj" />""");
        Project(
            "Storage",
            """<PackageReference Include="AWSSDK.S3" Version="3.7.1" /><ProjectReference Include="../Orders/Orders.csproj" />""");
        Folder.Write("Bad/Bad.csproj", "<Project>");

        var result = Scan("MIG6002 Bad/Bad.csproj");

        Assert.That(Chains(result), Is.EqualTo(new[]
        {
            "Orders/Orders.csproj > Storage > AWSSDK.S3 3.7.1",
            "Storage/Storage.csproj > AWSSDK.S3 3.7.1",
            "Web/Web.csproj > Orders > Storage > AWSSDK.S3 3.7.1",
        }));
        Assert.That(result.Projects.Select(use => use.Services), Has.All.Null);
    }

    [Test]
    public void Takes_what_packages_bring_in_from_a_lock_file()
    {
        Project("App", """<PackageReference Include="Queues" Version="1.0.0" />""");
        Folder.Write("App/packages.lock.json", """
            { "version": 1, "dependencies": { "net8.0": {
                "Queues": { "type": "Direct", "requested": "[1.0.0, )", "resolved": "1.0.0", "dependencies": { "AWSSDK.SQS": "3.7.0" } },
                "AWSSDK.SQS": { "type": "Transitive", "resolved": "3.7.2", "dependencies": { "AWSSDK.Core": "3.7.0" } },
                "AWSSDK.Core": { "type": "Transitive", "resolved": "3.7.3" } } } }
            """);

        var result = Scan();

        Assert.That(result.Projects.Single().Basis, Is.EqualTo(ProjectBasis.LockFile));
        Assert.That(Chains(result), Is.EqualTo(new[]
        {
            "App/App.csproj > Queues 1.0.0 > AWSSDK.SQS 3.7.2",
            "App/App.csproj > Queues 1.0.0 > AWSSDK.SQS 3.7.2 > AWSSDK.Core 3.7.3",
        }));
    }

    [TestCaseSource(typeof(SavedAs), nameof(SavedAs.All))]
    public void Reads_packages_config_in_any_encoding(SavedAs saved)
    {
        Folder.Write("Old/Old.vbproj", """
            <Project xmlns="http://schemas.microsoft.com/developer/msbuild/2003"><ItemGroup><Reference Include="AWSSDK.S3, Version=3.3.0.0" /></ItemGroup></Project>
            """);
        Folder.Write("Old/packages.config", saved.Save($"""
            <?xml version="1.0" encoding="{saved.Encoding.WebName}"?>
            <packages> <!-- {saved.Letters} -->
              <package id="AWSSDK.S3" version="3.3.110.50" targetFramework="net45" />
            </packages>
            """));

        var result = Scan();

        Assert.That(Declared(result), Is.EqualTo(new[] { "Old/packages.config:3 AWSSDK.S3 3.3.110.50" }));
        Assert.That(Chains(result), Is.EqualTo(new[] { "Old/Old.vbproj > AWSSDK.S3 3.3.110.50" }));
        Assert.That(result.BuildFiles[0].Successors, Is.EqualTo(new[] { "AWSSDK.S3" }));
    }

    private void Project(string folder, string items) => Folder.Write(
        $"{folder}/{Path.GetFileName(folder)}.csproj",
        $"<Project Sdk=\"Microsoft.NET.Sdk\">\n<ItemGroup>{items}</ItemGroup>\n</Project>");
}
