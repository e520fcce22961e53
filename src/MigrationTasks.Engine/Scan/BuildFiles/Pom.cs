using System.Xml.Linq;
using MigrationTasks.Engine.Scan.Reading;

namespace MigrationTasks.Engine.Scan.BuildFiles;

/// <summary>One <c>pom.xml</c> as written.</summary>
internal sealed record Pom(string Path, XElement Project)
{
    public XElement? Parent => Project.Child("parent");

    public string Id { get; } = $"{Inherited(Project, "groupId")}:{Project.Text("artifactId")}";

    public string? Version => Inherited(Project, "version");

    /// <summary>Those of the project, its profiles, its plugins and its dependency management.</summary>
    public IEnumerable<XElement> AllDependencies => DependenciesIn(Project.Descendants());

    public IEnumerable<XElement> ManagedDependencies =>
        Project.Descendants().Named("dependencyManagement").Descendants().Named("dependency");

    public IEnumerable<XElement> RuntimeDependencies => DependenciesIn(Project.Elements())
        .Where(dependency => dependency.Text("scope") != "test" && dependency.Text("optional") != "true");

    public string? Property(string name) => name switch
    {
        "project.version" or "pom.version" => Version,
        "project.parent.version" or "parent.version" => Parent?.Text("version"),
        "project.groupId" => Id.Split(':')[0],
        _ => DeclaredProperty(name),
    };

    private static string? Inherited(XElement project, string name) =>
        project.Text(name) ?? project.Child("parent")?.Text(name);

    private static IEnumerable<XElement> DependenciesIn(IEnumerable<XElement> sections) =>
        sections.Named("dependencies").Elements().Named("dependency");

    // A profile's value counts only where the project has none: which profiles are active is not known.
    private string? DeclaredProperty(string name)
    {
        var profiles = Project.Elements().Named("profiles").Elements();
        var sections = Project.Elements().Concat(profiles.Elements()).Named("properties");
        return sections.Select(section => section.Text(name)).FirstOrDefault(value => value is not null);
    }
}
