using System.Security;
using System.Text;
using System.Xml.Linq;
using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Files;
using NuGet.Versioning;

namespace MigrationTasks.Engine.ProjectFiles;

/// <summary>
/// Moves the versions of all references into a new Directory.Packages.props. Each project keeps the version it has:
/// where projects disagree, the commonest is central and the others become overrides.
/// </summary>
internal sealed class CentralVersions(BuildFileSet files, OutsideProjects outside)
{
    public const string FileName = "Directory.Packages.props";
    private const string Reason = $"Package versions move to {FileName}.";

    /// <summary>The nearest folder above the entry, the projects and every file that gives them a version.</summary>
    public static string Folder(string entryPath, IReadOnlyList<Evaluation> projects)
    {
        List<string> paths = [entryPath, .. projects.Select(project => project.Path), .. VersionedIn(projects).Select(site => site.File.Path)];
        return Repository.Ancestors(Path.GetDirectoryName(entryPath)!).First(folder => paths.TrueForAll(path => PhysicalPath.IsInside(path, folder)));
    }

    /// <summary>Returns the new file's content. Projects outside the solution that lie below it are converted too, or they would no longer restore.</summary>
    public byte[] Introduce(string folder, IReadOnlyList<Evaluation> projects)
    {
        var others = outside.Paths.Where(path => PhysicalPath.IsInside(path, folder)).Select(outside.TryEvaluate).OfType<Evaluation>().Where(CanAdopt);
        List<Evaluation> all = [.. projects, .. others];
        var sites = VersionedIn(all).DistinctBy(site => site.Version).ToList();
        var central = ChooseVersions(all, sites);
        foreach (var inFile in sites.Where(site => site.Ids.Any(central.ContainsKey)).GroupBy(site => site.File))
        {
            Convert(inFile.Key, inFile.ToLookup(site => IsCentral(site, sites, central)));
        }

        var content = Content(central, sites, projects[0].Files[0]);
        files.Create(Path.Combine(folder, FileName), content, Reason);
        return content;
    }

    /// <summary>Whether a new file above the project would take effect in it.</summary>
    public static bool CanAdopt(Evaluation project) => project.Property("DirectoryPackagesPropsPath").Length == 0
        && !project.Property("ManagePackageVersionsCentrally").Equals("false", StringComparison.OrdinalIgnoreCase);

    private static IEnumerable<Site> VersionedIn(IEnumerable<Evaluation> projects) =>
        from project in projects
        from file in project.Files
        from element in file.Items("PackageReference")
        from version in element.Metadata("Version")
        select new Site(project, file, element, version, BuildXml.SplitList(element.Identity()?.Value ?? ""));

    // A package that the user's files only update is one of the SDK's implicit references, which may have no central version.
    private static Dictionary<string, string> ChooseVersions(List<Evaluation> projects, List<Site> sites)
    {
        var included = projects.SelectMany(project => project.Files).Distinct().SelectMany(file => file.Items("PackageReference"))
            .SelectMany(item => BuildXml.SplitList(item.Attribute("Include")?.Value ?? "")).ToHashSet(StringComparer.OrdinalIgnoreCase);
        return sites.SelectMany(site => site.Ids, (site, id) => (site, id))
            .Where(pair => included.Contains(pair.id))
            .GroupBy(pair => pair.id, pair => pair.site, StringComparer.OrdinalIgnoreCase)
            .ToDictionary(same => same.Key, Commonest, StringComparer.OrdinalIgnoreCase);
    }

    private static string Commonest(IEnumerable<Site> sites) => sites.GroupBy(site => site.Version.Value())
        .OrderBy(same => same.Count())
        .ThenBy(same => VersionRange.TryParse(same.First().Project.Expand(same.Key), out var range) ? range.MinVersion : null)
        .Last().Key;

    // An Update must go on overriding the other versions of its package.
    private static bool IsCentral(Site site, List<Site> sites, Dictionary<string, string> central) =>
        site.Ids.All(id => central.GetValueOrDefault(id) == site.Version.Value())
        && !(site.Element.IsUpdate() && sites.Exists(other => other.Version.Value() != site.Version.Value() && other.Ids.Intersect(site.Ids, StringComparer.OrdinalIgnoreCase).Any()));

    private void Convert(BuildFile file, ILookup<bool, Site> byIsCentral)
    {
        var emptied = byIsCentral[true].Where(site => site.Element.IsUpdate() && site.Element.Attributes().Count() + site.Element.Nodes().Count() == 2).ToList();
        var changes = file.RemoveItems(emptied.Select(site => site.Element))
            .Concat(byIsCentral[true].Except(emptied).Select(site => file.RemoveMetadata(site.Version)))
            .Concat(byIsCentral[false].SelectMany(site => file.Rename(site.Version, "VersionOverride")));
        foreach (var change in changes)
        {
            files.Edit(file, change, Reason);
        }
    }

    private static byte[] Content(Dictionary<string, string> central, List<Site> sites, BuildFile model)
    {
        var unit = model.IndentUnit();
        var floats = sites.Exists(site => site.Project.Expand(site.Version.Value()).Contains('*'));
        string[] lines =
        [
            "<Project>",
            $"{unit}<PropertyGroup>",
            $"{unit}{unit}<ManagePackageVersionsCentrally>true</ManagePackageVersionsCentrally>",
            .. floats ? [$"{unit}{unit}<CentralPackageFloatingVersionsEnabled>true</CentralPackageFloatingVersionsEnabled>"] : Array.Empty<string>(),
            $"{unit}</PropertyGroup>",
            $"{unit}<ItemGroup>",
            .. central.OrderBy(pair => pair.Key, StringComparer.OrdinalIgnoreCase).Select(pair =>
                $"{unit}{unit}<PackageVersion Include=\"{SecurityElement.Escape(pair.Key)}\" Version=\"{SecurityElement.Escape(pair.Value)}\"{model.EmptyTagEnd()}"),
            $"{unit}</ItemGroup>",
            "</Project>",
            "",
        ];
        return Encoding.UTF8.GetBytes(string.Join(model.NewLineAt(0), lines));
    }

    private sealed record Site(Evaluation Project, BuildFile File, XElement Element, XObject Version, string[] Ids);
}
