using System.Text.RegularExpressions;
using System.Xml.Linq;
using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Files;
using MigrationTasks.Engine.Scan.Model;
using MigrationTasks.Engine.Scan.Reading;
using MigrationTasks.Engine.Scan.Results;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Scan.BuildFiles;

/// <summary>
/// A project and its imports, read as text: that needs no SDK, and works on a project that does not load today.
/// </summary>
internal sealed partial class MSBuildProject
{
    public const string CentralVersionsName = "Directory.Packages.props";

    private readonly Evidence evidence;
    private readonly ScanFile project;
    private readonly MSBuildProperties properties;
    private readonly HashSet<string> imported = new(PhysicalPath.Comparer);
    private readonly List<Item> items = [];

    public MSBuildProject(ScanFile project, Evidence evidence)
    {
        this.project = project;
        this.evidence = evidence;
        var root = project.ReadXml();
        var folder = System.IO.Path.GetDirectoryName(Path)!;
        imported.Add(Path);
        properties = new(folder);
        Import(MSBuildProperties.FileAbove("Directory.Build.props", folder));
        Import(MSBuildProperties.FileAbove(CentralVersionsName, folder));
        Read(root, Path);
        Import(MSBuildProperties.FileAbove("Directory.Build.targets", folder));
        IsRestorable = root.DescendantsAndSelf().Any(NamesSdk) || Items("PackageReference").Any();
    }

    public string Path => project.Path;

    /// <summary>False for the old kind of project, which has a <c>packages.config</c> or no packages.</summary>
    public bool IsRestorable { get; }

    /// <summary>Each reference, once for each version that it can have.</summary>
    public IEnumerable<DeclaredPackage> Packages =>
        from item in Items("PackageReference").Concat(Items("GlobalPackageReference"))
        from id in Ids(item, "Include")
        from version in ReferenceVersions(item, id)
        select new DeclaredPackage(id, version, item.Location);

    public IEnumerable<DeclaredPackage> CentralVersions =>
        from item in Items("PackageVersion")
        from id in Ids(item, "Include")
        from version in Versions(item, "PackageVersion", id)
        select new DeclaredPackage(id, version, item.Location);

    /// <summary>References to assemblies by their full names, such as copies that are kept in the repository.</summary>
    public IEnumerable<DeclaredPackage> Assemblies =>
        from item in Items("Reference")
        let name = AssemblyName().Match(item.Value("Include") ?? "")
        where name.Success
        select new DeclaredPackage(name.Groups["name"].Value, name.Groups["version"].Value, item.Location);

    private static bool Same(string one, string other) => one.Equals(other, StringComparison.OrdinalIgnoreCase);

    private static bool NamesSdk(XElement element) =>
        element.Attribute("Sdk") is not null || element.Name.LocalName == "Sdk";

    private IEnumerable<Item> Items(string type) => items.Where(item => Same(item.Element.Name.LocalName, type));

    private IEnumerable<string> Ids(Item item, string attribute) =>
        from list in properties.Expand(item.Value(attribute) ?? "")
        from id in list.Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
        select id;

    /// <summary>The reference's own versions, else the central ones, else one that is not known.</summary>
    private IEnumerable<string?> ReferenceVersions(Item reference, string id)
    {
        if (Versions(reference, "PackageReference", id) is { Count: > 0 } own)
        {
            return own;
        }

        var central = CentralVersions.Where(package => Same(package.Id, id));
        return central.Select(package => package.Version).DefaultIfEmpty();
    }

    /// <summary>What the item and its updates say. One without a condition overrides those before it.</summary>
    private List<string> Versions(Item declared, string type, string id)
    {
        var updates = Items(type).Where(item => Ids(item, "Update").Any(updated => Same(updated, id)));
        var versioned = updates.Prepend(declared).Where(item => item.Version is not null).ToList();
        var lastCertain = Math.Max(0, versioned.FindLastIndex(item => !MSBuildProperties.IsConditional(item.Element)));
        return [.. versioned.Skip(lastCertain).SelectMany(item => properties.Expand(item.Version!))];
    }

    private void Import(string? path)
    {
        if (!project.IsOnDisk || path is null || new FileInfo(path) is not { Exists: true, Length: > 0 })
        {
            return;
        }

        if (imported.Add(PhysicalPath.Resolve(path)))
        {
            using var file = new ScanFile(path, project.Limits);
            evidence.Attempt(path, () => Read(file.ReadXml(), path));
        }
    }

    private void Read(XElement root, string path)
    {
        var folder = System.IO.Path.GetDirectoryName(path)!;
        foreach (var element in root.Descendants().Where(element => !element.Ancestors().Named("Target").Any()))
        {
            properties.Enter(folder);
            if (element.Parent!.Name.LocalName == "PropertyGroup")
            {
                properties.Assign(element);
            }
            else if (element.Parent.Name.LocalName == "ItemGroup")
            {
                items.Add(new(element, new(path, element.Line())));
            }
            else if (element.Name.LocalName == "Import")
            {
                foreach (var target in properties.Expand(element.Attribute("Project")?.Value ?? ""))
                {
                    Import(ProjectFile.FullPath(target, folder));
                }
            }
        }
    }

    [GeneratedRegex(@"^(?<name>[^,]+),\s*Version=(?<version>[\d.]+)")]
    private static partial Regex AssemblyName();

    private sealed record Item(XElement Element, FileLocation Location)
    {
        public string? Version => Value("VersionOverride") ?? Value("Version");

        /// <summary>An attribute or a child element, in any letter case.</summary>
        public string? Value(string name)
        {
            var text = Element.Attributes().FirstOrDefault(attribute => Same(attribute.Name.LocalName, name))?.Value;
            text ??= Element.Elements().FirstOrDefault(child => Same(child.Name.LocalName, name))?.Value;
            return text?.Trim();
        }
    }
}
