using System.Xml.Linq;
using Microsoft.Build.Framework;

namespace MigrationTasks;

/// <summary>Lists the projects that the solution builds, each with the configuration that it gives them.</summary>
public sealed class ListSolutionProjects : Microsoft.Build.Utilities.Task
{
    /// <summary><c>$(CurrentSolutionConfigurationContents)</c></summary>
    [Required]
    public string Configuration { get; set; } = "";

    [Output]
    public ITaskItem[] Projects { get; private set; } = [];

    public override bool Execute()
    {
        Projects = [.. XElement.Parse(Configuration).Elements().Where(IsBuilt).Select(Item)];
        return true;
    }

    private static bool IsBuilt(XElement project) => (bool?)project.Attribute("BuildProjectInSolution") != false;

    private static ITaskItem Item(XElement project)
    {
        var parts = project.Nodes().OfType<XText>().First().Value.Trim().Split('|');
        var item = LiteralItem.Create((string)project.Attribute("AbsolutePath"));
        item.SetMetadata("AdditionalProperties", $"Configuration={parts[0]};Platform={parts[1]}");
        return item;
    }
}
