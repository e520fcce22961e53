using System.Security;
using System.Text;
using System.Xml.Linq;
using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Packages.Common;
using MigrationTasks.Engine.Processes;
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

    public static IEnumerable<BuildFile> FilesWithVersions(IEnumerable<Evaluation> projects) =>
        VersionedIn(projects).Select(site => site.File).Distinct();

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
        select new Site(project, file, element, version, MSBuildText.SplitList(element.Identity()?.Value));

    /// <summary>The text of each package's central version.</summary>
    private static Dictionary<string, string> ChooseVersions(
        List<Evaluation> projects, List<Site> sites, IReadOnlyList<Evaluation> readers)
    {
        // A package that the user's files only update is one of the SDK's implicit references, which may have no
        // central version.
        var included = projects.SelectMany(project => project.Files).Distinct()
            .SelectMany(file => file.Items("PackageReference"))
            .SelectMany(item => item.Entries("Include"))
            .ToHashSet(PackageIds.Comparer);
        return sites.SelectMany(site => site.Ids, (site, id) => (site, id))
            .Where(pair => included.Contains(pair.id))
            .GroupBy(pair => pair.id, pair => pair.site, PackageIds.Comparer)
            .ToDictionary(same => same.Key, same => Commonest(same, readers), PackageIds.Comparer);
    }

    /// <summary>Of versions that are equally common, the highest.</summary>
    private static string Commonest(IEnumerable<Site> sites, IReadOnlyList<Evaluation> readers) => sites
        .GroupBy(site => CentralText(site, readers))
        .OrderBy(same => same.Count())
        .ThenBy(same => VersionRanges.LowestOf(same.First().Expanded))
        .Last().Key;

    // A property can stand in the central file only if every project that reads the file has it.
    private static string CentralText(Site site, IReadOnlyList<Evaluation> readers) =>
        readers.All(reader => VersionRange.TryParse(reader.Expand(site.Written), out _)) ? site.Written : site.Expanded;

    /// <summary>Whether the central version can take the place of the site's own.</summary>
    private static bool IsCentral(Site site, List<Site> sites, Dictionary<string, string> central)
    {
        if (site.Ids.Any(id => central.GetValueOrDefault(id) != site.Written))
        {
            return false;
        }

        // An Update must go on overriding the other versions of its package.
        return !site.Element.IsUpdate() || !sites.Exists(site.DisagreesWith);
    }

    private void Convert(BuildFile file, ILookup<bool, Site> byIsCentral)
    {
        var emptied = byIsCentral[true].Where(site => site.OnlyUpdatesVersion).ToList();
        files.Edit(file, file.RemoveItems(emptied.Select(site => site.Element)), Reason);
        foreach (var site in byIsCentral[true].Except(emptied))
        {
            files.Edit(file, file.RemoveMetadata(site.Version), Reason);
        }

        foreach (var site in byIsCentral[false])
        {
            files.Edit(file, file.Rename(site.Version, "VersionOverride"), Reason);
        }
    }

    /// <summary>The new file, in the layout of a model.</summary>
    private static byte[] Content(Dictionary<string, string> central, List<Site> sites, BuildFile model)
    {
        List<string> properties = ["<ManagePackageVersionsCentrally>true</ManagePackageVersionsCentrally>"];
        if (sites.Exists(site => site.Expanded.Contains('*')))
        {
            properties.Add("<CentralPackageFloatingVersionsEnabled>true</CentralPackageFloatingVersionsEnabled>");
        }

        var items = from pair in central.OrderBy(pair => pair.Key, PackageIds.Comparer)
                    let id = SecurityElement.Escape(pair.Key)
                    let version = SecurityElement.Escape(pair.Value)
                    select $"<PackageVersion Include=\"{id}\" Version=\"{version}\"{model.EmptyTagEnd()}";
        var unit = model.IndentUnit();
        string[] lines =
        [
            "<Project>",
            $"{unit}<PropertyGroup>",
            .. properties.Select(property => unit + unit + property),
            $"{unit}</PropertyGroup>",
            $"{unit}<ItemGroup>",
            .. items.Select(item => unit + unit + item),
            $"{unit}</ItemGroup>",
            "</Project>",
            "",
        ];
        return Encoding.UTF8.GetBytes(string.Join(model.NewLineAt(0), lines));
    }

    /// <summary>A reference's version, as one project sees it.</summary>
    private sealed record Site(Evaluation Project, BuildFile File, XElement Element, XObject Version, string[] Ids)
    {
        public string Written => Version.Value();

        public string Expanded => Project.Expand(Written);

        /// <summary>Whether the element has nothing but its <c>Update</c> and its version.</summary>
        public bool OnlyUpdatesVersion =>
            Element.IsUpdate() && Element.Attributes().Count() + Element.Nodes().Count() == 2;

        public bool DisagreesWith(Site other) =>
            other.Written != Written && other.Ids.Intersect(Ids, PackageIds.Comparer).Any();
    }
}
