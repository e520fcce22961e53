using System.Text.RegularExpressions;
using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Model;
using MigrationTasks.Engine.Packages.Common;
using MigrationTasks.Engine.Report;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.BuildAndTest;

/// <summary>Puts a failure at its line, and names the edits that are nearest to it.</summary>
/// <param name="plan">The edits.</param>
/// <param name="lines">Their effect on the lines.</param>
/// <param name="isUndone">Whether the files are as before the apply again, so that lines must be given so.</param>
internal sealed class FailureFindings(MigrationPlan plan, LineMap lines, bool isUndone)
{
    private const int MaxEdits = 3;

    /// <summary>What a build for CI puts in place of the repository's root.</summary>
    private const string MappedRoot = "/_/";

    private readonly ReportPaths paths = new(plan.RootDirectory);
    private readonly ReferenceGraph graph = new(plan.RootDirectory);

    public Finding Of(Failure failure)
    {
        var places = failure.Places.Select(OnThisDisk).Where(place => paths.Relative(place.Path) is not null).ToList();
        var location = places is [var top, ..] ? Shown(top) : new FileLocation(failure.Project);
        var message = failure.Code == VerificationCodes.OldFailure
            ? failure.What
            : $"{failure.What.TrimEnd('.')}. {Causes(failure, places)}";
        return failure.Code.At(location, message.TrimEnd()) with { Projects = [failure.Project] };
    }

    private static bool IsSource(FileChange file) => file.Path.EndsWith(".cs", StringComparison.OrdinalIgnoreCase);

    private static bool Mentions(string text, FileChange file) =>
        Regex.IsMatch(text, $@"\b{Regex.Escape(Path.GetFileName(file.Path).Split('.')[0])}\b");

    private FileLocation OnThisDisk(FileLocation place) => place.Path.StartsWith(MappedRoot, StringComparison.Ordinal)
        ? place with { Path = Path.GetFullPath(place.Path[MappedRoot.Length..], plan.RootDirectory) }
        : place;

    private FileLocation Shown(FileLocation place) => isUndone ? lines.ToOld(place) : place;

    private string Causes(Failure failure, List<FileLocation> places)
    {
        var near = places.SelectMany(EditsAround).Distinct().ToList();
        if (near.Count > 0)
        {
            return $"Nearest edits: {Name(near)}.";
        }

        var projects = graph.Closure(failure.Project);
        var used = EditsInCodeUsedBy(failure, places, projects);
        var packages = plan.Packages.Where(package => package.Projects.Any(projects.Contains)).ToList();
        var edits = used.Count > 0 ? $"Edits in the code that it uses: {Name(used)}. " : "No edit is near it. ";
        var moved = Sentences.List(packages.Select(Wording.Of), MaxEdits);
        return packages.Count > 0 ? $"{edits}Packages: {moved}." : edits;
    }

    /// <summary>Those of the same file, the nearest first.</summary>
    private IEnumerable<PlacedEdit> EditsAround(FileLocation place) => lines.ChangeOf(place.Path) is { } file
        ? EditsOf(file).OrderBy(edit => Math.Abs(edit.New.Line - place.Line)).Take(MaxEdits)
        : [];

    /// <summary>An assertion fails in the test, away from the edit. The files that the test names come first.</summary>
    private List<PlacedEdit> EditsInCodeUsedBy(Failure failure, List<FileLocation> places, HashSet<string> projects)
    {
        var failingFiles = places.Select(place => place.Path).Distinct().Where(File.Exists);
        var text = string.Concat(failingFiles.Select(File.ReadAllText));
        var candidates = plan.Files.Where(file => IsSource(file) && file.Projects.Any(projects.Contains)).ToList();
        var named = candidates.FindAll(file => Mentions(text, file));

        // A test can reach any code at run time, whereas the compiler sees only what a file names.
        var suspects = named.Count > 0 || failure.Code == VerificationCodes.NewError ? named : candidates;
        return [.. suspects.Take(MaxEdits).SelectMany(EditsOf)];
    }

    private IEnumerable<PlacedEdit> EditsOf(FileChange file) =>
        from edit in file.Edits
        let old = new FileLocation(file.Path, edit.Line)
        select new PlacedEdit(edit.RuleId, old, lines.ToNew(old));

    private string Name(IEnumerable<PlacedEdit> edits) =>
        string.Join(", ", edits.Select(Name).Distinct().Take(MaxEdits));

    private string Name(PlacedEdit edit)
    {
        var place = isUndone ? edit.Old : edit.New;
        return $"{paths.Of(place.Path)}:{place.Line} ({edit.RuleId})";
    }

    private sealed record PlacedEdit(string RuleId, FileLocation Old, FileLocation New);
}
