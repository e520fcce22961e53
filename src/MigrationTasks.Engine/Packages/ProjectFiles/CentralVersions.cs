using System.Security;
using System.Text;
using System.Xml.Linq;
using NuGet.Versioning;

namespace MigrationTasks.Engine.Packages.ProjectFiles;

/// <summary>
/// Moves the versions of all references into a new Directory.Packages.props. Each project keeps the version it has:
/// where projects disagree, the commonest is central and the others become overrides.
/// </summary>
internal sealed class CentralVersions(BuildFileSet files)
{
    public const string FileName = "Directory.Packages.props";
    private const string Reason = $"Package versions move to {FileName}.";

    public static IEnumerable<BuildFile> FilesWithVersions(IEnumerable<Evaluation> projects) => VersionedIn(projects).Select(site => site.File).Distinct();

    /// <summary>Returns the new file's content.</summary>
    public byte[] Introduce(string folder, IReadOnlyList<Evaluation> projects, IEnumerable<Evaluation> outside)
    {
        List<Evaluation> all = [.. projects, .. outside];
        var sites = VersionedIn(all).DistinctBy(site => site.Version).ToList();
        var central = ChooseVersions(all, sites, projects);
        foreach (var inFile in sites.Where(site => site.Ids.Any(central.ContainsKey)).GroupBy(site => site.File))
        {
            Convert(inFile.Key, inFile.ToLookup(site => IsCentral(site, sites, central)));
        }

        var content = Content(central, sites, projects[0].Files[0]);
        files.Create(Path.Combine(folder, FileName), content, Reason);
        return content;
    }

    private static IEnumerable<Site> VersionedIn(IEnumerable<Evaluation> projects) =>
        from project in projects
        from file in project.Files
        from element in file.Items("PackageReference")
        from version in element.Metadata("Version")
        select new Site(project, file, element, version, BuildXml.SplitList(element.Identity()?.Value ?? ""));

    // A package that the user's files only update is one of the SDK's implicit references, which may have no central version.
    private static Dictionary<string, string> ChooseVersions(List<Evaluation> projects, List<Site> sites, IReadOnlyList<Evaluation> readers)
    {
        var included = projects.SelectMany(project => project.Files).Distinct().SelectMany(file => file.Items("PackageReference"))
            .SelectMany(item => BuildXml.SplitList(item.Attribute("Include")?.Value ?? "")).ToHashSet(StringComparer.OrdinalIgnoreCase);
        return sites.SelectMany(site => site.Ids, (site, id) => (site, id))
            .Where(pair => included.Contains(pair.id))
            .GroupBy(pair => pair.id, pair => pair.site, StringComparer.OrdinalIgnoreCase)
            .ToDictionary(same => same.Key, same => Commonest(same, readers), StringComparer.OrdinalIgnoreCase);
    }

    // A property can stand in the central file only if every project that reads the file has it.
    private static string Commonest(IEnumerable<Site> sites, IReadOnlyList<Evaluation> readers) => sites
        .Select(site => (Written: site.Version.Value(), Expanded: site.Project.Expand(site.Version.Value())))
        .GroupBy(version => readers.All(reader => VersionRange.TryParse(reader.Expand(version.Written), out _)) ? version.Written : version.Expanded)
        .OrderBy(same => same.Count())
        .ThenBy(same => VersionRange.TryParse(same.First().Expanded, out var range) ? range.MinVersion : null)
        .Last().Key;

    // An Update must go on overriding the other versions of its package.
    private static bool IsCentral(Site site, List<Site> sites, Dictionary<string, string> central) =>
        site.Ids.All(id => central.GetValueOrDefault(id) == site.Version.Value())
        && !(site.Element.IsUpdate() && sites.Exists(other => other.Version.Value() != site.Version.Value()
            && other.Ids.Intersect(site.Ids, StringComparer.OrdinalIgnoreCase).Any()));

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
