using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Model;
using MigrationTasks.Engine.Packages.Common;
using MigrationTasks.Engine.Processes;
using MigrationTasks.Rules.Recipes;

namespace MigrationTasks.Engine.Pipeline.Review;

using Microsoft.Build.Evaluation;
/// <summary>
/// Finds the configurations that give the compiler something that the one in use does not. Symbols do not count:
/// the branches of an <c>#if</c> are migrated and compiled whichever is active.
/// </summary>
/// <param name="request">Has the configuration in use.</param>
/// <param name="solution">The projects.</param>
/// <param name="rules">The package rules of the recipes that were asked for.</param>
/// <param name="isChanging">Whether files change, which can bring warnings.</param>
internal sealed class OtherConfigurations(
    MigrationRequest request, SolutionDescription solution, IReadOnlyList<PackageRule> rules, bool isChanging)
{
    private const string Packages = "other packages";
    private const string References = "other references";

    private readonly ConfigurationConditions conditions = new();

    /// <param name="users">The projects that use a library that moves.</param>
    public List<Gap> Find(IReadOnlySet<string> users)
    {
        var candidates = solution.Projects.DistinctBy(project => project.Path)
            .Where(project => conditions.CanMatter(OwnFiles(project)))
            .ToList();
        if (candidates.Count == 0)
        {
            return [];
        }

        using var loader = new ProjectLoader(request);
        var differences = candidates.SelectMany(project => Differences(project, users.Contains(project.Path), loader));
        return [.. differences.GroupBy(difference => difference.Configuration).Select(ToGap)];
    }

    private static Gap ToGap(IGrouping<string, Difference> differences)
    {
        var projects = Sentences.List(differences.Select(difference => Path.GetFileName(difference.Project)));
        var kinds = Sentences.List(differences.Select(difference => difference.Kind));
        return new($"the {differences.Key} configuration of {projects} ({kinds})");
    }

    private static IEnumerable<Input> InputsOf(Project project)
    {
        IEnumerable<Input> Items(string type, string kind) =>
            project.GetItems(type).Select(item => new Input(kind, item.EvaluatedInclude));

        return
        [
            new("other frameworks", project.GetPropertyValue("TargetFramework")),
            .. Items("Compile", "other source files"),
            .. Items("ProjectReference", References),
            .. Items("Reference", References),
            .. project.GetItems("PackageReference").Where(IsLibrary).Select(item => PackageOf(item, project)),
        ];
    }

    /// <summary>One that is all private is a tool of the build.</summary>
    private static bool IsLibrary(ProjectItem package) =>
        !package.GetMetadataValue("PrivateAssets").Equals("all", StringComparison.OrdinalIgnoreCase);

    private static Input PackageOf(ProjectItem reference, Project project)
    {
        var id = reference.EvaluatedInclude;
        var central = project.GetItemsByEvaluatedInclude(id).Where(item => item.ItemType == "PackageVersion");
        var versions = central.Prepend(reference).Select(item => item.GetMetadataValue("Version"));
        return new(Packages, id, string.Join(' ', versions.Append(reference.GetMetadataValue("VersionOverride"))));
    }

    private static IEnumerable<Input> StrictnessOf(Project project)
    {
        var codes = MSBuildText.SplitList(project.GetPropertyValue("WarningsAsErrors"));
        var errors = ProjectLoader.IsTrue(project, "TreatWarningsAsErrors") ? codes.Append("all") : codes;
        return errors.Select(code => new Input("warnings as errors", code));
    }

    private List<string> OwnFiles(ProjectDescription project)
    {
        // By the text of the path: a project imports some hundred files of the SDK.
        var root = Path.TrimEndingDirectorySeparator(solution.RootDirectory) + Path.DirectorySeparatorChar;
        var own = project.BuildFiles.Where(file => file.StartsWith(root, StringComparison.Ordinal));
        return [.. own.Where(file => !file.Contains(".nuget.g.", StringComparison.Ordinal)).Union([project.Path])];
    }

    private List<Difference> Differences(ProjectDescription project, bool isUser, ProjectLoader loader)
    {
        if (loader.Load(project.Path) is not [var first, ..] current)
        {
            return [];
        }

        var known = Inputs(current).ToHashSet();
        var declared = MSBuildText.SplitList(first.GetPropertyValue("Configurations"));
        var others = declared.Concat(conditions.NamedIn(OwnFiles(project)))
            .Except([first.GetPropertyValue("Configuration")], StringComparer.OrdinalIgnoreCase);
        return
        [
            .. from configuration in others
               from input in Inputs(loader.Load(project.Path, configuration))
               where !known.Contains(input) && (isUser || MayBringLibrary(input))
               select new Difference(configuration, project.Path, input.Kind),
        ];
    }

    private List<Input> Inputs(List<Project> frameworks) =>
        [.. frameworks.SelectMany(InputsOf), .. isChanging ? frameworks.SelectMany(StrictnessOf) : []];

    private bool MayBringLibrary(Input input) => input.Kind switch
    {
        Packages => rules.Any(rule => rule.From.Matches(input.Name, ignoreCase: true)),
        References => ProjectFile.Is(input.Name) && rules.Count > 0,
        _ => false,
    };

    private sealed record Input(string Kind, string Name, string Version = "");

    private sealed record Difference(string Configuration, string Project, string Kind);
}
