using System.Security;

namespace MigrationTasks.Benchmarks;

/// <summary>Projects on the AWS SDK V3 that form a binary tree of references. Every tenth file uses the SDK.</summary>
internal sealed class GeneratedSolution
{
    private readonly string root;
    private readonly int projects;
    private int edits;

    public GeneratedSolution(string root, int projects, int files)
    {
        this.root = root;
        this.projects = projects;
        var entries = Enumerable.Range(0, projects).Select(project => $"""<Project Path="{PathOf(project)}" />""");
        Write("All.slnx", $"<Solution>{string.Concat(entries)}</Solution>");
        WriteVersions();
        Uninstall();
        for (var project = 0; project < projects; project++)
        {
            Write(PathOf(project), ProjectFile(project));
            for (var file = 0; file < files; file++)
            {
                var source = file % 10 == 0 ? Sources.UsingTheSdk(project, file) : Sources.Ordinary(project, file);
                Write($"P{project}/Part{file}.cs", source);
            }
        }
    }

    public Sample Run(params string[] arguments) => Sample.Take(root, arguments);

    public GeneratedSolution Install(string feed, string version)
    {
        // Extracted beside the feed, so that the benchmark leaves no copy of the package in the user's cache.
        var cache = Environment.GetEnvironmentVariable("NUGET_PACKAGES")
            ?? Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), ".nuget", "packages");
        Write("NuGet.Config", $"""
            <configuration>
              <config><add key="globalPackagesFolder" value="{SecurityElement.Escape(feed)}-cache" /></config>
              <fallbackPackageFolders><add key="user" value="{SecurityElement.Escape(cache)}" /></fallbackPackageFolders>
              <packageSources><add key="benchmark" value="{SecurityElement.Escape(feed)}" /></packageSources>
            </configuration>
            """);
        Write(
            "Directory.Build.props",
            $"""<Project><ItemGroup><GlobalPackageReference Include="MigrationTasks" Version="{version}" /></ItemGroup></Project>""");
        return this;
    }

    public GeneratedSolution Uninstall()
    {
        Write("Directory.Build.props", "<Project />");
        return this;
    }

    public GeneratedSolution Migrate()
    {
        Run("msbuild", "-restore", "-t:MigrateApply");
        return this;
    }

    /// <summary>Back to a fresh clone: never restored, never built.</summary>
    public GeneratedSolution Reset()
    {
        var folders = Directory.GetDirectories(root, "*", SearchOption.AllDirectories);
        foreach (var output in folders.Where(folder => Path.GetFileName(folder) is "bin" or "obj"))
        {
            Directory.Delete(output, recursive: true);
        }

        return this;
    }

    /// <summary>In a project that no other references.</summary>
    public GeneratedSolution EditOneFile()
    {
        File.AppendAllText(Path.Combine(root, $"P{projects - 1}", "Part0.cs"), $"// Edit {++edits}\n");
        return this;
    }

    private static string PathOf(int project) => $"P{project}/P{project}.csproj";

    private static string ProjectFile(int project) => $"""
        <Project Sdk="Microsoft.NET.Sdk">
          <PropertyGroup>
            <TargetFramework>net{Environment.Version.Major}.0</TargetFramework>
            <ImplicitUsings>enable</ImplicitUsings>
            <Nullable>enable</Nullable>
            <NuGetAudit>false</NuGetAudit>
          </PropertyGroup>
          <ItemGroup>
            <PackageReference Include="AWSSDK.S3" />
            <PackageReference Include="AWSSDK.SQS" />
            {(project == 0 ? "" : $"""<ProjectReference Include="../{PathOf((project - 1) / 2)}" />""")}
          </ItemGroup>
        </Project>
        """;

    private void WriteVersions() => Write("Directory.Packages.props", """
        <Project>
          <PropertyGroup>
            <ManagePackageVersionsCentrally>true</ManagePackageVersionsCentrally>
          </PropertyGroup>
          <ItemGroup>
            <PackageVersion Include="AWSSDK.S3" Version="3.7.511.8" />
            <PackageVersion Include="AWSSDK.SQS" Version="3.7.502.57" />
          </ItemGroup>
        </Project>
        """);

    private void Write(string path, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Path.Combine(root, path)));
        File.WriteAllText(Path.Combine(root, path), text + "\n");
    }
}
