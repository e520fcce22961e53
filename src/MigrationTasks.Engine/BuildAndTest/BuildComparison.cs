using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Model;
using MigrationTasks.Engine.Packages.Common;
using MigrationTasks.Engine.Report;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.BuildAndTest;

/// <summary>Tells the errors that an apply brought from those that were there before it.</summary>
internal sealed class BuildComparison(MigrationPlan plan, LineMap lines, BuildResult before, BuildResult after)
{
    public void AddTo(Differences differences)
    {
        var unmatched = WithoutOldErrors();
        var old = after.Errors.Except(unmatched);
        differences.OldFailures.AddRange(old.Select(error => ToFailure(error, VerificationCodes.OldFailure)));
        var added = unmatched.Where(WouldHaveShownBefore).ToList();
        differences.NewFailures.AddRange(added.Select(error => ToFailure(error, VerificationCodes.NewError)));
        AddUnverified(differences, hasNewErrors: added.Count > 0);
    }

    private static Failure ToFailure(BuildError error, DiagnosticCode code)
    {
        var lead = code == VerificationCodes.NewError ? "New in the build" : "In the build before the apply too";
        return new(code, $"{lead}: {error}", error.Project, [error.Place]);
    }

    private static bool IsOnSameLine(BuildError one, BuildError other) => one.Place.Line == other.Place.Line;

    private static bool HasSameText(BuildError one, BuildError other) => one.Text == other.Text;

    /// <summary>Each old error accounts for one of the same file and code at most, the likeliest pairs first.</summary>
    private List<BuildError> WithoutOldErrors()
    {
        Func<BuildError, BuildError, bool>[] likenesses =
        [
            (old, error) => IsOnSameLine(old, error) && HasSameText(old, error),
            (old, error) => IsOnSameLine(old, error) && error.Place.Line > 0,
            HasSameText,
        ];
        var moved = before.Errors.Select(error => error with { Place = lines.ToNew(error.Place) }).ToList();
        var unmatched = after.Errors.ToList();
        foreach (var isLike in likenesses)
        {
            foreach (var old in moved.ToList())
            {
                bool IsSame(BuildError error) =>
                    error.Code == old.Code && error.Place.Path == old.Place.Path && isLike(old, error);

                if (unmatched.Find(IsSame) is { } same)
                {
                    unmatched.Remove(same);
                    moved.Remove(old);
                }
            }
        }

        return unmatched;
    }

    // Where an old failure kept the build from a project, nobody knows what errors it had.
    private bool WouldHaveShownBefore(BuildError error) =>
        before.Errors.Count == 0 || error.IsFromRestore || before.Reached(error.Project);

    private void AddUnverified(Differences differences, bool hasNewErrors)
    {
        var projects = plan.Projects.Union(after.Errors.Select(error => error.Project).Where(ProjectFile.Is));
        var byReason = projects
            .Select(project => (Project: project, Reason: WhyUnverified(project, hasNewErrors)))
            .Where(entry => entry.Reason is not null)
            .GroupBy(entry => entry.Reason, entry => Path.GetFileName(entry.Project));
        foreach (var names in byReason)
        {
            var what = $"{Sentences.List(names.Order(StringComparer.Ordinal))}, {names.Key}";
            differences.Unverified.Add(new(plan.EntryPath, what));
        }
    }

    /// <summary>Null for a project that builds now, or whose failure is reported as new.</summary>
    private string? WhyUnverified(string project, bool hasNewErrors)
    {
        if (after.Built.Contains(project))
        {
            return null;
        }

        if (before.Built.Contains(project))
        {
            var isReported = after.Reached(project) && hasNewErrors;
            return isReported ? null : "which the errors after the apply kept from building";
        }

        if (before.Reached(project))
        {
            return "which did not build before the apply either";
        }

        return before.Errors.Count > 0
            ? "which the errors from before the apply kept from building"
            : "which this configuration of the solution does not build";
    }
}
