using System.Xml.Linq;
using MigrationTasks.Engine.Files;

namespace MigrationTasks.Engine.Processes;

/// <summary>One child MSBuild that runs a target of a driver project over a list of projects.</summary>
/// <param name="Driver">
/// A project that imports <c>$(_MigrationProjectList)</c> to get the <c>_MigrationProject</c> items.
/// </param>
/// <param name="Target">The driver's target.</param>
/// <param name="Projects">Full paths.</param>
/// <param name="WorkingDirectory">Decides which <c>global.json</c> picks the SDK.</param>
internal sealed record MSBuildRun(
    string Driver,
    string Target,
    IReadOnlyCollection<string> Projects,
    string WorkingDirectory)
{
    // A node takes about as long to warm up as to describe this many projects.
    private const int ProjectsPerNode = 16;

    /// <summary>
    /// Global properties, as MSBuild writes them: plain text needs <see cref="MSBuildText.Escape"/>.
    /// </summary>
    public IReadOnlyDictionary<string, string> Properties { get; init; } = new Dictionary<string, string>();

    public bool Restore { get; init; }

    /// <summary>A run that fails gives at least one error.</summary>
    public IReadOnlyList<BuildEvent> Run(CancellationToken cancellationToken)
    {
        var folder = Directory.CreateTempSubdirectory("migration-");
        try
        {
            return RunIn(folder.FullName, cancellationToken);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private List<BuildEvent> RunIn(string folder, CancellationToken cancellationToken)
    {
        var eventFile = Path.Combine(folder, "events");
        var projectList = WriteProjectList(folder);
        var process = new DotNetProcess(WorkingDirectory, Arguments(projectList))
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
        var events = BuildEvent.ReadAll(eventFile).ConvertAll(WithProject);
        if (exitCode == 0 || events.Exists(e => e.Kind == BuildEventKind.Error))
        {
            return events;
        }

        return [new(BuildEventKind.Error, Project: "", $"MSBuild stopped with exit code {exitCode}. {output.Trim()}")];
    }

    private List<string> Arguments(string projectList)
    {
        // Not through "dotnet msbuild", which starts slowly and parses the properties once more.
        var msBuild = Path.Combine(DotNetSdk.Load(WorkingDirectory), "MSBuild.dll");
        var nodes = Math.Clamp(Projects.Count / ProjectsPerNode, 1, Environment.ProcessorCount);

        return
        [
            msBuild, Driver, $"-target:{Target}", $"-restore:{Restore}",
            "-noLogo", "-noAutoResponse", "-noConsoleLogger", "-terminalLogger:off", "-nodeReuse:false",
            $"-maxCpuCount:{nodes}",
            MSBuildSwitches.EventLogger,
            $"-property:_MigrationProjectList={MSBuildText.Escape(projectList)}",
            .. MSBuildSwitches.Properties(Properties),
        ];
    }

    private string WriteProjectList(string folder)
    {
        var path = Path.Combine(folder, "projects.props");
        new XElement("Project", new XElement("ItemGroup", Projects.Select(ProjectItem))).Save(path);
        return path;
    }

    private static XElement ProjectItem(string project) =>
        new("_MigrationProject", new XAttribute("Include", MSBuildText.Escape(project)));

    // NuGet reports from the driver, and names the project that it means as the file.
    private BuildEvent WithProject(BuildEvent e)
    {
        if (e.Project.Length > 0 && !PhysicalPath.Comparer.Equals(e.Project, Driver))
        {
            return e;
        }

        var fileIsProject = Path.GetExtension(e.File).EndsWith("proj", StringComparison.OrdinalIgnoreCase);
        return e with { Project = fileIsProject && e.File != Driver ? e.File : "" };
    }
}
