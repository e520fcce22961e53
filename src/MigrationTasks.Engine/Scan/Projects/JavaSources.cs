using System.Text.RegularExpressions;
using MigrationTasks.Engine.Scan.Definitions;
using MigrationTasks.Engine.Scan.Reading;
using MigrationTasks.Engine.Scan.Results;

namespace MigrationTasks.Engine.Scan.Projects;

/// <summary>Finds the Java projects whose source imports an old SDK, also where another library brings it in.</summary>
internal sealed partial class JavaSources(Evidence evidence) : IEvidenceReader
{
    private static readonly string[] BuildFileNames = ["pom.xml", "build.gradle", "build.gradle.kts", "build.sbt"];

    private readonly HashSet<(string Sdk, string Project, string Service)> imports = [];

    public bool TryRead(ScanFile file)
    {
        if (!file.IsOnDisk || file.Extension is not (".java" or ".kt" or ".scala" or ".groovy"))
        {
            return false;
        }

        imports.UnionWith(
            from import in Import().Matches(file.ReadText())
            where import.Groups["name"].Success
            from sdk in evidence.Sdks.All
            where sdk.Ecosystem == Ecosystem.Maven
            let service = sdk.Services?.Capture(import.Groups["name"].Value, "service")
            where service is not null
            select (sdk.Name, BuildFileOf(file.Path) ?? file.Path, service));
        return true;
    }

    public void Finish()
    {
        foreach (var imported in imports.GroupBy(import => (import.Sdk, import.Project), import => import.Service))
        {
            var (sdk, project) = imported.Key;
            var packages = evidence.BuildFiles
                .Where(use => use.Sdk == sdk && use.Path == project)
                .DistinctBy(use => use.Package)
                .Select(use => new PackageChain(use.Package, use.Version, Via: []));
            var services = imported.Where(service => service.Length > 0).Order(StringComparer.Ordinal);
            evidence.Projects.Add(new(sdk, project, ProjectBasis.Imports, [.. packages], [.. services]));
        }
    }

    private static string? BuildFileOf(string path)
    {
        if (Path.GetDirectoryName(path) is not { } folder)
        {
            return null;
        }

        var candidates = BuildFileNames.Select(name => Path.Combine(folder, name));
        return candidates.FirstOrDefault(File.Exists) ?? BuildFileOf(folder);
    }

    // Block comments match too, so that the imports inside them do not.
    [GeneratedRegex(@"^[ \t]*/\*(?s:.*?)\*/|^[ \t]*import\s+(static\s+)?(?<name>[\w.]+\*?)", RegexOptions.Multiline)]
    private static partial Regex Import();
}
