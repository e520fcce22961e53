using System.Globalization;
using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Files;
using MigrationTasks.Engine.Report;

namespace MigrationTasks.Engine.Scan.Results;

/// <summary>A scan's result for the console: for each SDK a table for each kind of trace, then the verdict.</summary>
internal sealed class ScanSummary(ScanResult result)
{
    private const int MostRows = 50;

    private static readonly string[] ProjectHeader = ["Project", "Services used", "Package", "Brought in by"];
    private static readonly string[] BuildFileHeader = ["Build file", "Package", "Successor"];
    private static readonly string[] ArtifactHeader = ["Artifact", "Relation", "Package"];
    private static readonly string[] LogHeader = ["Log", "Lines", "Trace"];
    private static readonly string[] CallerHeader =
        ["Caller", "Version", "Service", "Calls", "First seen (UTC)", "Last seen (UTC)"];

    private readonly string? commonFolder = Repository.Ancestors(result.Paths[0])
        .Where(Directory.Exists)
        .FirstOrDefault(above => result.Paths.All(path => PhysicalPath.IsInside(path, above)));

    public IEnumerable<string> Lines() => [.. result.Sdks.Where(sdk => sdk.Found).SelectMany(Tables), "", Verdict()];

    private static List<string> Table(string[] header, IEnumerable<string[]> content)
    {
        var rows = content.ToList();
        if (rows.Count == 0)
        {
            return [];
        }

        List<string> lines = ["", .. TextTable.Lines([header, .. rows.Take(MostRows)])];
        if (rows.Count > MostRows)
        {
            lines.Add($"  ... and {Wording.Count(rows.Count - MostRows, "more row")} in {ScanJson.FileName}");
        }

        return lines;
    }

    private static string Package(string id, string? version) => $"{id} {version}".TrimEnd();

    private static string Time(DateTime? time) =>
        time?.ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture) ?? "";

    private static string Successor(BuildFileUse use)
    {
        if (use.Successors.Count == 0)
        {
            return use.Note ?? "";
        }

        var successors = Package(string.Join(", ", use.Successors), use.SuccessorVersion);
        return use.Note is null ? successors : $"{successors} ({use.Note})";
    }

    private static string Services(ProjectUse use) => use.Services switch
    {
        null => "not known",
        [] => "none",
        var used => string.Join(", ", used),
    };

    private IEnumerable<string> Tables(SdkSummary sdk) =>
    [
        "",
        $"{sdk.Title} is in use. {sdk.Advice}".TrimEnd(),
        .. Table(ProjectHeader, result.Projects.Where(use => use.Sdk == sdk.Name).SelectMany(ProjectRows)),
        .. Table(BuildFileHeader, result.BuildFiles.Where(use => use.Sdk == sdk.Name).Select(BuildFileRow)),
        .. Table(ArtifactHeader, result.Artifacts.Where(use => use.Sdk == sdk.Name).Select(ArtifactRow)),
        .. Table(LogHeader, result.Logs.Where(use => use.Sdk == sdk.Name).Select(LogRow)),
        .. Table(CallerHeader, result.Callers.Where(use => use.Sdk == sdk.Name).Select(CallerRow)),
    ];

    private IEnumerable<string[]> ProjectRows(ProjectUse use)
    {
        // What the SDK's own packages bring in, such as its core, would only make the table longer.
        var own = use.Packages.Select(package => Package(package.Id, package.Version)).ToHashSet();
        var packages = use.Packages.Where(package => !package.Via.Any(own.Contains)).ToList();
        var services = Services(use);
        if (packages.Count == 0)
        {
            yield return [Short(use.Path), services, "not declared here", ""];
        }

        foreach (var package in packages)
        {
            var via = package.Via.Count == 0 ? "direct" : string.Join(" > ", package.Via);
            yield return [Short(use.Path), services, Package(package.Id, package.Version), via];

            // Only a project's first row lists them.
            services = "";
        }
    }

    private string[] BuildFileRow(BuildFileUse use) =>
        [$"{Short(use.Path)}:{use.Line}", Package(use.Package, use.Version), Successor(use)];

    private string[] ArtifactRow(ArtifactUse use)
    {
        var relation = use.Relation == ArtifactRelation.Contains ? "contains" : "references";
        return [Short(use.Path), relation, Package(use.Package, use.Version)];
    }

    private string[] LogRow(LogUse use)
    {
        var trace = use.Version is null ? "the SDK's warning" : $"user agent of {use.Version}";
        return [$"{Short(use.Path)}:{use.Line}", Wording.Number(use.Count), trace];
    }

    private static string[] CallerRow(CallerUse use)
    {
        var calls = Wording.Number(use.Count);
        return [use.Caller, use.Version, use.Service ?? "", calls, Time(use.FirstSeen), Time(use.LastSeen)];
    }

    private string Verdict()
    {
        var titles = result.Sdks.Where(sdk => sdk.Found).Select(sdk => sdk.Title).ToList();
        var found = titles.Count == 0 ? "no old SDK" : string.Join(" and ", titles);
        var place = commonFolder is null ? "" : $" in {commonFolder}";
        var verdict = $"Read {Wording.Count(result.FilesRead, "file")}{place}: found {found}.";
        var troubled = result.Problems.DistinctBy(problem => problem.Path).Count();
        return troubled == 0
            ? verdict
            : $"{verdict} The result is incomplete for {Wording.Count(troubled, "file")}; see the warnings.";
    }

    private string Short(string path)
    {
        if (commonFolder is null)
        {
            return path;
        }

        var relative = Path.GetRelativePath(commonFolder, path);
        return relative.StartsWith("..", StringComparison.Ordinal) ? path : relative.Replace('\\', '/');
    }
}
