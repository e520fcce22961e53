using Microsoft.CodeAnalysis;
using MigrationTasks.Engine.Bind;
using MigrationTasks.Engine.Rewrite;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Editing;

namespace MigrationTasks.Engine.Verify;

/// <param name="Draft">The source with the edits that stand.</param>
/// <param name="TakenBack">A finding for each that does not.</param>
/// <param name="Errors">The compile errors that remain.</param>
internal sealed record VerifiedDraft(
    Draft Draft, IReadOnlyList<PlacedFinding> TakenBack, IReadOnlyList<CompileError> Errors);

/// <summary>
/// Compiles the proposal against the new references, and takes back each change that is at fault for an error.
/// </summary>
/// <remarks>
/// An error is a change's fault if it lies in what the change wrote, or follows from it: without the change, that
/// place compiles. It is not if it lies in the user's own text, and without the change is only hidden behind a type
/// that the compiler does not know. Each round takes back at least one change, and the last finds none at fault.
/// </remarks>
internal sealed class Verifier(
    SourceIndex index, Proposal proposal, CompilationSet unedited, CancellationToken cancellation)
{
    private readonly DraftCompiler compiler = new(index, proposal.Projects, unedited, cancellation);

    /// <summary>Each change that is taken back, with the error that it is blamed for.</summary>
    private readonly Dictionary<Change, CompileError> takenBack = [];

    /// <summary>The changes that are not taken back.</summary>
    private IEnumerable<Change> Standing => proposal.Changes.Except(takenBack.Keys);

    public VerifiedDraft Verify()
    {
        var current = compiler.Compile(DraftOf(Standing));
        while (FaultsIn(current) is { Count: > 0 } faults)
        {
            foreach (var fault in faults)
            {
                takenBack.TryAdd(fault.Change, fault.Error);
            }

            current = compiler.Compile(DraftOf(Standing));
        }

        return new(WithoutUnneededUsings(current), LeftToAPerson(current.Draft), current.Errors);
    }

    private static PlacedFinding DidNotCompile(Change change, CompileError error) => PlacedFinding.InsteadOf(
        change, SourceCodes.TakenBack, $"Make that change by hand: the automatic one did not compile ({error.Text}).");

    private static PlacedFinding Overlapped(Change change) =>
        PlacedFinding.InsteadOf(change, SourceCodes.Overlap, "Make that change by hand: it overlaps another.");

    private Draft DraftOf(IEnumerable<Change> changes) => new(index, changes, proposal.VanishedUsings);

    private List<Fault> FaultsIn(CompiledDraft compiled)
    {
        if (compiled.Errors.Count == 0 || compiled.Draft.Changes.Count == 0)
        {
            return [];
        }

        // Text that does not parse gives errors all over its file, which say nothing of the other changes there.
        var unparsable = SyntaxFaults.In(compiled, index, cancellation);
        if (unparsable.Count > 0)
        {
            return unparsable;
        }

        var trials = new Trials(compiled.Draft, DraftOf, compiler);
        return new FaultSearch(compiled, trials, unedited).Find();
    }

    private Draft WithoutUnneededUsings(CompiledDraft compiled) => compiled.UnneededUsings.Count == 0
        ? compiled.Draft
        : new(index, Standing, proposal.VanishedUsings.Concat(compiled.UnneededUsings));

    private List<PlacedFinding> LeftToAPerson(Draft draft)
    {
        var failed = takenBack.Keys.Where(IsDueNow).Select(change => DidNotCompile(change, takenBack[change]));
        return [.. failed, .. draft.Overlapping.Where(IsDueNow).Select(Overlapped)];
    }

    /// <summary>What the prepare stage cannot do is simply left to the migration.</summary>
    private bool IsDueNow(Change change)
    {
        var owners = index.Owners(change.Site.SyntaxTree.FilePath).ToList();
        return owners.Count == 0 || owners.Exists(owner => !owner.Project.IsPreparing);
    }
}
