using System.Xml.Linq;

namespace MigrationTasks.EndToEnd.Harness;

/// <summary>A project in a folder of its own name. Every call saves it.</summary>
internal sealed class TestProject
{
    private readonly TestRepository repository;
    private readonly string name;
    private readonly XElement properties =
        new("PropertyGroup", new XElement("TargetFramework", "net10.0"), new XElement("UseAppHost", "false"));

    private readonly XElement items = new("ItemGroup");
    private readonly XElement project;

    public TestProject(TestRepository repository, string name, string extension)
    {
        this.repository = repository;
        this.name = name;
        Path = $"{name}/{name}{extension}";
        project = new("Project", new XAttribute("Sdk", "Microsoft.NET.Sdk"), properties, items);
        Save();
    }

    /// <summary>Relative to the repository.</summary>
    public string Path { get; }

    public TestProject Frameworks(params string[] frameworks)
    {
        var property = frameworks.Length == 1 ? "TargetFramework" : "TargetFrameworks";
        return Property("TargetFramework", null).Property(property, string.Join(';', frameworks));
    }

    /// <summary>A null value removes the property.</summary>
    public TestProject Property(string property, string value)
    {
        properties.SetElementValue(property, value);
        return Save();
    }

    public TestProject Item(string type, string include, params (string Name, string Value)[] metadata)
    {
        var attributes = metadata.Select(pair => new XAttribute(pair.Name, pair.Value));
        items.Add(new XElement(type, new XAttribute("Include", include), attributes));
        return Save();
    }

    /// <summary>Leave the version out where versions are central.</summary>
    public TestProject Package(string id, string version = null) =>
        Item("PackageReference", id, version is null ? [] : [("Version", version)]);

    public TestProject References(TestProject other, params (string Name, string Value)[] metadata) =>
        Item("ProjectReference", $"../{other.Path}", metadata);

    public TestProject Source(string file, string text)
    {
        repository.Write($"{name}/{file}", text);
        return this;
    }

    private TestProject Save()
    {
        repository.Write(Path, project + "\n");
        return this;
    }
}
