using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Model;
using MigrationTasks.Engine.Packages.Common;
using MigrationTasks.Engine.Packages.Context;
using MigrationTasks.Engine.Packages.Needs;
using MigrationTasks.Rules.Recipes;
using NuGet.ProjectModel;
using NuGet.Versioning;

namespace MigrationTasks.Engine.Packages.Edits;

/// <summary>
/// Warns where the migration takes a package that no recipe covers to another major version. The code may still
/// compile, and nothing has looked at what it then does.
/// </summary>
internal sealed class MajorVersions(Resolution resolution, PackageEdits edits, ILibraryUsage usage)
{
    /// <returns>The changes that it warns of.</returns>
    public List<PackageChange> Check(IReadOnlyDictionary<RestoredProject, PackageGraph> graphs)
    {
        var steps = graphs.SelectMany(pair => Steps(pair.Key, pair.Value));
        var changes = new List<PackageChange>();
        var felt = new List<Step>();
        foreach (var same in steps.GroupBy(step => (step.Id, From: step.Old.Version, To: step.New.Version)))
        {
            // Reading the code is slow, so one project that is affected is enough.
            var affected = same.FirstOrDefault(IsOwnChoice) ?? same.FirstOrDefault(IsUsedByCode);
            if (affected is not null)
            {
                felt.Add(affected);
                List<string> projects = [.. same.Select(step => step.Project.Path).Distinct()];
                changes.Add(new(affected.Old.ToName(), affected.New.ToName(), Cause(affected), projects));
            }
        }

        foreach (var step in felt.Where(step => !felt.Exists(other => other.Brings(step))))
        {
            Report(step, companions: felt.FindAll(step.Brings));
        }

        return changes;
    }

    /// <summary>Below 1.0, the minor version is the one that may break.</summary>
    private static bool IsMajorStep(NuGetVersion from, NuGetVersion to) =>
        from.Major != to.Major || (from.Major == 0 && from.Minor != to.Minor);

    /// <summary>
    /// A reference that nothing else needs is there for its own sake, also if only settings name it. One that a
    /// package needs too may only pin an inner dependency.
    /// </summary>
    private static bool IsOwnChoice(Step step) =>
        step.Project.Graph.IsDirect(step.Id) && !step.Project.Graph.Dependents(step.Id).Any(PackageGraph.IsPackage);

    private IEnumerable<Step> Steps(RestoredProject project, PackageGraph after) =>
        from old in project.Graph.Packages
        let now = after.Find(old.Name!)
        where now is not null && IsMajorStep(old.Version!, now.Version!)
        where !IsCovered(old, now) && !PlatformPackages.Contains(after, now)
        select new Step(project, after, old, now);

    /// <summary>Whether a rule moves the package, or leads to it from another id.</summary>
    private bool IsCovered(LockFileTargetLibrary old, LockFileTargetLibrary now) =>
        resolution.Rules.For(old) is not null || resolution.Rules.Any(rule => LeadsFromAnotherId(rule, now));

    private static bool LeadsFromAnotherId(PackageRule rule, LockFileTargetLibrary package) =>
        rule.IsNew(package.Name!, package.Version!) && !rule.From.Matches(package.Name!, ignoreCase: true);

    private bool IsUsedByCode(Step step)
    {
        var assemblies = PackageGraph.AssemblyNames(step.Old).ToList();
        return assemblies.Count > 0 && usage.AssembliesOf(step.Project.Description).Overlaps(assemblies);
    }

    private string Cause(Step step)
    {
        if (edits.Reasons.TryGetValue(step.Id, out var reason))
        {
            return reason;
        }

        var demanding = step.After.Dependents(step.Id).MaxBy(LowestAllowed);
        return demanding is null || step.New.Version! < step.Old.Version!
            ? "The package that needed the higher version is gone."
            : $"{PackageGraph.Label(demanding)} needs it ({step.After.Route(demanding.Name!)}).";

        NuGetVersion? LowestAllowed(LockFileTargetLibrary dependent) => dependent.RangeFor(step.Id)?.MinVersion;
    }

    private void Report(Step step, List<Step> companions)
    {
        var others = Sentences.List(companions.Select(companion => companion.Id));
        var withOthers = companions.Count == 0 ? "" : $", and with it {others}";
        resolution.Report(PackageCodes.MajorVersion, step.Project.Location(step.Id),
            $"{step.Id} moves from {step.Old.ToName().Version} to {step.New.ToName().Version}{withOthers}. " +
            $"No recipe covers that major version. {Cause(step)}");
    }

    /// <summary>A package's move in one project.</summary>
    private sealed record Step(
        RestoredProject Project, PackageGraph After, LockFileTargetLibrary Old, LockFileTargetLibrary New)
    {
        public string Id => Old.Name!;

        /// <summary>Whether the other is a part of this package: it comes with it, and has its version.</summary>
        public bool Brings(Step other) => other.Id != Id
            && other.New.Version == New.Version
            && After.Closure(Id).Any(library => library.Name == other.Id);
    }
}
