using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Model;
using MigrationTasks.Engine.Rewrite;
using MigrationTasks.Engine.Verify;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Editing;

namespace MigrationTasks.Engine.Pipeline;

internal sealed record SourceEdit(string Path, IReadOnlyList<TextChange> Changes, IReadOnlyList<EditNote> Notes);

/// <summary>The source half of a migration: the verified edits with their TODO comments, and the findings.</summary>
internal sealed record SourcePlan(IReadOnlyList<SourceEdit> Files, IReadOnlyList<Finding> Findings, int RemainingErrors)
{
    private const string UsingsRule = "usings";
    private const string TodoRule = "todo";

    public static SourcePlan From(SourceIndex index, Proposal proposal, Verdict verdict)
    {
        var advice = proposal.Findings.Concat(verdict.TakenBack).ToList();
        var advised = advice.Where(placed => placed.Finding.Severity != Severity.Note).ToLookup(placed => placed.Finding.Location?.Path);
        var errors = verdict.Errors.Select(error => Remaining(error, index, advised));
        var findings = advice.Concat(errors).GroupBy(placed => (placed.Finding.Code, placed.Finding.Location, placed.Finding.Message))
            .Select(same => same.First() with { Finding = same.First().Finding with { Projects = ProjectsOf(same, index) } }).ToList();
        var todos = findings.Where(placed => placed is { Path: not null, Finding.Severity: Severity.Warning } && index.Role(placed.Path) == FileRole.Editable)
            .ToLookup(placed => placed.Path!);
        var made = verdict.Draft.Made.ToLookup(entry => entry.Edit.Path, entry => (entry.Edit.Span.Start, entry.Change));
        var files = verdict.Draft.Files.Keys.Union(todos.Select(file => file.Key)).Select(path => Edit(path, index, verdict.Draft, made[path], todos[path]));
        return new([.. files.Where(file => file.Changes.Count > 0)], [.. findings.Select(placed => placed.Finding)], verdict.Errors.Count);
    }

    private static List<string> ProjectsOf(IEnumerable<PlacedFinding> same, SourceIndex index) =>
        [.. same.SelectMany(placed => placed.Finding.Projects.Concat(index.ProjectsOf(placed.Path ?? ""))).Distinct()];

    /// <summary>On a line or in an expression that has better advice it is only a note. It gets no comment in a project that was migrated before.</summary>
    private static PlacedFinding Remaining(CompileError error, SourceIndex index, ILookup<string?, PlacedFinding> advised)
    {
        var message = $"This does not compile with the new packages ({error.Text}). Change it by hand.";
        var finding = SourceCodes.RemainingError.At(error.Location(index), message) with { Projects = [error.Project.Path] };
        var isAdvised = advised[finding.Location?.Path].Any(advice => advice.Finding.Location?.Line == finding.Location?.Line || advice.Expression?.Contains(error.Span.Start) == true);
        return isAdvised ? new(finding with { Severity = Severity.Note })
            : error.Project.IsMigrated ? new(finding)
            : new(finding, error.Path, error.Span.Start);
    }

    private static SourceEdit Edit(string path, SourceIndex index, Draft draft, IEnumerable<(int Position, Change Change)> made, IEnumerable<PlacedFinding> todos)
    {
        var old = index.Tree(path).GetText();
        int LineOf(int position) => old.Lines.IndexOf(position) + 1;

        var text = draft.Files.GetValueOrDefault(path) ?? new(old);
        var root = draft.Parse(path, text.Text);
        var comments = TodoComments.For(root.SyntaxTree, todos.Select(todo => (text.ToNew(todo.Position), todo.Finding))).ToList();
        var (oldUsings, newUsings) = (UsingDirectives.In(index.Tree(path).GetRoot()).ToList(), UsingDirectives.In(root).ToList());
        IEnumerable<EditNote> notes =
        [
            .. made.DistinctBy(edit => edit.Change).Select(edit => new EditNote(
                edit.Change.Rule.Id, edit.Change.Reason, LineOf(edit.Change.Site.SyntaxTree.FilePath == path ? edit.Change.Site.SpanStart : edit.Position))),
            .. oldUsings.ExceptBy(newUsings.Select(UsingDirectives.Key), UsingDirectives.Key)
                .Select(gone => new EditNote(UsingsRule, $"{gone.Key()} is no longer used.", LineOf(gone.SpanStart))),
            .. newUsings.ExceptBy(oldUsings.Select(UsingDirectives.Key), UsingDirectives.Key)
                .Select(added => new EditNote(UsingsRule, $"The new code needs {added.Key()}.", LineOf(text.ToOld(added.SpanStart).Position))),
            .. comments.Select(todo => new EditNote(todo.Finding.RuleId ?? TodoRule, $"Left to a person: {todo.Finding.Message}", LineOf(text.ToOld(todo.Comment.Span.Start).Position))),
        ];
        return new(path, text.With(comments.Select(todo => todo.Comment)).Changes(), [.. notes.OrderBy(note => note.Line)]);
    }
}
