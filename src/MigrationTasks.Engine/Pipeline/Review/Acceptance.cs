using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Files;
using MigrationTasks.Engine.Model;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Pipeline.Review;

/// <summary>Which warnings the user has accepted, with <c>NoWarn</c> or <c>// migration-ignore</c>.</summary>
/// <param name="solution">The projects.</param>
/// <param name="noWarnOfLeftOut">The <c>NoWarn</c> of a project that is not described.</param>
internal sealed class Acceptance(SolutionDescription solution, Func<string, string> noWarnOfLeftOut)
{
    private const string NoWarnArgument = "/nowarn:";

    private static readonly char[] Separators = [',', ';', ' ', '\t', '\r', '\n'];

    private readonly Dictionary<string, FileComments> comments = new(PhysicalPath.Comparer);
    private readonly Dictionary<string, HashSet<string>> noWarn = new(PhysicalPath.Comparer);

    public static Acceptance Of(MigrationRequest request, SolutionDescription solution) =>
        new(solution, project => EvaluateNoWarn(request, project));

    public FileComments CommentsOf(string path) => comments.GetOrAdd(path, FileComments.Read);

    /// <summary>What fails a build cannot be accepted: it would fail it all the same.</summary>
    public bool Covers(Finding finding)
    {
        if (finding.Severity != Severity.Warning || finding.BreaksBuild || finding.Code == SourceCodes.RemainingError)
        {
            return false;
        }

        var isIgnored = finding.Location is { Line: > 0 } place && CommentsOf(place.Path).Ignores(place.Line);
        return isIgnored || AllSuppress(OwnersOf(finding), finding.Code.Id) || AllSuppress(Described, finding.Code.Id);
    }

    /// <summary>It goes with the finding that it stands for, and has a code of its own too.</summary>
    public bool Covers(OpenTodo todo, IReadOnlyList<string> projects)
    {
        var file = CommentsOf(todo.Place.Path);
        return file.Ignores(todo.Place.Line)
            || file.Ignores(todo.CodeLine)
            || AllSuppress(projects, todo.Code, SourceCodes.OpenTodo.Id);
    }

    private List<string> Described => [.. solution.Projects.Select(project => project.Path).Distinct()];

    private static string EvaluateNoWarn(MigrationRequest request, string project)
    {
        using var loader = new ProjectLoader(request);
        return loader.Load(project).FirstOrDefault()?.GetPropertyValue("NoWarn") ?? "";
    }

    private static HashSet<string> Codes(IEnumerable<string> lists) =>
        lists.SelectMany(list => list.Split(Separators)).ToHashSet(StringComparer.OrdinalIgnoreCase);

    /// <summary>The projects that compile its place, or that are or import its file.</summary>
    private IReadOnlyList<string> OwnersOf(Finding finding)
    {
        if (finding.Projects.Count > 0 || finding.Location?.Path is not { } path)
        {
            return finding.Projects;
        }

        if (ProjectFile.Is(path))
        {
            return [path];
        }

        var importers = solution.Projects.Where(project => project.BuildFiles.Contains(path, PhysicalPath.Comparer));
        return [.. importers.Select(project => project.Path)];
    }

    private bool AllSuppress(IReadOnlyList<string> projects, params string[] anyOf) =>
        projects.Count > 0 && projects.All(project => noWarn.GetOrAdd(project, ReadNoWarn).Overlaps(anyOf));

    private HashSet<string> ReadNoWarn(string path)
    {
        var frameworks = solution.Projects.Where(project => PhysicalPath.Comparer.Equals(project.Path, path)).ToList();
        if (frameworks.Count == 0)
        {
            return Codes([noWarnOfLeftOut(path)]);
        }

        return Codes(
            from project in frameworks
            from argument in project.CompilerArguments
            where argument.StartsWith(NoWarnArgument, StringComparison.Ordinal)
            select argument[NoWarnArgument.Length..]);
    }
}
