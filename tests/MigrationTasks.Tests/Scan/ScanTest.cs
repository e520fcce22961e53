using System.IO.Compression;
using System.Text;
using MigrationTasks.Engine.Model;
using MigrationTasks.Engine.Scan;
using MigrationTasks.Engine.Scan.Definitions;
using MigrationTasks.Engine.Scan.Model;
using MigrationTasks.Engine.Scan.Results;
using MigrationTasks.Tests.Files;

namespace MigrationTasks.Tests.Scan;

/// <summary>
/// Gives each test a folder to fill and scan. MSBuild does not run; the end-to-end tests cover restored projects.
/// </summary>
[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
internal abstract class ScanTest : IDisposable
{
    protected const string Warning = "WARNING: The AWS SDK for Java 1.x reached end of support on December 31, 2025.";

    private static readonly OldSdks BuiltIn = OldSdks.Load([]);

    protected TemporaryFolder Folder { get; } = new();

    protected ScanRequest Request => new([Folder.Root]) { FilesOnly = true };

    public void Dispose() => Folder.Dispose();

    protected static byte[] Bytes(string text) => Encoding.UTF8.GetBytes(text);

    protected static byte[] Zip(params (string Name, byte[] Content)[] entries)
    {
        using var memory = new MemoryStream();
        using (var zip = new ZipArchive(memory, ZipArchiveMode.Create))
        {
            foreach (var (name, content) in entries)
            {
                using var entry = zip.CreateEntry(name).Open();
                entry.Write(content);
            }
        }

        return memory.ToArray();
    }

    protected static byte[] Gzip(byte[] content)
    {
        using var memory = new MemoryStream();
        using (var gzip = new GZipStream(memory, CompressionLevel.Fastest))
        {
            gzip.Write(content);
        }

        return memory.ToArray();
    }

    protected static ScanResult Run(ScanRequest request, OldSdks sdks = null) =>
        Scanner.Run(request, new Evidence(sdks ?? BuiltIn, _ => { }), new Progress(_ => { }), CancellationToken.None);

    /// <summary>Scans the folder, and checks that it had exactly these problems, each a code and a path.</summary>
    protected ScanResult Scan(params string[] problems) => Scan(new ScanLimits(), problems);

    protected ScanResult Scan(ScanLimits limits, params string[] problems)
    {
        var result = Run(Request with { Limits = limits });
        Assert.That(
            result.Problems.Select(problem => $"{problem.Code} {Short(problem.Path)}"),
            Is.EquivalentTo(problems),
            string.Join("\n", result.Problems));
        return result;
    }

    protected string Short(string path) => Path.GetRelativePath(Folder.Root, path).Replace('\\', '/');

    protected IEnumerable<string> Declared(ScanResult result) =>
        result.BuildFiles.Select(use => $"{Short(use.Path)}:{use.Line} {use.Package} {use.Version}".TrimEnd());

    protected IEnumerable<string> Chains(ScanResult result) =>
        from project in result.Projects
        from package in project.Packages
        select string.Join(" > ", [Short(project.Path), .. package.Via, $"{package.Id} {package.Version}"]);
}
