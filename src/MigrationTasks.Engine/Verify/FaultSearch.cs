using MigrationTasks.Engine.Bind;
using MigrationTasks.Rules.Editing;

namespace MigrationTasks.Engine.Verify;

/// <summary>A change, and the error that it is to blame for.</summary>
internal sealed record Fault(Change Change, CompileError Error);

/// <summary>Finds changes that are at fault for the errors of one draft.</summary>
internal sealed class FaultSearch(CompiledDraft compiled, Trials trials, CompilationSet unedited)
{
    private readonly Suspects suspects = new(compiled.Draft, unedited);

    public List<Fault> Find()
    {
        // Most errors come with the new packages alone, and need no search.
        var withNoChange = trials.Run(_ => false, compiled.Errors);
        var open = compiled.Errors
            .Where(error => error.Author is not null || withNoChange[error] != TrialResult.Remains)
            .Select(error => new Inquiry(error, suspects.Of(error)))
            .ToList();
        TryEachSuspect(open);
        var faults = open.SelectMany(inquiry => FaultsFor(inquiry, withNoChange[inquiry.Error])).ToList();
        if (faults.Count > 0)
        {
            return faults;
        }

        // The cause may be a change that the place does not seem to depend on, such as a new using line.
        var errors = open.ConvertAll(inquiry => inquiry.Error);
        var allSuspects = open.SelectMany(inquiry => inquiry.Suspects).ToHashSet();
        var found = Bisect(sound: [], withNoChange);
        return found.Count > 0 ? found : Bisect(allSuspects, trials.Run(allSuspects.Contains, errors));
    }

    /// <summary>Suspects to leave out together: at most one for each error, so a result has one cause.</summary>
    private static HashSet<Change> NextAbsent(List<Inquiry> open)
    {
        var absent = new HashSet<Change>();
        var barred = new HashSet<Change>();
        var inquiriesOf = open
            .SelectMany(inquiry => inquiry.Suspects, (inquiry, suspect) => (inquiry, suspect))
            .ToLookup(pair => pair.suspect, pair => pair.inquiry);
        foreach (var suspect in open.SelectMany(inquiry => inquiry.Next()))
        {
            if (!barred.Contains(suspect))
            {
                absent.Add(suspect);
                barred.UnionWith(inquiriesOf[suspect].SelectMany(inquiry => inquiry.Suspects));
            }
        }

        return absent;
    }

    private void TryEachSuspect(List<Inquiry> inquiries)
    {
        while (inquiries.FindAll(inquiry => inquiry.Next().Count > 0) is { Count: > 0 } open)
        {
            var absent = NextAbsent(open);
            var tried = open.FindAll(inquiry => inquiry.Next().Exists(absent.Contains));
            var results = trials.Run(change => !absent.Contains(change), tried.Select(inquiry => inquiry.Error));
            foreach (var inquiry in tried)
            {
                inquiry.Without[inquiry.Suspects.First(absent.Contains)] = results[inquiry.Error];
            }
        }
    }

    private IEnumerable<Fault> FaultsFor(Inquiry inquiry, TrialResult withNoChange)
    {
        var error = inquiry.Error;
        if (inquiry.Cause is { } cause)
        {
            return [new(cause, error)];
        }

        var mayHaveSeveralCauses = inquiry.OutlivesEachSuspect && withNoChange != TrialResult.Remains;
        if (mayHaveSeveralCauses && CausesThatEachSuffice(inquiry) is { Count: > 0 } causes)
        {
            return causes.Select(change => new Fault(change, error));
        }

        if (error.Author is not { } author)
        {
            return [];
        }

        var text = new WrittenText(author, error, compiled.Draft, unedited);
        return text.IsWrong(inquiry.Without[author]) ? [new(author, error)] : [];
    }

    /// <summary>The suspects that each bring the error alone, if its place compiles without them all.</summary>
    private List<Change> CausesThatEachSuffice(Inquiry inquiry)
    {
        TrialResult Without(IEnumerable<Change> changes)
        {
            var absent = changes.ToHashSet();
            return trials.Run(change => !absent.Contains(change), inquiry.Error);
        }

        bool BringsItAlone(Change suspect) => Without(inquiry.Suspects.Except([suspect])) == TrialResult.Remains;

        var all = inquiry.Suspects;
        if (all.Count < 2 || Without(all) == TrialResult.Remains)
        {
            return [];
        }

        var causes = all.Where(BringsItAlone).ToList();
        return Without(causes) == TrialResult.Cured ? causes : [];
    }

    /// <summary>One fault for each file with a cured error, as its other errors may have the same cause.</summary>
    /// <param name="sound">Some of the changes.</param>
    /// <param name="results">With only those.</param>
    private List<Fault> Bisect(HashSet<Change> sound, Dictionary<CompileError, TrialResult> results) =>
    [
        .. compiled.Errors
            .Where(error => results.GetValueOrDefault(error, TrialResult.Remains) == TrialResult.Cured)
            .DistinctBy(error => error.Path)
            .SelectMany(error => FirstToBring(error, sound).Select(change => new Fault(change, error))),
    ];

    /// <summary>The change with which the error appears, as the others are added to the sound ones in order.</summary>
    private IEnumerable<Change> FirstToBring(CompileError error, HashSet<Change> sound)
    {
        var others = compiled.Draft.Changes.Except(sound).ToList();
        var countWithout = 0;
        var countWith = others.Count;
        while (countWith - countWithout > 1)
        {
            var middle = (countWithout + countWith) / 2;
            var made = sound.Concat(others.Take(middle)).ToHashSet();
            if (trials.Run(made.Contains, error).HasTheError())
            {
                countWith = middle;
            }
            else
            {
                countWithout = middle;
            }
        }

        return others.Skip(countWithout).Take(1);
    }
}
