using System.Xml.Linq;
using Microsoft.Build.Construction;
using Microsoft.Build.Evaluation;
using Microsoft.Build.Exceptions;
using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Processes;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Engine.Packages.ProjectFiles;

/// <summary>One project and target framework as MSBuild evaluates it, tied back to the text of its files.</summary>
internal sealed class Evaluation(Project project, BuildFileSet set)
{
    private List<PackageDeclaration>? declarations;

    public string Path => project.FullPath;

    /// <summary>The project file and those of its imports that can be edited.</summary>
    public IReadOnlyList<BuildFile> Files { get; } = project.Imports
        .Select(import => import.ImportedProject.FullPath)
        .Prepend(project.FullPath)
        .Select(set.Find)
        .OfType<BuildFile>()
        .Distinct()
        .ToList();

    /// <summary>Null if it cannot be edited.</summary>
    public BuildFile? ProjectFile => set.Find(Path);

    public bool IsCentral =>
        Is("ManagePackageVersionsCentrally", true) && Is("CentralPackageVersionsFileImported", true);

    public bool PinsTransitively => IsCentral && Is("CentralPackageTransitivePinningEnabled", true);

    /// <summary>
    /// Every mention of a package in <see cref="Files"/>, including those whose condition is false, but for those made
    /// through another item list.
    /// </summary>
    public IReadOnlyList<PackageDeclaration> Declarations => declarations ??=
    [
        .. from file in Files
           from element in file.Items(PackageDeclaration.ItemTypes)
           where element.Identity() is { } identity && !identity.Value.Contains("@(", StringComparison.Ordinal)
           from declaration in Read(file, element)
           select declaration,
    ];

    public string Property(string name) => project.GetPropertyValue(name);

    public bool Is(string property, bool value) => bool.TryParse(Property(property), out var actual) && actual == value;

    public IEnumerable<ProjectItem> Items(string type) => project.GetItems(type);

    public ProjectItem? Item(string type, string id) =>
        Items(type).LastOrDefault(item => PackageIds.Same(item.EvaluatedInclude, id));

    public IEnumerable<PackageDeclaration> DeclarationsOf(string id) =>
        Declarations.Where(declaration => PackageIds.Same(declaration.Id, id));

    /// <summary>The element that gives a package the version in force, be it editable or not.</summary>
    public FileLocation? VersionSource(string id)
    {
        if (Item("GlobalPackageReference", id) is { } global)
        {
            return Location(global.Xml);
        }

        var reference = Item("PackageReference", id);
        var versioned = IsCentral ? Item("PackageVersion", id) : reference;
        var version = reference?.GetMetadata("VersionOverride") ?? versioned?.GetMetadata("Version");
        var element = version?.Xml.Parent ?? reference?.Xml;
        return element is null ? null : Location(element);
    }

    /// <summary>The element that gives a property its value; null if none that can be edited does.</summary>
    public XElement? Definition(string name)
    {
        if (project.GetProperty(name)?.Xml is not { } xml)
        {
            return null;
        }

        var file = set.Find(xml.ContainingProject.FullPath);
        return file?.Properties(name).FirstOrDefault(element => file.Location(element) == Location(xml));
    }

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

    public FileLocation Location(ProjectElement element) =>
        new(set.Physical(element.ContainingProject.FullPath), element.Location.Line, element.Location.Column);

    private IEnumerable<PackageDeclaration> Read(BuildFile file, XElement element)
    {
        var type = element.Name.LocalName;
        var written = MSBuildText.SplitList(Expand(element.Identity()!.Value));
        string[] ids = [.. written.SelectMany(id => id.Contains('*') ? Matching(type, new Wildcard(id)) : [id])];
        List<XObject?> versions = [.. element.Metadata("VersionOverride"), .. element.Metadata("Version")];
        return from id in ids
               let isActive = Item(type, id) is { } item && IsShapedBy(item, file.Location(element))
               from version in versions.DefaultIfEmpty()
               select new PackageDeclaration(this, file, element, id, ids, version, isActive);
    }

    /// <summary>Whether the element at a location includes the item, or gives it metadata that is in force.</summary>
    private bool IsShapedBy(ProjectItem item, FileLocation element) => item.DirectMetadata
        .Select(metadata => metadata.Xml.Parent)
        .Prepend(item.Xml)
        .Any(source => Location(source) == element);

    private IEnumerable<string> Matching(string type, Wildcard pattern) =>
        Items(type).Select(item => item.EvaluatedInclude).Where(id => pattern.Matches(id, ignoreCase: true));
}
