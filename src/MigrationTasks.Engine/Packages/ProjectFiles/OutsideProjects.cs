using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Files;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Packages.ProjectFiles;

/// <summary>The repository's projects that the migration does not take in, but that may share build files with those it does.</summary>
internal sealed class OutsideProjects(SolutionDescription solution, Evaluator evaluator)
{
    private static readonly string[] ImplicitImports = ["Directory.Build.props", "Directory.Build.targets", "Directory.Packages.props"];

    private readonly Lazy<string[]> paths = new(() =>
        [.. Repository.Projects(solution.RootDirectory).Except(solution.Projects.Select(project => project.Path), PhysicalPath.Comparer).Order(StringComparer.Ordinal)]);

    public IEnumerable<string> Paths => paths.Value;

    /// <summary>Errs towards too many, as evaluating all projects of a large repository takes minutes.</summary>
    public IEnumerable<BuildFile> FilesThatMayImport(BuildFile shared) => ProjectFile.Is(shared.Path) ? [] : Paths.SelectMany(LikelyFiles).Distinct();

    /// <summary>The projects that import a file and take one of these packages, by reference or through a transitive pin.</summary>
    public IEnumerable<string> Taking(BuildFile shared, IEnumerable<string> ids) => ProjectFile.Is(shared.Path) ? [] :
        from path in Paths
        where LikelyFiles(path).Append(shared).Any(file => References(file, ids)) || Restored(path, ids)
        let evaluation = TryEvaluate(path)
        where evaluation is not null && evaluation.Files.Any(file => file.Path == shared.Path)
        where evaluation.Files.Any(file => References(file, ids)) || evaluation.PinsTransitively
        select path;

    /// <summary>Every version that a project's files give those of these packages that it takes, in each of its frameworks.</summary>
    public IEnumerable<string> Versions(string path, IEnumerable<string> ids) =>
        from framework in BuildXml.SplitList(TryEvaluate(path)?.Property("TargetFrameworks") ?? "").DefaultIfEmpty()
        let project = TryEvaluate(path, framework)
        where project is not null
        from id in ids
        where project.PinsTransitively || project.Files.Any(file => References(file, [id]))
        from declaration in project.DeclarationsOf(id)
        select $"{id} {declaration.Range}";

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

    private static bool References(BuildFile file, IEnumerable<string> ids) => file.Items("PackageReference", "GlobalPackageReference")
        .Any(item => BuildXml.SplitList(item.Attribute("Include")?.Value ?? "").Intersect(ids, StringComparer.OrdinalIgnoreCase).Any());

    private static bool Restored(string project, IEnumerable<string> ids) =>
        Path.Combine(Path.GetDirectoryName(project)!, "obj", "project.assets.json") is var assets && File.Exists(assets)
        && File.ReadAllText(assets) is var text && ids.Any(id => text.Contains($"\"{id}/", StringComparison.OrdinalIgnoreCase));

    private IEnumerable<BuildFile> LikelyFiles(string project) => Repository.Ancestors(Path.GetDirectoryName(project)!)
        .SelectMany(folder => ImplicitImports, Path.Combine).Prepend(project).Select(evaluator.Files.Read).OfType<BuildFile>();
}
