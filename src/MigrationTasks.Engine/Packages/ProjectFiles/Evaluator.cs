using System.Xml;
using Microsoft.Build.Construction;
using Microsoft.Build.Definition;
using Microsoft.Build.Evaluation;
using Microsoft.Build.Evaluation.Context;
using Microsoft.Build.Exceptions;
using MigrationTasks.Engine.Files;
using MigrationTasks.Engine.Model;
using MigrationTasks.Engine.Packages.Common;
using MigrationTasks.Engine.Processes;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Packages.ProjectFiles;

/// <summary>Evaluates projects as a restore would, but from the edited files in memory.</summary>
internal sealed class Evaluator(MigrationRequest request, BuildFileSet files) : IDisposable
{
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
        evaluations.TryGetValue((path, framework), out var known) ? known : evaluations[(path, framework)] = new(Load(path, framework), files);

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
                using var reader = XmlReader.Create(new StringReader(TextFile.From(path, change.After).Text));
                var root = ProjectRootElement.Open(path, collection);
                root.ReloadFrom(reader, throwIfUnsavedChanges: false);
                edited.Add(root);
            }
        }
    }

    /// <summary>Lets a copy stand in for the Directory.Packages.props that the migration creates for these projects.</summary>
    public void UseCentralFile(string copy, List<string> projects)
    {
        projects.ForEach(project => centralFiles[project] = MSBuildText.Escape(copy));
        Forget();
    }

    public void Dispose() => collection.Dispose();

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
                LoadSettings = ProjectLoadSettings.IgnoreMissingImports | ProjectLoadSettings.IgnoreEmptyImports | ProjectLoadSettings.FailOnUnresolvedSdk,
            });
        }
        catch (InvalidProjectFileException exception)
        {
            throw new MigrationException(PackageCodes.NotEvaluated.At(
                new FileLocation(string.IsNullOrEmpty(exception.ProjectFile) ? path : exception.ProjectFile, exception.LineNumber, exception.ColumnNumber),
                $"MSBuild cannot evaluate {Path.GetFileName(path)}: {exception.BaseMessage} {PackageCodes.NotEvaluated.Advice}"));
        }
    }

    private Dictionary<string, string> Properties(string path, string? framework)
    {
        var properties = Describe.SolutionFile.Properties(request.EntryPath)
            .ToDictionary(pair => pair.Key, pair => MSBuildText.Escape(pair.Value), StringComparer.OrdinalIgnoreCase);
        (string Name, string? Value)[] more =
        [
            .. request.GlobalProperties.Select(pair => (pair.Key, pair.Value)),
            ("TargetFramework", framework),
            ("DirectoryPackagesPropsPath", centralFiles.GetValueOrDefault(path)),
            ("MSBuildIsRestoring", "true"),
            ("ExcludeRestorePackageImports", "true"),
            ("EnableDefaultItems", "false"),
        ];
        foreach (var (name, value) in more.Where(property => property.Value is not null))
        {
            properties[name] = value!;
        }

        return properties;
    }
}
