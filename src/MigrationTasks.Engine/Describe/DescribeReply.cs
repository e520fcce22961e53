using MigrationTasks.Engine.Files;
using MigrationTasks.Engine.Processes;

namespace MigrationTasks.Engine.Describe;

/// <summary>The <c>Key=value</c> lines that the describing targets send for one project and target framework.</summary>
internal sealed class DescribeReply(BuildEvent reply)
{
    private readonly ILookup<string, string> values = reply.Text.Split('\n', StringSplitOptions.TrimEntries)
        .Select(line => line.Split('=', 2))
        .Where(pair => pair is [_, { Length: > 0 }])
        .ToLookup(pair => pair[0], pair => pair[1]);

    /// <param name="imports">The files that the project imports.</param>
    /// <param name="warnings">What its targets warned of.</param>
    public ProjectDescription ToDescription(IEnumerable<string> imports, IEnumerable<BuildEvent> warnings) =>
        new(reply.Project, values["TargetFramework"].FirstOrDefault(""))
        {
            CompilerArguments = [.. values["Argument"]],
            OutputAssemblies = Paths("Output"),
            AssetsFile = Paths("AssetsFile").FirstOrDefault(""),
            WorkDirectory = Paths("WorkDirectory").FirstOrDefault(""),
            ProjectReferences = Paths("ProjectReference"),
            ProjectAssemblies = [.. values["Assembly"].Select(ReadAssembly)],
            Generators = Paths("Generator"),
            RecipeFiles = Paths("RecipeFile"),
            BuildFiles = [reply.Project, .. imports],
            Warnings = [.. warnings],
            WarningSettings = new(IsTrue("AllWarningsAreErrors"), Codes("WarningAsError"), Codes("WarningNotAsError")),
        };

    private bool IsTrue(string key) => values[key].Contains("true", StringComparer.OrdinalIgnoreCase);

    private string[] Codes(string key) =>
        [.. values[key].SelectMany(codes => codes.Split(' ', StringSplitOptions.RemoveEmptyEntries))];

    private ProjectAssembly ReadAssembly(string line)
    {
        var fields = line.Split('\t');
        return new(Project: FullPath(fields[0]), TargetFramework: fields[1], Path: fields[2]);
    }

    private string[] Paths(string key) => [.. values[key].Select(FullPath).Distinct(PhysicalPath.Comparer)];

    private string FullPath(string path) => Path.GetFullPath(path, Path.GetDirectoryName(reply.Project)!);
}
