using Microsoft.CodeAnalysis;
using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Model;
using MigrationTasks.Engine.Packages.Context;
using NuGet.ProjectModel;

namespace MigrationTasks.Engine.Packages.Edits;

/// <summary>Lists the packages that move, from what NuGet restored before and after.</summary>
internal sealed class PackageChanges(Resolution resolution, PackageEdits edits)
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
        var added = after.Packages.Where(package => edits.Reasons.ContainsKey(package.Name!) && project.Graph.Find(package.Name!) is null).ToList();
        foreach (var old in project.Graph.Packages.Where(package => edits.Reasons.ContainsKey(package.Name!) || resolution.Rules.Upgrades(package)))
        {
            var now = after.Find(old.Name!);
            if (now is null && (now = added.Find(package => Succeeds(package, old))) is not null)
            {
                added.Remove(now);
            }

            if (Name(old) != Name(now))
            {
                yield return Change(old, now);
            }
        }

        foreach (var package in added)
        {
            yield return Change(null, package);
        }

        PackageChange Change(LockFileTargetLibrary? old, LockFileTargetLibrary? now) =>
            new(Name(old), Name(now), edits.Reasons.GetValueOrDefault((now ?? old)!.Name!, "It follows the packages that need it."), [project.Path]);
    }

    private bool Succeeds(LockFileTargetLibrary package, LockFileTargetLibrary old) =>
        edits.Selection.Needs.Any(need => need.Rule?.Add is null && need.OldId == old.Name && need.Id.Equals(package.Name, StringComparison.OrdinalIgnoreCase));

    private static PackageName? Name(LockFileTargetLibrary? package) => package is null ? null : new(package.Name!, package.Version!.ToNormalizedString());
}
