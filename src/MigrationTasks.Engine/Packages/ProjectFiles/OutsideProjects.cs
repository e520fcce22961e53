using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Files;
using MigrationTasks.Engine.Processes;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Packages.ProjectFiles;

/// <summary>
/// The repository's projects that the migration does not take in, but that may share build files with those it does.
/// </summary>
internal sealed class OutsideProjects(SolutionDescription solution, Evaluator evaluator)
{
    private static readonly string[] ImplicitImports =
        ["Directory.Build.props", "Directory.Build.targets", "Directory.Packages.props"];

    private readonly Lazy<string[]> paths = new(() => FindPaths(solution));

    public IEnumerable<string> Paths => paths.Value;

    /// <summary>Errs towards too many, as evaluating all projects of a large repository takes minutes.</summary>
    public IEnumerable<BuildFile> FilesThatMayImport(BuildFile shared) =>
        ProjectFile.Is(shared.Path) ? [] : Paths.SelectMany(LikelyFiles).Distinct();

    /// <summary>
    /// The projects that import a file and take one of these packages, by reference or through a transitive pin.
    /// </summary>
    public IEnumerable<string> Taking(BuildFile shared, IEnumerable<string> ids)
    {
        if (ProjectFile.Is(shared.Path))
        {
            return [];
        }

        return from path in Paths
               where LikelyFiles(path).Append(shared).Any(file => References(file, ids)) || WasRestoredWith(path, ids)
               let project = TryEvaluate(path)
               where project is not null && project.Files.Any(file => file.Path == shared.Path)
               where Takes(project, ids)
               select path;
    }

    /// <summary>
    /// Every version that a project's files give those of these packages that it takes, in each of its frameworks.
    /// </summary>
    public IEnumerable<string> Versions(string path, IEnumerable<string> ids) =>
        from project in EvaluateEachFramework(path)
        from id in ids
        where Takes(project, [id])
        from declaration in project.DeclarationsOf(id)
        where !declaration.IsCentral || !Overrides(project, id)
        select $"{id} {declaration.Range}";

    public static bool IsRestored(string project) => File.Exists(AssetsFile(project));

    public static bool WasRestoredWith(string project, IEnumerable<string> ids)
    {
        if (!IsRestored(project))
        {
            return false;
        }

        var text = File.ReadAllText(AssetsFile(project));
        return ids.Any(id => text.Contains($"\"{id}/", StringComparison.OrdinalIgnoreCase));
    }

    public IEnumerable<string> UnrestoredBelow(BuildFile shared) =>
        Paths.Where(path => !IsRestored(path) && PhysicalPath.IsInside(path, Path.GetDirectoryName(shared.Path)!));

    public IEnumerable<Evaluation> EvaluateEachFramework(string path)
    {
        if (TryEvaluate(path) is not { } outer)
        {
            return [];
        }

        var frameworks = MSBuildText.SplitList(outer.Property("TargetFrameworks"));
        if (frameworks.Length == 0)
        {
            return [outer];
        }

        return frameworks.Select(framework => TryEvaluate(path, framework)).OfType<Evaluation>();
    }

    /// <summary>Null for a project that is broken already.</summary>
    public Evaluation? TryEvaluate(string path, string? framework = null)
    {
        try
        {
            return evaluator.Evaluate(path, framework);
        }
        catch (MigrationException)
        {
            return null;
        }
    }

    private static string[] FindPaths(SolutionDescription solution) => Repository.Projects(solution.RootDirectory)
        .Except(solution.Projects.Select(project => project.Path), PhysicalPath.Comparer)
        .Order(StringComparer.Ordinal)
        .ToArray();

    private static bool Takes(Evaluation project, IEnumerable<string> ids) =>
        project.PinsTransitively || project.Files.Any(file => References(file, ids));

    private static bool Overrides(Evaluation project, string id) =>
        project.Item("PackageReference", id)?.GetMetadataValue("VersionOverride") is { Length: > 0 };

    private static bool References(BuildFile file, IEnumerable<string> ids) =>
        file.Items("PackageReference", "GlobalPackageReference")
            .SelectMany(item => item.Entries("Include"))
            .Any(id => ids.Contains(id, PackageIds.Comparer));

    private static string AssetsFile(string project) =>
        Path.Combine(Path.GetDirectoryName(project)!, "obj", "project.assets.json");

    /// <summary>The project file, and the files above it that MSBuild may import by their names.</summary>
    private IEnumerable<BuildFile> LikelyFiles(string project) => Repository.Ancestors(Path.GetDirectoryName(project)!)
        .SelectMany(folder => ImplicitImports, Path.Combine)
        .Prepend(project)
        .Select(evaluator.Files.Read)
        .OfType<BuildFile>();
}
