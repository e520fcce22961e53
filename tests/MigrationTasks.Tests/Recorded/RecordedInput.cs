using System.Text;
using Microsoft.CodeAnalysis;
using MigrationTasks.Engine.Files;
using MigrationTasks.Engine.Model;
using MigrationTasks.Engine.Pipeline;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Tests.Harness;

namespace MigrationTasks.Tests.Recorded;

/// <summary>A user's project whose results are recorded.</summary>
/// <param name="Name">Its folder in <c>Inputs</c>, which holds the recordings.</param>
/// <param name="Migration">The recipe, the libraries and the project's settings.</param>
internal sealed record RecordedInput(string Name, Migration Migration)
{
    public static string Root { get; } = InRepository("tests/MigrationTasks.Tests/Recorded/Inputs");

    /// <summary>The folder of its source and settings files.</summary>
    public string Folder { get; init; } = Path.Combine(Root, Name);

    /// <summary>Each has recordings of its own.</summary>
    public IReadOnlyList<MigrationStage> Stages { get; init; } = [MigrationStage.All];

    /// <summary>Source that the project's build would generate, by the name of its file.</summary>
    public IReadOnlyDictionary<string, string> BuildFiles { get; init; } = new Dictionary<string, string>();

    public static string InRepository(string path) =>
        PhysicalPath.Resolve(Path.GetFullPath(path, RealPackages.RepositoryRoot));

    /// <summary>The C# files in and below a folder, without a build's output.</summary>
    public static IEnumerable<string> SourcesIn(string folder) => Directory
        .EnumerateFiles(folder, "*.cs", SearchOption.AllDirectories)
        .Where(path => !Path.GetRelativePath(folder, path).Split(Path.DirectorySeparatorChar).Contains("obj"))
        .Order(StringComparer.Ordinal);

    public string RecordingPath(MigrationStage stage, string extension) =>
        Path.Combine(Root, Name, $"{stage.ToString().ToLowerInvariant()}.{extension}");

    /// <summary>The migration with the paths of this input's files.</summary>
    public Migration At(MigrationStage stage) => Migration with
    {
        Stage = stage,
        Paths = [.. SourcesIn(Folder), .. BuildFiles.Keys.Select(name => Path.Combine(Folder, name))],
    };

    public string[] ReadFiles() => [.. SourcesIn(Folder).Select(File.ReadAllText), .. BuildFiles.Values];

    public Outcome Run(MigrationStage stage)
    {
        var files = ReadFiles();
        return At(stage).Run(files[0], files[1..]);
    }

    /// <summary>A run as the reports get it. No packages move in memory.</summary>
    public MigrationPlan PlanOf(Outcome outcome, MigrationStage stage)
    {
        var settings = At(stage).PlanSettings(Folder, outcome.Start);
        var files = outcome.Plan.Files.Select(edit => ChangeOf(edit, outcome)).Concat(settings.Changes);
        var findings = outcome.Plan.Findings.Concat(settings.Findings)
            .OrderBy(finding => finding.Location?.Path, StringComparer.Ordinal)
            .ThenBy(finding => finding.Location?.Line)
            .ThenBy(finding => finding.Location?.Column);
        return new(
            EntryPath: Path.Combine(Folder, "App.csproj"),
            RootDirectory: Folder,
            Recipes: [Migration.Recipe.Name],
            Packages: [],
            Files: [.. files.OrderBy(file => file.Path, StringComparer.Ordinal)],
            Findings: [.. findings],
            outcome.Plan.RemainingErrors)
        {
            Uses = outcome.Plan.Uses,
        };
    }

    private static FileChange ChangeOf(SourceEdit edit, Outcome outcome)
    {
        var tree = outcome.Start.SyntaxTrees.Single(tree => tree.FilePath == edit.Path);
        var before = Encoding.UTF8.GetBytes(tree.ToString());
        var after = Encoding.UTF8.GetBytes(Migration.TextAfter(outcome.Plan, tree));
        return new(edit.Path, before, after, edit.Notes, Projects: []);
    }
}
