using MigrationTasks.Engine.Bind;
using MigrationTasks.Engine.Rewrite;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Editing;

namespace MigrationTasks.Engine.Verify;

/// <param name="Draft">The source with the edits that stand.</param>
/// <param name="TakenBack">A finding for each that does not.</param>
/// <param name="Errors">The compile errors that remain.</param>
internal sealed record Verdict(Draft Draft, IReadOnlyList<PlacedFinding> TakenBack, IReadOnlyList<CompileError> Errors);

/// <summary>Compiles the proposal against the new references. A change is taken back if an error goes away without it.</summary>
internal sealed class Verifier(SourceIndex index, Proposal proposal, CompilationSet unedited, CancellationToken cancellation)
{
    /// <summary>Each trial recompiles the files with errors, and tries one more suspect for every error.</summary>
    private const int MostTrials = 12;

    private readonly DraftCompiler compiler = new(index, proposal.Projects, unedited, cancellation);
    private readonly Dictionary<Change, CompileError> takenBack = [];
    private readonly HashSet<(Change, (string, string, int))> tried = [];

    public Verdict Verify()
    {
        var draft = DraftWithout([]);
        var result = compiler.Compile(draft);
        for (var trial = 0; trial < MostTrials && NextSuspects(draft, result.Errors) is { Count: > 0 } suspects; trial++)
        {
            for (var changed = TakeBackGuilty(suspects, result.Errors); changed; changed = Acquit(result.Errors))
            {
                draft = DraftWithout([]);
                result = compiler.Compile(draft);
            }
        }

        // What the prepare stage cannot do is simply left to the migration.
        var reports = !index.Projects.Any(project => project.IsPreparing);
        return new(
            result.UnneededUsings.Count == 0 ? draft : DraftWithout([], result.UnneededUsings),
            [
                .. takenBack.Where(_ => reports).Select(entry => PlacedFinding.At(entry.Key, SourceCodes.TakenBack, $"{entry.Key.Reason} Make that change by hand: the automatic one did not compile ({entry.Value.Text}).")),
                .. draft.Overlapping.Where(_ => reports).Select(change => PlacedFinding.At(change, SourceCodes.Overlap, $"{change.Reason} Make that change by hand: it overlaps another.")),
            ],
            result.Errors);
    }

    private Draft DraftWithout(IEnumerable<Change> suspects, IEnumerable<(string Path, string Key)>? unneededUsings = null) => new(
        index,
        [.. proposal.Changes.Except(takenBack.Keys).Except(suspects)],
        proposal.VanishedUsings.SelectMany(file => file.Select(key => (Path: file.Key, Key: key))).Concat(unneededUsings ?? []).ToLookup(entry => entry.Path, entry => entry.Key));

    private List<(Change Change, CompileError Error)> NextSuspects(Draft draft, IReadOnlyList<CompileError> errors)
    {
        var suspects = new Suspects(draft, unedited);
        var next = new List<(Change Change, CompileError Error)>();
        foreach (var error in errors)
        {
            // One suspect at a time in a statement, or another's absence could be what ends the error. Authors need no such care.
            if (suspects.Of(error).FirstOrDefault(change => !tried.Contains((change, error.Key))) is { } suspect
                && !next.Exists(other => other.Change != suspect && Suspects.Statement(other.Change.Site) == Suspects.Statement(suspect.Site)
                    && !(error.Author == suspect && other.Error.Author == other.Change)))
            {
                tried.Add((suspect, error.Key));
                next.Add((suspect, error));
            }
        }

        return next;
    }

    private bool TakeBackGuilty(List<(Change Change, CompileError Error)> suspects, IReadOnlyList<CompileError> errors)
    {
        var paths = suspects.SelectMany(suspect => suspect.Change.Paths.Append(suspect.Error.Path)).ToHashSet();
        var without = compiler.Compile(DraftWithout(suspects.Select(suspect => suspect.Change)), paths).Errors;
        var remaining = without.Select(error => error.Key).ToHashSet();
        var returned = without.ExceptBy(errors.Select(error => error.Key), error => error.Key).ToList();
        var count = takenBack.Count;
        foreach (var (change, error) in suspects.Where(suspect => !remaining.Contains(suspect.Error.Key)))
        {
            // A change that mends one error may uncover another. That is no fault of its own, unless its own text is wrong.
            var mends = returned.Exists(other => other.Path == change.Site.SyntaxTree.FilePath && Suspects.Statement(change.Site).Span.IntersectsWith(other.Span));
            if (!mends || (error.Author == change && !change.IsConfirmed))
            {
                takenBack.TryAdd(change, error);
            }
        }

        return takenBack.Count > count;
    }

    /// <summary>An error that outlives its suspect went away in the trial only because another suspect was missing too.</summary>
    private bool Acquit(IReadOnlyList<CompileError> errors)
    {
        var innocent = takenBack.IntersectBy(errors.Select(error => error.Key), entry => entry.Value.Key).ToList();
        innocent.ForEach(entry => takenBack.Remove(entry.Key));
        return innocent.Count > 0;
    }
}
