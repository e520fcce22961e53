using MigrationTasks.Engine.Bind;
using MigrationTasks.Engine.Rewrite;
using MigrationTasks.Rules.Editing;

namespace MigrationTasks.Engine.Verify;

using System.Collections.Concurrent;

/// <summary>What becomes of an error in a draft with fewer changes.</summary>
internal enum TrialResult
{
    /// <summary>It is there too.</summary>
    Remains,

    /// <summary>It is there too, but about other types or members.</summary>
    Differs,

    /// <summary>It is not reported, but its place has another error, or a type that the compiler lacks.</summary>
    Hidden,

    /// <summary>Its place compiles.</summary>
    Cured,
}

internal static class TrialResults
{
    public static bool HasTheError(this TrialResult result) => result is TrialResult.Remains or TrialResult.Differs;
}

/// <summary>Compiles a draft again with only some of its changes, and no more of it than the errors need.</summary>
internal sealed class Trials(Draft whole, Func<IEnumerable<Change>, Draft> draftOf, DraftCompiler compiler)
{
    private readonly ConcurrentDictionary<(ProjectCompilation, string), IReadOnlyList<CompileError>> byFile = new();

    public TrialResult Run(Func<Change, bool> isMade, CompileError error) => Run(isMade, [error])[error];

    public Dictionary<CompileError, TrialResult> Run(Func<Change, bool> isMade, IEnumerable<CompileError> errors)
    {
        var files = errors.GroupBy(FileOf).ToList();
        if (files.Count == 0)
        {
            return [];
        }

        var draft = draftOf(whole.Changes.Where(isMade));
        return Workers.Map(files, file => ResultsIn(draft, [.. file])).SelectMany(results => results).ToDictionary();
    }

    private static (ProjectCompilation, string) FileOf(CompileError error) => (error.Project.Target, error.Path);

    private static bool Has(IEnumerable<CompileError> errors, CompileError wanted) =>
        errors.Any(error => error.Key == wanted.Key);

    /// <param name="draft">The one with fewer changes.</param>
    /// <param name="errors">Of one file in one project.</param>
    private Dictionary<CompileError, TrialResult> ResultsIn(Draft draft, List<CompileError> errors)
    {
        var first = errors[0];
        var found = compiler.ErrorsIn(draft, first.Project, first.Path);
        if (errors.Exists(error => !Has(found, error) && NeedsWholeProject(error)))
        {
            found = [.. compiler.ErrorsIn(draft, first.Project).Where(error => error.Path == first.Path)];
        }

        return errors.ToDictionary(error => error, error => ResultOf(error, draft, found));
    }

    /// <summary>Some errors, such as an unused field, do not show when their file is compiled alone.</summary>
    private bool NeedsWholeProject(CompileError error) => !Has(InFileOf(error), error);

    /// <summary>The errors of that file with every change made.</summary>
    private IReadOnlyList<CompileError> InFileOf(CompileError error) =>
        byFile.GetOrAdd(FileOf(error), _ => compiler.ErrorsIn(whole, error.Project, error.Path));

    private TrialResult ResultOf(CompileError error, Draft draft, IReadOnlyList<CompileError> found)
    {
        if (Has(found, error))
        {
            var isAlike = found.Any(other => other.Key == error.Key && other.Text == error.Text);
            return isAlike ? TrialResult.Remains : TrialResult.Differs;
        }

        var returned = found.Where(other => !Has(InFileOf(error), other));
        var isHidden = ErrorSite.Of(error, whole)?.IsHiddenIn(draft, found, returned) == true;
        return isHidden ? TrialResult.Hidden : TrialResult.Cured;
    }
}
