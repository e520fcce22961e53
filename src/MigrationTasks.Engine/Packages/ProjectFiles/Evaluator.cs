using System.Xml;
using Microsoft.Build.Construction;
using Microsoft.Build.Definition;
using Microsoft.Build.Evaluation;
using Microsoft.Build.Evaluation.Context;
using Microsoft.Build.Exceptions;
using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Files;
using MigrationTasks.Engine.Model;
using MigrationTasks.Engine.Packages.Common;
using MigrationTasks.Engine.Processes;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Packages.ProjectFiles;

/// <summary>Evaluates projects as a restore would, but from the edited files in memory.</summary>
internal sealed class Evaluator(MigrationRequest request, BuildFileSet files) : IDisposable
{
    private const ProjectLoadSettings LoadSettings = ProjectLoadSettings.IgnoreMissingImports
        | ProjectLoadSettings.IgnoreEmptyImports
        | ProjectLoadSettings.FailOnUnresolvedSdk;

    private readonly ProjectCollection collection = new();
    private readonly EvaluationContext context = EvaluationContext.Create(EvaluationContext.SharingPolicy.Shared);
    private readonly Dictionary<(string Path, string? Framework), Evaluation> evaluations = [];

    // MSBuild's cache is weak, and would read a collected file from disk again.
    private readonly HashSet<ProjectRootElement> edited = [];
    private readonly Dictionary<string, string> centralFiles = [];

    public BuildFileSet Files => files;

    /// <param name="path">The project file.</param>
    /// <param name="framework">Null unless the project lists its frameworks in <c>TargetFrameworks</c>.</param>
    public Evaluation Evaluate(string path, string? framework) =>
        evaluations.GetOrAdd((path, framework), _ => new(Load(path, framework), files));

    /// <summary>Ends a pass of edits, so that later evaluations see them.</summary>
    public void Commit()
    {
        var changes = files.Commit();
        if (changes.Count > 0)
        {
            Forget();
        }

        foreach (var change in changes)
        {
            foreach (var path in files.Spellings(change.Path))
            {
                Reload(path, change.After);
            }
        }
    }

    /// <summary>Lets a copy stand in for the Directory.Packages.props that is created for these projects.</summary>
    public void UseCentralFile(string copy, IEnumerable<string> projects)
    {
        foreach (var project in projects)
        {
            centralFiles[project] = MSBuildText.Escape(copy);
        }

        Forget();
    }

    public void Dispose() => collection.Dispose();

    private void Reload(string path, byte[] content)
    {
        using var reader = XmlReader.Create(new StringReader(TextFile.From(path, content).Text));
        var root = ProjectRootElement.Open(path, collection);
        root.ReloadFrom(reader, throwIfUnsavedChanges: false);
        edited.Add(root);
    }

    private void Forget()
    {
        evaluations.Clear();
        foreach (var project in collection.LoadedProjects.ToList())
        {
            collection.UnloadProject(project);
        }
    }

    private Project Load(string path, string? framework)
    {
        try
        {
            return Project.FromFile(path, new ProjectOptions
            {
                GlobalProperties = Properties(path, framework),
                ProjectCollection = collection,
                EvaluationContext = context,
                LoadSettings = LoadSettings,
            });
        }
        catch (InvalidProjectFileException exception)
        {
            var file = string.IsNullOrEmpty(exception.ProjectFile) ? path : exception.ProjectFile;
            var location = new FileLocation(file, exception.LineNumber, exception.ColumnNumber);
            throw new MigrationException(PackageCodes.NotEvaluated.At(location,
                $"MSBuild cannot evaluate {Path.GetFileName(path)}: {exception.BaseMessage} " +
                PackageCodes.NotEvaluated.Advice));
        }
    }

    private Dictionary<string, string> Properties(string path, string? framework)
    {
        var properties = GlobalProperties.Of(request);
        if (framework is not null)
        {
            properties["TargetFramework"] = framework;
        }

        if (centralFiles.TryGetValue(path, out var centralFile))
        {
            properties["DirectoryPackagesPropsPath"] = centralFile;
        }

        properties["MSBuildIsRestoring"] = "true";
        properties["ExcludeRestorePackageImports"] = "true";
        properties["EnableDefaultItems"] = "false";
        return properties;
    }
}
