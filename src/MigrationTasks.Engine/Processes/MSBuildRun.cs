using System.Xml.Linq;
using MigrationTasks.Engine.Files;

namespace MigrationTasks.Engine.Processes;

/// <summary>One child MSBuild that runs a target of a driver project over a list of projects.</summary>
/// <param name="Driver">A project that imports <c>$(_MigrationProjectList)</c> to get the <c>_MigrationProject</c> items.</param>
/// <param name="Target">The driver's target.</param>
/// <param name="Projects">Full paths.</param>
/// <param name="WorkingDirectory">Decides which <c>global.json</c> picks the SDK.</param>
internal sealed record MSBuildRun(string Driver, string Target, IReadOnlyCollection<string> Projects, string WorkingDirectory)
{
    // A node takes about as long to warm up as to describe this many projects.
    private const int ProjectsPerNode = 16;

    /// <summary>Global properties, as MSBuild writes them: plain text needs <see cref="MSBuildText.Escape"/>.</summary>
    public IReadOnlyDictionary<string, string> Properties { get; init; } = new Dictionary<string, string>();

    public bool Restore { get; init; }

    /// <summary>A run that fails gives at least one error.</summary>
    public IReadOnlyList<BuildEvent> Run(CancellationToken cancellationToken)
    {
        var folder = Directory.CreateTempSubdirectory("migration-");
        try
        {
            var eventFile = Path.Combine(folder.FullName, "events");
            var process = new DotNetProcess(WorkingDirectory, [.. Arguments(WriteProjectList(folder.FullName))])
            {
                Variables = new Dictionary<string, string>
                {
                    [BuildEventLogger.FileVariable] = eventFile,
                    ["MSBUILDLOGIMPORTS"] = "1",
                    // It ends before profile-guided code would pay for itself.
                    ["DOTNET_TieredPGO"] = "0",
                },
            };
            var (exitCode, output) = process.Run(cancellationToken);
            var events = ReadEvents(eventFile);
            return exitCode == 0 || events.Exists(e => e.Kind == BuildEventKind.Error)
                ? events
                : [new BuildEvent(BuildEventKind.Error, Project: "", $"MSBuild stopped with exit code {exitCode}. {output.Trim()}")];
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private IEnumerable<string> Arguments(string projectList) =>
    [
        // Not through "dotnet msbuild", which starts slowly and parses the properties once more.
        Path.Combine(DotNetSdk.Load(WorkingDirectory), "MSBuild.dll"), Driver, $"-target:{Target}", $"-restore:{Restore}",
        "-noLogo", "-noAutoResponse", "-noConsoleLogger", "-terminalLogger:off", "-nodeReuse:false",
        $"-maxCpuCount:{Math.Clamp(Projects.Count / ProjectsPerNode, 1, Environment.ProcessorCount)}",
        $"-logger:{typeof(MSBuildRun).Namespace}.{nameof(BuildEventLogger)},\"{typeof(MSBuildRun).Assembly.Location}\"",
        $"-property:_MigrationProjectList={MSBuildText.Escape(projectList)}",
        .. Properties.Select(property => $"-property:{property.Key}={Quote(property.Value)}"),
    ];

    // Inside quotes, a ';' stays in the value and still separates the entries of a list. A last backslash would escape the quote.
    private static string Quote(string value) => $"\"{(value.EndsWith('\\') ? value[..^1] + "%5C" : value).Replace("\"", "%22")}\"";

    private string WriteProjectList(string folder)
    {
        var path = Path.Combine(folder, "projects.props");
        var items = Projects.Select(project => new XElement("_MigrationProject", new XAttribute("Include", MSBuildText.Escape(project))));
        new XElement("Project", new XElement("ItemGroup", items)).Save(path);
        return path;
    }

    private List<BuildEvent> ReadEvents(string path)
    {
        var events = new List<BuildEvent>();
        using var reader = new BinaryReader(File.Open(path, FileMode.OpenOrCreate));
        while (reader.BaseStream.Position < reader.BaseStream.Length)
        {
            events.Add(WithProject(BuildEvent.Read(reader)));
        }

        return events;
    }

    // NuGet reports from the driver, and names the project that it means as the file.
    private BuildEvent WithProject(BuildEvent e) => e.Project.Length > 0 && !PhysicalPath.Comparer.Equals(e.Project, Driver)
        ? e
        : e with { Project = Path.GetExtension(e.File).EndsWith("proj", StringComparison.OrdinalIgnoreCase) && e.File != Driver ? e.File : "" };
}
