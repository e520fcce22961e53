using System.Xml.Linq;
using Microsoft.Build.Construction;
using Microsoft.Build.Evaluation;
using Microsoft.Build.Exceptions;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Engine.Packages.ProjectFiles;

/// <summary>One project and target framework as MSBuild evaluates it, tied back to the text of its files.</summary>
internal sealed class Evaluation(Project project, BuildFileSet set)
{
    private List<PackageDeclaration>? declarations;

    public string Path => project.FullPath;

    /// <summary>The project file and those of its imports that can be edited.</summary>
    public IReadOnlyList<BuildFile> Files { get; } =
        [.. project.Imports.Select(import => import.ImportedProject.FullPath).Prepend(project.FullPath).Select(set.Find).OfType<BuildFile>().Distinct()];

    /// <summary>Null if it cannot be edited.</summary>
    public BuildFile? ProjectFile => set.Find(Path);

    public bool IsCentral => Is("ManagePackageVersionsCentrally", true) && Is("CentralPackageVersionsFileImported", true);

    public bool PinsTransitively => IsCentral && Is("CentralPackageTransitivePinningEnabled", true);

    /// <summary>Every mention of a package in <see cref="Files"/>, including those whose condition is false, but for those made through another item list.</summary>
    public IReadOnlyList<PackageDeclaration> Declarations => declarations ??=
    [
        .. from file in Files
           from element in file.Items(PackageDeclaration.ItemTypes)
           where element.Identity()?.Value.Contains("@(", StringComparison.Ordinal) == false
           from declaration in Read(file, element)
           select declaration,
    ];

    public string Property(string name) => project.GetPropertyValue(name);

    public bool Is(string property, bool value) => bool.TryParse(Property(property), out var actual) && actual == value;

    public IEnumerable<ProjectItem> Items(string type) => project.GetItems(type);

    public ProjectItem? Item(string type, string id) => project.GetItems(type).LastOrDefault(item => SameId(item.EvaluatedInclude, id));

    public IEnumerable<PackageDeclaration> DeclarationsOf(string id) => Declarations.Where(declaration => SameId(declaration.Id, id));

    /// <summary>The element that gives a package the version in force, be it editable or not.</summary>
    public FileLocation? VersionSource(string id)
    {
        var reference = Item("PackageReference", id);
        var version = reference?.GetMetadata("VersionOverride") ?? (IsCentral ? Item("PackageVersion", id) : reference)?.GetMetadata("Version");
        return (Item("GlobalPackageReference", id)?.Xml ?? version?.Xml.Parent ?? reference?.Xml) is { } element ? Location(element) : null;
    }

    /// <summary>The element that gives a property its value; null if none that can be edited does.</summary>
    public (BuildFile File, XElement Element)? Definition(string name) =>
        project.GetProperty(name)?.Xml is { } xml && set.Find(xml.ContainingProject.FullPath) is { } file
            && file.Properties(name).FirstOrDefault(element => file.Location(element) == Location(xml)) is { } definition
            ? (file, definition)
            : null;

    public string Expand(string text)
    {
        try
        {
            return project.ExpandString(text).Trim();
        }
        catch (InvalidProjectFileException)
        {
            // The text stands under a false condition, where MSBuild never expands it.
            return text;
        }
    }

    public FileLocation Location(ProjectElement element) => new(set.Physical(element.ContainingProject.FullPath), element.Location.Line, element.Location.Column);

    private static bool SameId(string left, string right) => left.Equals(right, StringComparison.OrdinalIgnoreCase);

    private IEnumerable<PackageDeclaration> Read(BuildFile file, XElement element)
    {
        var type = element.Name.LocalName;
        var written = BuildXml.SplitList(Expand(element.Identity()!.Value));
        string[] ids = [.. written.SelectMany(id => id.Contains('*') ? Matching(type, new Wildcard(id)) : [id])];
        List<XObject?> versions = [.. element.Metadata("VersionOverride"), .. element.Metadata("Version")];
        return from id in ids
               let item = Item(type, id)
               let sources = item?.DirectMetadata.Select(metadata => metadata.Xml.Parent).Prepend(item.Xml) ?? []
               let isActive = sources.Any(source => Location(source) == file.Location(element))
               from version in versions.DefaultIfEmpty()
               select new PackageDeclaration(this, file, element, id, ids, version, isActive);
    }

    private IEnumerable<string> Matching(string type, Wildcard pattern) =>
        Items(type).Select(item => item.EvaluatedInclude).Where(id => pattern.Matches(id, ignoreCase: true));
}
