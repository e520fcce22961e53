using System.Globalization;
using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Files;
using MigrationTasks.Engine.Report;

namespace MigrationTasks.Engine.Scan.Results;

/// <summary>A scan's result for the console: for each SDK a table for each method that found it, then the verdict.</summary>
internal sealed class ScanSummary(ScanResult result)
{
    private const int MostRows = 50;

    private readonly string? folder = Repository.Ancestors(result.Paths[0])
        .FirstOrDefault(above => Directory.Exists(above) && result.Paths.All(path => PhysicalPath.IsInside(path, above)));

    public IEnumerable<string> Lines() => [.. result.Sdks.Where(sdk => sdk.Found).SelectMany(Tables), "", Verdict()];

    private static IEnumerable<string> Table(string[] header, IEnumerable<string[]> content)
    {
        var rows = content.ToList();
        return rows.Count == 0 ? [] :
        [
            "",
            .. TextTable.Lines([header, .. rows.Take(MostRows)]),
            .. rows.Count > MostRows ? [$"  ... and {Wording.Count(rows.Count - MostRows, "more row")} in {ScanJson.FileName}"] : Array.Empty<string>(),
        ];
    }

    private static string Package(string id, string? version) => $"{id} {version}".TrimEnd();

    private static string Time(DateTime? time) => time?.ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture) ?? "";

    private static string Number(long count) => count.ToString("N0", CultureInfo.InvariantCulture);

    private static string Successor(BuildFileUse use) => use.Successors.Count == 0
        ? use.Note ?? ""
        : Package(string.Join(", ", use.Successors), use.SuccessorVersion) + (use.Note is null ? "" : $" ({use.Note})");

    private IEnumerable<string> Tables(SdkSummary sdk) =>
    [
        "",
        $"{sdk.Title} is in use. {sdk.Advice}".TrimEnd(),
        .. Table(["Project", "Services used", "Package", "Brought in by"], result.Projects.Where(use => use.Sdk == sdk.Name).SelectMany(Rows)),
        .. Table(["Build file", "Package", "Successor"],
            from use in result.BuildFiles
            where use.Sdk == sdk.Name
            select new[] { $"{Short(use.Path)}:{use.Line}", Package(use.Package, use.Version), Successor(use) }),
        .. Table(["Artifact", "Relation", "Package"],
            from use in result.Artifacts
            where use.Sdk == sdk.Name
            select new[] { Short(use.Path), use.Relation == ArtifactRelation.Contains ? "contains" : "references", Package(use.Package, use.Version) }),
        .. Table(["Log", "Lines", "Trace"],
            from use in result.Logs
            where use.Sdk == sdk.Name
            select new[] { $"{Short(use.Path)}:{use.Line}", Number(use.Count), use.Version is null ? "the SDK's warning" : $"user agent of {use.Version}" }),
        .. Table(["Caller", "Version", "Service", "Calls", "First seen (UTC)", "Last seen (UTC)"],
            from use in result.Callers
            where use.Sdk == sdk.Name
            select new[] { use.Caller, use.Version, use.Service ?? "", Number(use.Count), Time(use.FirstSeen), Time(use.LastSeen) }),
    ];

    private IEnumerable<string[]> Rows(ProjectUse use)
    {
        var services = use.Services switch { null => "not known", [] => "none", var used => string.Join(", ", used) };

        // What the SDK's own packages bring in, such as its core, would only make the table longer.
        var own = use.Packages.Select(package => Package(package.Id, package.Version)).ToHashSet();
        var packages = use.Packages.Where(package => !package.Via.Any(own.Contains)).ToList();
        return packages.Count == 0
            ? [[Short(use.Path), services, "not declared here", ""]]
            : packages.Select((package, index) => new[]
            {
                Short(use.Path), index == 0 ? services : "", Package(package.Id, package.Version), package.Via.Count == 0 ? "direct" : string.Join(" > ", package.Via),
            });
    }

    private string Verdict()
    {
        var found = result.Sdks.Where(sdk => sdk.Found).Select(sdk => sdk.Title).ToList();
        var troubled = result.Problems.DistinctBy(problem => problem.Path).Count();
        return $"Read {Wording.Count(result.FilesRead, "file")}{(folder is null ? "" : $" in {folder}")}: "
            + (found.Count == 0 ? "found no old SDK." : $"found {string.Join(" and ", found)}.")
            + (troubled == 0 ? "" : $" The result is incomplete for {Wording.Count(troubled, "file")}; see the warnings.");
    }

    private string Short(string path) =>
        folder is not null && Path.GetRelativePath(folder, path) is var relative && !relative.StartsWith("..", StringComparison.Ordinal) ? relative.Replace('\\', '/') : path;
}
