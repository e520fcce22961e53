using System.Security;
using Microsoft.VisualStudio.SolutionPersistence.Model;
using Microsoft.VisualStudio.SolutionPersistence.Serializer;

namespace MigrationTasks.EndToEnd.Harness;

/// <summary>
/// A user's git repository, outside the checkout. It restores into a folder of its own, with the machine's NuGet cache
/// behind it, so that neither our package nor a made-up one gets into that cache.
/// </summary>
internal sealed class TestRepository
{
    private readonly string home =
        Path.Combine(TestRun.Folder, Path.GetFileNameWithoutExtension(Path.GetRandomFileName()));

    private readonly List<TestProject> projects = [];

    /// <param name="name">The folder's name.</param>
    /// <param name="publicFeeds">Whether the machine's own feeds are asked too.</param>
    public TestRepository(string name = "repository", bool publicFeeds = false)
    {
        Root = Directory.CreateDirectory(Path.Combine(home, name)).FullName;
        Feed = new TestFeed(Path.Combine(home, "feed"));
        File.WriteAllText(Path.Combine(home, "NuGet.Config"), $"""
            <configuration>
              <config><add key="globalPackagesFolder" value="packages" /></config>
              <fallbackPackageFolders><add key="machine" value="{SecurityElement.Escape(Checkout.NuGetCache)}" /></fallbackPackageFolders>
              <packageSources>
                {(publicFeeds ? "" : "<clear />")}
                <add key="product" value="{SecurityElement.Escape(Product.Feed)}" />
                <add key="made-up" value="feed" />
              </packageSources>
            </configuration>
            """);
        Write(".gitignore", "bin/\nobj/\n").Git("init", "--quiet").Succeeds();
    }

    public string Root { get; }

    public TestFeed Feed { get; }

    /// <summary>The dotnet program, and with it the SDK, that the user has.</summary>
    public string Host { get; init; } = "dotnet";

    public string this[string relativePath] => Path.GetFullPath(relativePath, Root);

    public string Read(string path) => File.ReadAllText(this[path]);

    public TestRepository Write(string path, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(this[path]));
        File.WriteAllText(this[path], text);
        return this;
    }

    /// <summary>Copies a folder's content, without build output, to the root.</summary>
    public TestRepository CopyFrom(string folder)
    {
        string[] skipped = ["bin", "obj", ".git"];
        var files = Directory.EnumerateFiles(folder, "*", SearchOption.AllDirectories)
            .Select(file => Path.GetRelativePath(folder, file))
            .Where(file => !file.Split(Path.DirectorySeparatorChar).Any(skipped.Contains));
        foreach (var file in files)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(this[file]));
            File.Copy(Path.Combine(folder, file), this[file], overwrite: true);
        }

        return this;
    }

    /// <summary>
    /// Installs our package for every project: globally if there is a Directory.Packages.props by now, else in
    /// Directory.Build.props.
    /// </summary>
    public TestRepository Install()
    {
        const string Central = "Directory.Packages.props";
        var package = $"Include=\"MigrationTasks\" Version=\"{Product.Version}\"";
        if (File.Exists(this[Central]))
        {
            return Append(Central, $"<ItemGroup><GlobalPackageReference {package} /></ItemGroup>");
        }

        var reference = $"""<PackageReference {package} PrivateAssets="all" />""";
        return Append("Directory.Build.props", $"<ItemGroup>{reference}</ItemGroup>");
    }

    /// <summary>Adds XML at the end of an MSBuild file, which need not exist.</summary>
    public TestRepository Append(string path, string xml)
    {
        var text = File.Exists(this[path]) ? Read(path) : "<Project>\n</Project>\n";
        return Write(path, text.Replace("</Project>", $"  {xml}\n</Project>"));
    }

    public TestProject Project(string name, string extension = ".csproj")
    {
        projects.Add(new TestProject(this, name, extension));
        return projects[^1];
    }

    /// <summary>Writes a .sln or .slnx of every project so far.</summary>
    public TestRepository Solution(string file = "All.sln")
    {
        var solution = new SolutionModel();
        solution.AddBuildType("Debug");
        solution.AddBuildType("Release");
        solution.AddPlatform("Any CPU");
        projects.ForEach(project => solution.AddProject(project.Path));
        var serializer = SolutionSerializers.GetSerializerByMoniker(file);
        serializer.SaveAsync(this[file], solution, CancellationToken.None).GetAwaiter().GetResult();
        return this;
    }

    /// <summary>Stages every file, so that <see cref="Changes"/> and <c>git diff</c> start from here.</summary>
    public TestRepository Snapshot()
    {
        Git("add", "--all").Succeeds();
        return this;
    }

    /// <summary>The files that were changed, added or removed since the snapshot.</summary>
    public IReadOnlyList<string> Changes()
    {
        var listing = Git("ls-files", "-z", "--modified", "--others", "--exclude-standard").Succeeds();
        return listing.Output.Split('\0', StringSplitOptions.RemoveEmptyEntries);
    }

    /// <summary>
    /// Runs a target as the manual says, on the root's only solution unless an argument names another.
    /// </summary>
    public RunResult Target(string target, params string[] arguments) =>
        DotNet(["msbuild", "-restore", $"-t:{target}", .. arguments]);

    /// <summary>Builds, and prints each warning once.</summary>
    public RunResult Build(params string[] arguments) => Target("Build", arguments);

    /// <summary>Runs the engine as the .NET tool does: no package is needed, and one MSBuild run is saved.</summary>
    public RunResult Engine(params string[] arguments) => DotNet([Product.Engine, .. arguments]);

    public RunResult DotNet(params string[] arguments) => Cli.Run(Host, Root, arguments);

    public RunResult Git(params string[] arguments) =>
        Cli.Run("git", Root, ["-c", "core.autocrlf=false", .. arguments]);
}
