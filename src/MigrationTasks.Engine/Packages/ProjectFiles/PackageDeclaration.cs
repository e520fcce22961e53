using System.Xml.Linq;
using MigrationTasks.Rules.Diagnostics;
using NuGet.Versioning;

namespace MigrationTasks.Engine.Packages.ProjectFiles;

/// <summary>One mention of a package in a build file, as one project sees it.</summary>
/// <param name="Project">The evaluation in which its properties have their values.</param>
/// <param name="File">The file that holds it.</param>
/// <param name="Element">The item that includes or updates the package.</param>
/// <param name="Id">The package.</param>
/// <param name="AllIds">Every package that the element names, and that therefore shares its version.</param>
/// <param name="Version">The attribute or child that gives a version, if any does.</param>
/// <param name="IsActive">Whether the element takes effect in this evaluation.</param>
internal sealed record PackageDeclaration(
    Evaluation Project,
    BuildFile File,
    XElement Element,
    string Id,
    IReadOnlyList<string> AllIds,
    XObject? Version,
    bool IsActive)
{
    public static readonly string[] ItemTypes = ["PackageReference", "PackageVersion", "GlobalPackageReference"];

    public bool IsCentral => Element.Is("PackageVersion");

    /// <summary>Whether the element names its packages with a <c>*</c>.</summary>
    public bool IsPattern => Element.Identity()!.Value.Contains('*');

    /// <summary>Whether this element is why the project references the package.</summary>
    public bool GivesReference => IsActive && !IsCentral && !Element.IsUpdate();

    public FileLocation Location => File.Location(Element);

    public VersionRange? Range =>
        Version is not null && VersionRange.TryParse(Project.Expand(Version.Value()), out var range) ? range : null;

    /// <summary>Whether NuGet takes the package's version from here.</summary>
    public bool GivesVersion => Version is not null && Project.VersionSource(Id) == Location;
}
