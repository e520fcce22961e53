using MigrationTasks.Rules.Editing;

namespace MigrationTasks.Engine.Verify;

/// <summary>An error, and what became of it without each of its suspects so far.</summary>
internal sealed class Inquiry(CompileError error, IReadOnlyList<Change> suspects)
{
    public CompileError Error => error;

    public IReadOnlyList<Change> Suspects { get; } = suspects;

    public Dictionary<Change, TrialResult> Without { get; } = [];

    /// <summary>The suspect without which the error's place compiles, if one was found.</summary>
    public Change? Cause => Without.FirstOrDefault(trial => trial.Value == TrialResult.Cured).Key;

    public bool OutlivesEachSuspect => Without.Values.All(result => result.HasTheError());

    /// <summary>
    /// The suspects that can be tried now. The author comes last: its text may fail only for what another hands to it.
    /// </summary>
    public List<Change> Next()
    {
        var untried = Suspects.Where(suspect => !Without.ContainsKey(suspect)).ToList();
        if (Cause is not null)
        {
            return [];
        }

        return untried.Count == 1 ? untried : untried.FindAll(suspect => suspect != error.Author);
    }
}
