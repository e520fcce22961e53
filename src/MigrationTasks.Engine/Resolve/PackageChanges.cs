using MigrationTasks.Engine.Plan;
using NuGet.ProjectModel;

namespace MigrationTasks.Engine.Resolve;

/// <summary>Lists the packages that move, from what NuGet restored before and after.</summary>
internal sealed class PackageChanges(Resolution resolution, PackageSelection selection, PackageEdits edits)
{
    public List<PackageChange> In(IReadOnlyDictionary<RestoredProject, PackageGraph> after) =>
    [
        .. from pair in after
           from change in In(pair.Key, pair.Value)
           group change by (change.Old, change.New) into same
           orderby (same.Key.Old ?? same.Key.New)!.Id.ToUpperInvariant(), same.Key.Old?.Version, same.Key.New?.ToString()
           select same.First() with { Projects = [.. same.SelectMany(change => change.Projects).Distinct()] },
    ];

    private IEnumerable<PackageChange> In(RestoredProject project, PackageGraph after)
    {
        var added = selection.Needs.Where(need => project.Graph.Find(need.Id) is null && after.Find(need.Id) is not null).DistinctBy(need => need.Id).ToList();
        foreach (var old in project.Graph.Packages.Where(package => edits.Reasons.ContainsKey(package.Name!) || resolution.Rules.Upgrades(package)))
        {
            var now = after.Find(old.Name!);
            if (now is null && added.Find(need => need.OldId == old.Name && need.Rule?.Add is null) is { } successor)
            {
                added.Remove(successor);
                now = after.Find(successor.Id);
            }

            if (Name(old) != Name(now))
            {
                yield return Change(old, now);
            }
        }

        foreach (var need in added)
        {
            yield return Change(null, after.Find(need.Id));
        }

        PackageChange Change(LockFileTargetLibrary? old, LockFileTargetLibrary? now) =>
            new(Name(old), Name(now), edits.Reasons.GetValueOrDefault((now ?? old)!.Name!, "It follows the packages that need it."), [project.Path]);
    }

    private static PackageName? Name(LockFileTargetLibrary? package) => package is null ? null : new(package.Name!, package.Version!.ToNormalizedString());
}
