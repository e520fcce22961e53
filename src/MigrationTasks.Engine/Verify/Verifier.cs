using Microsoft.CodeAnalysis;
using MigrationTasks.Engine.Bind;
using MigrationTasks.Engine.Rewrite;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Editing;

namespace MigrationTasks.Engine.Verify;

/// <param name="Draft">The source with the edits that stand.</param>
/// <param name="TakenBack">A finding for each that does not.</param>
/// <param name="Errors">The compile errors that remain.</param>
internal sealed record VerifiedDraft(Draft Draft, IReadOnlyList<PlacedFinding> TakenBack, IReadOnlyList<CompileError> Errors);

/// <summary>
/// Compiles the proposal against the new references. A change is taken back if an error goes away without it.
/// </summary>
/// <remarks>
/// Each trial has four steps:
/// <list type="number">
/// <item><see cref="PickSuspects"/> takes, for each error, the likeliest change that was not yet tried for it.</item>
/// <item><see cref="CompileWithout"/> compiles the files concerned without all of those at once.</item>
/// <item><see cref="TakeBackGuilty"/> takes back each suspect whose error went away.</item>
/// <item><see cref="RecompileAndAcquit"/> compiles everything, and restores each suspect whose error is back.</item>
/// </list>
/// </remarks>
internal sealed class Verifier(
    SourceIndex index, Proposal proposal, CompilationSet unedited, CancellationToken cancellation)
{
    /// <summary>Each trial recompiles the files with errors, and tries one more suspect for every error.</summary>
    private const int MostTrials = 12;

    private readonly DraftCompiler compiler = new(index, proposal.Projects, unedited, cancellation);

    /// <summary>Each change that is taken back, with the error that it is blamed for.</summary>
    private readonly Dictionary<Change, CompileError> takenBack = [];
    private readonly HashSet<(Change Change, ErrorKey Error)> tried = [];

    /// <summary>The changes that are not taken back.</summary>
    private IEnumerable<Change> Standing => proposal.Changes.Except(takenBack.Keys);

    public VerifiedDraft Verify()
    {
        var current = CompileStanding();
        for (var trial = 0; trial < MostTrials; trial++)
        {
            var suspects = PickSuspects(current);
            if (suspects.Count == 0)
            {
                break;
            }

            var errorsWithout = CompileWithout(suspects);
            if (TakeBackGuilty(suspects, current.Errors, errorsWithout))
            {
                current = RecompileAndAcquit();
            }
        }

        return new(WithoutUnneededUsings(current), LeftToAPerson(current.Draft), current.Errors);
    }

    /// <summary>
    /// One suspect at a time in a statement, or another's absence could be what ends the error. Authors need no such
    /// care.
    /// </summary>
    private static bool Interfere(Suspect one, Suspect other) =>
        one.Change != other.Change && one.Statement == other.Statement && !(one.IsAuthor && other.IsAuthor);

    /// <param name="suspect">One whose error went away without it.</param>
    /// <param name="returned">The errors that show only without the suspects.</param>
    private static bool IsGuilty(Suspect suspect, List<CompileError> returned)
    {
        // A change that mends one error may uncover another. That is no fault of its own, unless its own text is wrong.
        var mendsAnError = returned.Exists(suspect.StatementHas);
        var wroteWrongText = suspect.IsAuthor && !suspect.Change.IsConfirmed;
        return !mendsAnError || wroteWrongText;
    }

    private static PlacedFinding DidNotCompile(Change change, CompileError error) => PlacedFinding.InsteadOf(
        change, SourceCodes.TakenBack, $"Make that change by hand: the automatic one did not compile ({error.Text}).");

    private static PlacedFinding Overlapped(Change change) =>
        PlacedFinding.InsteadOf(change, SourceCodes.Overlap, "Make that change by hand: it overlaps another.");

    private CompiledDraft CompileStanding() => compiler.Compile(new(index, Standing, proposal.VanishedUsings));

    private List<Suspect> PickSuspects(CompiledDraft current)
    {
        var ranking = new Suspects(current.Draft, unedited);
        var picked = new List<Suspect>();
        foreach (var error in current.Errors)
        {
            var next = ranking.Of(error).FirstOrDefault(suspect => !tried.Contains((suspect.Change, error.Key)));
            if (next is null || picked.Exists(other => Interfere(other, next)))
            {
                continue;
            }

            tried.Add((next.Change, error.Key));
            picked.Add(next);
        }

        return picked;
    }

    /// <summary>Gives the errors of the files that have a suspect's edits or its error.</summary>
    private IReadOnlyList<CompileError> CompileWithout(List<Suspect> suspects)
    {
        var paths = suspects.SelectMany(suspect => suspect.Change.Paths.Append(suspect.Error.Path)).ToHashSet();
        var others = Standing.Except(suspects.Select(suspect => suspect.Change));
        return compiler.ErrorsIn(new(index, others, proposal.VanishedUsings), paths);
    }

    /// <returns>Whether any change was taken back.</returns>
    private bool TakeBackGuilty(
        List<Suspect> suspects, IReadOnlyList<CompileError> errorsWith, IReadOnlyList<CompileError> errorsWithout)
    {
        var remaining = errorsWithout.Select(error => error.Key).ToHashSet();
        var returned = errorsWithout.ExceptBy(errorsWith.Select(error => error.Key), error => error.Key).ToList();
        var countBefore = takenBack.Count;
        foreach (var suspect in suspects)
        {
            if (!remaining.Contains(suspect.Error.Key) && IsGuilty(suspect, returned))
            {
                takenBack.TryAdd(suspect.Change, suspect.Error);
            }
        }

        return takenBack.Count > countBefore;
    }

    private CompiledDraft RecompileAndAcquit()
    {
        var compiled = CompileStanding();
        while (Acquit(compiled.Errors))
        {
            compiled = CompileStanding();
        }

        return compiled;
    }

    /// <summary>
    /// An error that outlives its suspect went away in the trial only because another suspect was missing too. One
    /// call restores at most one change for each error.
    /// </summary>
    /// <returns>Whether any change was restored.</returns>
    private bool Acquit(IReadOnlyList<CompileError> errors)
    {
        var innocent = takenBack.IntersectBy(errors.Select(error => error.Key), blamed => blamed.Value.Key).ToList();
        foreach (var (change, _) in innocent)
        {
            takenBack.Remove(change);
        }

        return innocent.Count > 0;
    }

    private Draft WithoutUnneededUsings(CompiledDraft compiled) => compiled.UnneededUsings.Count == 0
        ? compiled.Draft
        : new(index, Standing, proposal.VanishedUsings.Concat(compiled.UnneededUsings));

    private List<PlacedFinding> LeftToAPerson(Draft draft)
    {
        // What the prepare stage cannot do is simply left to the migration.
        if (index.Projects.Any(project => project.IsPreparing))
        {
            return [];
        }

        var failed = takenBack.Select(blamed => DidNotCompile(blamed.Key, blamed.Value));
        return [.. failed, .. draft.Overlapping.Select(Overlapped)];
    }
}
