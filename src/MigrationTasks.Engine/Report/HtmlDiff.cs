using MigrationTasks.Engine.Model;

namespace MigrationTasks.Engine.Report;

/// <summary>One file's diff, with the rule and the reason under the lines that each edit changes.</summary>
internal sealed class HtmlDiff(FileChange file, HtmlFilters filters)
{
    private readonly List<Hunk> hunks = [.. SourceDiff.Of(file).Hunks()];

    public Html Render(string path, bool unfolded)
    {
        var lines = hunks.SelectMany(hunk => hunk.Lines).ToList();
        var notes = file.Edits.ToLookup(edit => Math.Max(hunks.FindLastIndex(hunk => hunk.OldSkipped < edit.Line), 0));
        var rules = Wording.ByRule(file.Edits).Select(rule => Html.Of($"""<span class="tag">{rule.Key}{(rule.Count() > 1 ? $" × {rule.Count()}" : "")}</span>"""));
        return $"""
            <details class="file" {filters.Marks(file.Projects, file.Edits.Select(edit => edit.RuleId))}{(unfolded ? " open" : "")}>
            <summary><span class="path">{path}</span>{(file.Before is null ? Html.Of($"<span>new</span>") : null)}<span class="rules">{rules}</span>
            <span class="plus">+{lines.Count(line => line.IsAdded)}</span><span class="minus">−{lines.Count(line => line.IsRemoved)}</span></summary>
            {hunks.Select((hunk, index) => Render(hunk, [.. notes[index]]))}</details>

            """;
    }

    private static IEnumerable<List<DiffLine>> Runs(Hunk hunk)
    {
        var run = new List<DiffLine>();
        foreach (var line in hunk.Lines)
        {
            if (run.Count > 0 && IsChanged(run[0]) != IsChanged(line))
            {
                yield return run;
                run = [];
            }

            run.Add(line);
        }

        yield return run;
    }

    private static bool IsChanged(DiffLine line) => line.IsAdded || line.IsRemoved;

    private static IEnumerable<Html> Rows(List<DiffLine> run)
    {
        var marked = WordDiff.Mark(run);
        return run.Select((line, index) => Html.Of($"""
            <div class="line{(line.IsAdded ? " added" : line.IsRemoved ? " removed" : "")}"><i>{line.OldNumber}</i><i>{line.NewNumber}</i><code>{marked[index]}</code></div>

            """));
    }

    private static IEnumerable<Html> Reasons(IEnumerable<EditNote> notes) => notes.DistinctBy(note => (note.RuleId, note.Reason))
        .Select(note => Html.Of($"""<p class="reason"><span class="tag">{note.RuleId}</span> {Html.WithCode(note.Reason)}</p>"""));

    private Html Render(Hunk hunk, List<EditNote> notes)
    {
        var runs = Runs(hunk).ToList();

        // An insertion has no old line of its own, so it counts as standing between its neighbours.
        var changes = runs.Select((run, index) => (Index: index, First: (index == 0 ? hunk.OldSkipped : runs[index - 1][^1].OldNumber) + 1 ?? 0, Count: run.Count(line => line.IsRemoved)))
            .Where(change => IsChanged(runs[change.Index][0])).ToList();
        var reasons = notes.ToLookup(note => changes.MinBy(change => Math.Max(change.First - note.Line, note.Line - (change.First + change.Count - 1))).Index);
        return $"""<div class="hunk" {filters.Marks(notes.Select(note => note.RuleId))}>{runs.SelectMany((run, index) => Rows(run).Concat(Reasons(reasons[index])))}</div>""";
    }
}
