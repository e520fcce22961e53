using System.Xml.Linq;
using MigrationTasks.Engine.Scan.Reading;

namespace MigrationTasks.Engine.Scan.BuildFiles;

/// <summary>One <c>pom.xml</c> as written.</summary>
internal sealed record Pom(string Path, XElement Project)
{
    public XElement? Parent => Project.Child("parent");

    public string Id { get; } = $"{Project.Text("groupId") ?? Project.Child("parent")?.Text("groupId")}:{Project.Text("artifactId")}";

    public string? Version => Project.Text("version") ?? Parent?.Text("version");

    /// <summary>Those of the project, its profiles, its plugins and its dependency management.</summary>
    public IEnumerable<XElement> AllDependencies => Project.Descendants().Named("dependencies").Elements().Named("dependency");

    public IEnumerable<XElement> ManagedDependencies =>
        Project.Descendants().Named("dependencyManagement").Descendants().Named("dependency");

    public IEnumerable<XElement> RuntimeDependencies => Project.Elements().Named("dependencies").Elements().Named("dependency")
        .Where(dependency => dependency.Text("scope") != "test" && dependency.Text("optional") != "true");

    /// <summary>A profile's value counts only where the project has none: which profiles are active is not known.</summary>
    public string? Property(string name) => name switch
    {
        "project.version" or "pom.version" => Version,
        "project.parent.version" or "parent.version" => Parent?.Text("version"),
        "project.groupId" => Id.Split(':')[0],
        _ => Project.Elements().Concat(Project.Elements().Named("profiles").Elements().Elements())
            .Named("properties").Select(properties => properties.Text(name)).FirstOrDefault(value => value is not null),
    };
}
