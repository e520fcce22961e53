using MigrationTasks.Engine.Model;
using MigrationTasks.Engine.Processes;

namespace MigrationTasks.Engine.Describe;

using Microsoft.Build.Definition;
using Microsoft.Build.Evaluation;
using Microsoft.Build.Evaluation.Context;
using Microsoft.Build.Exceptions;
/// <summary>Evaluates projects as they are on disk, in this process and without running a target.</summary>
internal sealed class ProjectLoader(MigrationRequest request) : IDisposable
{
    private readonly ProjectCollection collection = new();
    private readonly EvaluationContext context = EvaluationContext.Create(EvaluationContext.SharingPolicy.Shared);

    /// <summary>One for each target framework; none if the project does not load.</summary>
    /// <param name="path">The project file.</param>
    /// <param name="configuration">Null for the one that the user asked for.</param>
    public List<Project> Load(string path, string? configuration = null)
    {
        var properties = GlobalProperties.Of(request);
        if (configuration is not null)
        {
            properties["Configuration"] = MSBuildText.Escape(configuration);
        }

        try
        {
            // A collection refuses a second project of the same path and properties.
            collection.UnloadAllProjects();
            var outer = Evaluate(path, properties);
            if (outer.GetPropertyValue("TargetFramework").Length > 0)
            {
                return [outer];
            }

            var frameworks = MSBuildText.SplitList(outer.GetPropertyValue("TargetFrameworks")).Distinct().ToList();
            return frameworks.Count == 0 ? [outer] : frameworks.ConvertAll(ForFramework);
        }
        catch (InvalidProjectFileException)
        {
            return [];
        }

        Project ForFramework(string framework) =>
            Evaluate(path, new(properties, properties.Comparer) { ["TargetFramework"] = framework });
    }

    public static bool IsTrue(Project project, string property) =>
        project.GetPropertyValue(property).Trim().Equals("true", StringComparison.OrdinalIgnoreCase);

    public void Dispose() => collection.Dispose();

    private Project Evaluate(string path, Dictionary<string, string> properties) =>
        Project.FromFile(path, new ProjectOptions
        {
            GlobalProperties = properties,
            ProjectCollection = collection,
            EvaluationContext = context,
            LoadSettings = ProjectLoadSettings.IgnoreMissingImports | ProjectLoadSettings.IgnoreEmptyImports,
        });
}
