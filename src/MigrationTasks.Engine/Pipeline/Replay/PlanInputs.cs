using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Model;
using MigrationTasks.Engine.Pipeline.Review;
using MigrationTasks.Engine.Rewrite;
using MigrationTasks.Rules.Kinds.Reports;

namespace MigrationTasks.Engine.Pipeline.Replay;

/// <summary>
/// All that a plan is made from, but for the feeds. A removed file or a changed property shows in the compiler's
/// arguments.
/// </summary>
internal static class PlanInputs
{
    /// <summary>What MSBuild, NuGet and the SDK look for in every folder above a project.</summary>
    private static readonly string[] BuildSettings =
    [
        "Directory.Build.props", "Directory.Build.targets", "Directory.Build.rsp", "Directory.Packages.props",
        "Directory.Solution.props", "Directory.Solution.targets", "global.json",
        "nuget.config", "NuGet.config", "NuGet.Config",
    ];

    /// <summary>What the compiler is given from every folder above a source file.</summary>
    private static readonly string[] SourceSettings = [".editorconfig", ".globalconfig"];

    public static IEnumerable<string> Facts(SolutionDescription solution) =>
    [
        solution.RootDirectory,
        .. solution.Findings.Select(finding => finding.ToString()),
        .. solution.Projects.SelectMany(project => project.CompilerArguments.Prepend(project.Path)),
    ];

    /// <summary>Some do not exist, and count when they appear.</summary>
    public static IReadOnlyList<string> Files(MigrationRequest request, SolutionDescription solution)
    {
        var recipes = new RecipeCatalog(request, solution).All;
        var settingsRules = recipes.SelectMany(recipe => recipe.Rules).OfType<SettingsFileRule>().ToList();
        string[] files =
        [
            .. recipes.SelectMany(recipe => recipe.Files).Select(file => file.Location.Path),
            .. request.RecipeFiles,
            .. solution.Projects.SelectMany(FilesOf),
            .. solution.Projects.SelectMany(project => SettingsFiles.Named(project.Path, settingsRules)),
            .. Repository.Projects(solution.RootDirectory),
            .. solution.LeftOut().SelectMany(FilesOfLeftOut),
        ];
        var outputs = solution.Projects.SelectMany(project => project.OutputAssemblies);
        return [.. files.Except(outputs).Order(StringComparer.Ordinal)];
    }

    private static IEnumerable<string> FilesOf(ProjectDescription project)
    {
        var directory = Path.GetDirectoryName(project.Path)!;
        var mentioned = project.CompilerArguments.SelectMany(PossiblePaths)
            .Select(path => Path.Combine(directory, path))
            .Where(File.Exists)
            .ToList();
        var sourceFolders = mentioned.Where(path => path.EndsWith(".cs", StringComparison.OrdinalIgnoreCase))
            .Select(path => Path.GetDirectoryName(Path.GetFullPath(path))!)
            .Append(directory)
            .Distinct();
        return
        [
            project.AssetsFile,
            Path.Combine(directory, "packages.lock.json"),
            .. project.BuildFiles,
            .. project.RecipeFiles,
            .. Repository.Ancestors(directory).SelectMany(_ => BuildSettings, Path.Combine),
            .. sourceFolders.SelectMany(Repository.Ancestors).Distinct().SelectMany(_ => SourceSettings, Path.Combine),
            .. mentioned,
        ];
    }

    /// <summary>They decide whether it will restore, and hold its TODO comments and its <c>NoWarn</c>.</summary>
    private static IEnumerable<string> FilesOfLeftOut(string project)
    {
        var directory = Path.GetDirectoryName(project)!;
        return
        [
            project,
            .. ProjectFile.PackagesConfigs(project),
            .. Directory.EnumerateFiles(directory, "*.lock.json"),
            .. Repository.Ancestors(directory).SelectMany(_ => BuildSettings, Path.Combine),
            .. SolutionSources.OfLeftOut(project),
        ];
    }

    // An argument is a file, or /option:file, or /reference:alias=file.
    private static IEnumerable<string> PossiblePaths(string argument)
    {
        var value = argument[(argument.IndexOf(':') + 1)..];
        var withoutAlias = value[(value.IndexOf('=') + 1)..];
        return new[] { argument, value, withoutAlias }.Select(text => text.Trim('"')).Distinct();
    }
}
