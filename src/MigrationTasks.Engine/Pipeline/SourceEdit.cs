using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using MigrationTasks.Engine.Model;
using MigrationTasks.Engine.Rewrite;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Engine.Pipeline;

/// <summary>All that changes in one C# file, with the reason for each part.</summary>
internal sealed record SourceEdit(string Path, IReadOnlyList<TextChange> Changes, IReadOnlyList<EditNote> Notes)
{
    private const string UsingsRule = "usings";
    private const string TodoRule = "todo";

    /// <param name="old">The file as it is.</param>
    /// <param name="draft">The verified source.</param>
    /// <param name="made">The draft's edits in this file.</param>
    /// <param name="findings">Those that get a TODO comment here.</param>
    public static SourceEdit Of(
        SyntaxTree old, Draft draft, IEnumerable<AuthoredEdit> made, IEnumerable<PlacedFinding> findings)
    {
        var text = draft.TextOf(old.FilePath);
        var root = draft.Parse(old.FilePath, text.Text);
        var todos = findings.Select(placed => new Todo(text.ToNew(placed.Position), placed.Finding));
        var comments = TodoComments.For(root.SyntaxTree, todos);
        List<EditNote> notes =
        [
            .. made.DistinctBy(edit => edit.Change).Select(edit => ChangeNote(edit, old)),
            .. UsingNotes(old, root, text),
            .. comments.Select(comment => TodoNote(comment, old, text)),
        ];
        var commented = text.With(comments.Select(comment => comment.Insertion));
        return new(old.FilePath, commented.Changes(), [.. notes.OrderBy(note => note.Line)]);
    }

    /// <summary>It stands at the change's site or, if that is in another file, at its edit here.</summary>
    private static EditNote ChangeNote(AuthoredEdit made, SyntaxTree old)
    {
        var site = made.Change.Site;
        var position = site.SyntaxTree.FilePath == old.FilePath ? site.SpanStart : made.Edit.Span.Start;
        return new(made.Change.Rule.Id, made.Change.Reason, LineOf(position, old));
    }

    private static IEnumerable<EditNote> UsingNotes(SyntaxTree old, SyntaxNode newRoot, EditedText text)
    {
        var before = old.Usings().ToList();
        var after = newRoot.AllUsings().ToList();
        foreach (var gone in before.ExceptBy(after.Select(UsingDirectives.Key), UsingDirectives.Key))
        {
            yield return new(UsingsRule, $"{gone.Key()} is no longer used.", LineOf(gone.SpanStart, old));
        }

        foreach (var added in after.ExceptBy(before.Select(UsingDirectives.Key), UsingDirectives.Key))
        {
            var line = LineOf(text.ToOld(added.SpanStart).Position, old);
            yield return new(UsingsRule, $"The new code needs {added.Key()}.", line);
        }
    }

    private static EditNote TodoNote(TodoComment comment, SyntaxTree old, EditedText text)
    {
        var line = LineOf(text.ToOld(comment.Insertion.Span.Start).Position, old);
        return new(comment.Finding.RuleId ?? TodoRule, $"Left to a person: {comment.Finding.Message}", line);
    }

    private static int LineOf(int position, SyntaxTree old) => old.GetText().Lines.IndexOf(position) + 1;
}
