using MigrationTasks.Engine.Plan;
using NuGet.ProjectModel;

namespace MigrationTasks.Engine.Resolve;

/// <summary>Lists the packages that move, from what NuGet restored before and after.</summary>
internal static class PackageChanges
{
    public static List<PackageChange> Between(
        Resolution resolution, PackageSelection selection, IReadOnlySet<string> touched, IReadOnlyDictionary<RestoredProject, PackageGraph> after) =>
    [
        .. from pair in after
           from move in Moves(resolution, selection, touched, pair.Key, pair.Value)
           group (pair.Key.Path, move.Reason) by (move.Old, move.New) into same
           orderby (same.Key.Old ?? same.Key.New)!.Id.ToUpperInvariant(), same.Key.ToString()
           select new PackageChange(same.Key.Old, same.Key.New, same.Select(each => each.Reason).FirstOrDefault(reason => reason is not null) ?? "It follows the packages that need it.", [.. same.Select(each => each.Path).Distinct()]),
    ];

    private static IEnumerable<(PackageName? Old, PackageName? New, string? Reason)> Moves(
        Resolution resolution, PackageSelection selection, IReadOnlySet<string> touched, RestoredProject project, PackageGraph after)
    {
        var before = project.Graph;
        var added = selection.Needs.Where(need => before.Find(need.Id) is null && after.Find(need.Id) is not null).DistinctBy(need => need.Id).ToList();
        foreach (var old in before.Packages.Where(package => touched.Contains(package.Name!) || resolution.Rules.Upgrades(package.Name!, package.Version!)))
        {
            if (after.Find(old.Name!) is not { } same)
            {
                var successor = added.Find(need => need.OldId == old.Name && need.Rule?.Add is null);
                added.Remove(successor!);
                yield return (Name(old), successor is null ? null : Name(after.Find(successor.Id)!), successor?.Reason ?? "It is no longer used.");
            }
            else if (same.Version != old.Version)
            {
                yield return (Name(old), Name(same), selection.Needs.FirstOrDefault(need => need.Id.Equals(old.Name, StringComparison.OrdinalIgnoreCase))?.Reason);
            }
        }

        foreach (var need in added)
        {
            yield return (null, Name(after.Find(need.Id)!), need.Reason);
        }
    }

    private static PackageName Name(LockFileTargetLibrary package) => new(package.Name!, package.Version!.ToNormalizedString());
}
