using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Model;
using MigrationTasks.Engine.Rewrite;
using MigrationTasks.Engine.Verify;
using MigrationTasks.Engine.Verify.Uses;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Pipeline;

/// <summary>The source half of a migration: the verified edits with their TODO comments, and the findings.</summary>
internal sealed record SourcePlan(
    IReadOnlyList<SourceEdit> Files, IReadOnlyList<Finding> Findings, int RemainingErrors, UseCount Uses)
{
    /// <summary>A finding that the user has accepted gets no TODO comment.</summary>
    public static SourcePlan From(
        SourceIndex index,
        Proposal proposal,
        VerifiedDraft verified,
        AuditResult audit,
        Func<Finding, bool>? isAccepted = null)
    {
        List<PlacedFinding> advice = [.. proposal.Findings, .. verified.TakenBack, .. audit.Unexplained];
        var findings = MergeEqual(advice.Concat(FindingsFor(verified.Errors, advice, index)), index);
        var todos = findings.Where(placed => GetsTodo(placed, index) && isAccepted?.Invoke(placed.Finding) != true)
            .ToLookup(placed => placed.Path!);

        var draft = verified.Draft;
        var made = draft.Made.ToLookup(made => made.Edit.Path);
        var files = draft.Files.Keys.Union(todos.Select(file => file.Key))
            .Select(path => SourceEdit.Of(index.Tree(path), draft, made[path], todos[path]))
            .Where(file => file.Changes.Count > 0);
        return new([.. files], [.. findings.Select(placed => placed.Finding)], verified.Errors.Count, audit.Count);
    }

    private static bool GetsTodo(PlacedFinding placed, SourceIndex index) =>
        placed is { Path: { } path, Finding.Severity: Severity.Warning } && index.Role(path) == FileRole.Editable;

    /// <summary>What several projects or frameworks found is given once, for all of them.</summary>
    private static List<PlacedFinding> MergeEqual(IEnumerable<PlacedFinding> findings, SourceIndex index)
    {
        IEnumerable<string> ProjectsOf(PlacedFinding placed) =>
            placed.Finding.Projects.Concat(index.ProjectsOf(placed.Path ?? ""));

        var merged = new List<PlacedFinding>();
        var groups = findings.GroupBy(placed => (placed.Finding.Code, placed.Finding.Location, placed.Finding.Message));
        foreach (var same in groups)
        {
            var first = same.First();
            var finding = first.Finding with { Projects = [.. same.SelectMany(ProjectsOf).Distinct()] };
            merged.Add(first with { Finding = finding });
        }

        return merged;
    }

    private static IEnumerable<PlacedFinding> FindingsFor(
        IEnumerable<CompileError> errors, IEnumerable<PlacedFinding> advice, SourceIndex index)
    {
        var adviceByFile = advice.Where(placed => placed.Finding.Severity != Severity.Note)
            .ToLookup(placed => placed.Finding.Location?.Path);
        return errors.Select(error => FindingFor(error, error.Location(index), adviceByFile));
    }

    private static PlacedFinding FindingFor(
        CompileError error, FileLocation place, ILookup<string?, PlacedFinding> adviceByFile)
    {
        bool Covers(PlacedFinding advice) =>
            advice.Finding.Location?.Line == place.Line || advice.Expression?.Contains(error.Span.Start) == true;

        var message = $"This does not compile with the new packages ({error.Text}). Change it by hand.";
        var finding = SourceCodes.RemainingError.At(place, message) with { Projects = [error.Project.Path] };

        // On a line or in an expression that has better advice, it is only a note.
        if (adviceByFile[place.Path].Any(Covers))
        {
            return new(finding with { Severity = Severity.Note });
        }

        // It gets no comment in a project that was migrated before.
        return error.Project.IsMigrated ? new(finding) : new(finding, error.Path, error.Span.Start);
    }
}
