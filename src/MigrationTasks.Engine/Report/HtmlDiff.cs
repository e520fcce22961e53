using MigrationTasks.Engine.Model;

namespace MigrationTasks.Engine.Report;

/// <summary>One file's diff, with the rule and the reason under the lines that each edit changes.</summary>
internal sealed class HtmlDiff(FileChange file, HtmlFilters filters)
{
    private readonly List<Hunk> hunks = [.. SourceDiff.Of(file).Hunks()];

    public Html Render(string path, bool unfolded)
    {
        var marks = filters.Marks(file.Projects, file.Edits.Select(edit => edit.RuleId));
        var notes = file.Edits.ToLookup(HunkIndexOf);
        return $"""
            <details class="file" {marks}{(unfolded ? " open" : "")}>
            {Heading(path)}
            {hunks.Select((hunk, index) => Render(hunk, [.. notes[index]]))}</details>

            """;
    }

    private Html Heading(string path)
    {
        var newMark = file.Before is null ? Html.Of($"<span>new</span>") : null;
        var rules = Wording.ByRule(file.Edits).Select(RuleTag);
        var lines = hunks.SelectMany(hunk => hunk.Lines).ToList();
        var added = lines.Count(line => line.IsAdded);
        var removed = lines.Count(line => line.IsRemoved);
        return $"""
            <summary><span class="path">{path}</span>{newMark}<span class="rules">{rules}</span>
            <span class="plus">+{added}</span><span class="minus">−{removed}</span></summary>
            """;
    }

    private static Html RuleTag(IGrouping<string, EditNote> rule) =>
        Html.Tag(rule.Count() > 1 ? $"{rule.Key} × {rule.Count()}" : rule.Key);

    private int HunkIndexOf(EditNote edit) => Math.Max(hunks.FindLastIndex(hunk => hunk.OldSkipped < edit.Line), 0);

    private Html Render(Hunk hunk, List<EditNote> notes)
    {
        var runs = Runs(hunk).ToList();
        var changes = ChangedRuns(hunk, runs).ToList();
        var notesByRun = notes.ToLookup(note => changes.MinBy(change => change.DistanceTo(note.Line)).Index);
        var rows = runs.SelectMany((run, index) => Rows(run).Concat(Reasons(notesByRun[index])));
        return $"""<div class="hunk" {filters.Marks(notes.Select(note => note.RuleId))}>{rows}</div>""";
    }

    /// <summary>The hunk's lines, cut wherever unchanged and changed ones meet.</summary>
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

    private static IEnumerable<ChangedRun> ChangedRuns(Hunk hunk, List<List<DiffLine>> runs)
    {
        var nextOldLine = hunk.OldSkipped + 1;
        for (var index = 0; index < runs.Count; index++)
        {
            var oldLines = runs[index].Count(line => !line.IsAdded);
            if (IsChanged(runs[index][0]))
            {
                yield return new ChangedRun(index, FirstLine: nextOldLine, LastLine: nextOldLine + oldLines - 1);
            }

            nextOldLine += oldLines;
        }
    }

    private static IEnumerable<Html> Rows(List<DiffLine> run) => run.Zip(WordDiff.Mark(run), Row);

    private static Html Row(DiffLine line, Html code)
    {
        var style = line switch
        {
            { IsAdded: true } => "line added",
            { IsRemoved: true } => "line removed",
            _ => "line",
        };
        return $"""
            <div class="{style}"><i>{line.OldNumber}</i><i>{line.NewNumber}</i><code>{code}</code></div>

            """;
    }

    private static IEnumerable<Html> Reasons(IEnumerable<EditNote> notes) =>
        notes.DistinctBy(note => (note.RuleId, note.Reason)).Select(Reason);

    private static Html Reason(EditNote note) =>
        $"""<p class="reason">{Html.Tag(note.RuleId)} {Html.WithCode(note.Reason)}</p>""";

    /// <summary>
    /// The old lines that a run replaces. An insertion has none, so it counts as standing between its neighbours.
    /// </summary>
    private readonly record struct ChangedRun(int Index, int FirstLine, int LastLine)
    {
        public int DistanceTo(int line) => Math.Max(FirstLine - line, line - LastLine);
    }
}
