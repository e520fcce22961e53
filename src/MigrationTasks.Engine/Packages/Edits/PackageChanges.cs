using Microsoft.CodeAnalysis;
using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Model;
using MigrationTasks.Engine.Packages.Common;
using MigrationTasks.Engine.Packages.Context;
using MigrationTasks.Engine.Packages.Needs;
using NuGet.ProjectModel;

namespace MigrationTasks.Engine.Packages.Edits;

/// <summary>Lists the packages that move, from what NuGet restored before and after.</summary>
internal sealed class PackageChanges(Resolution resolution, PackageEdits edits)
{
    /// <param name="after">The new graphs.</param>
    /// <param name="others">More changes to list.</param>
    public List<PackageChange> In(
        IReadOnlyDictionary<RestoredProject, PackageGraph> after, IEnumerable<PackageChange> others) => after
        .SelectMany(pair => In(pair.Key, pair.Value))
        .Concat(others)
        .Concat(InFilesOnly())
        .GroupBy(change => (change.Old, change.New))
        .Select(Merge)
        .OrderBy(change => (change.Old ?? change.New)!.Id.ToUpperInvariant())
        .ThenBy(change => change.Old?.Version)
        .ThenBy(change => change.New?.ToString())
        .ToList();

    private static PackageChange Merge(IEnumerable<PackageChange> same) =>
        same.First() with { Projects = [.. same.SelectMany(change => change.Projects).Distinct()] };

    private IEnumerable<PackageChange> In(RestoredProject project, PackageGraph after)
    {
        var before = project.Graph;
        var added = after.Packages.Where(package => IsEdited(package) && before.Find(package.Name!) is null).ToList();
        foreach (var old in before.Packages.Where(package => IsEdited(package) || resolution.Rules.Upgrades(package)))
        {
            var now = after.Find(old.Name!);
            if (now is null && added.Find(package => Succeeds(package, old)) is { } successor)
            {
                added.Remove(successor);
                now = successor;
            }

            if (old.ToName() != now?.ToName())
            {
                yield return Change(project, old, now);
            }
        }

        foreach (var package in added)
        {
            yield return Change(project, old: null, package);
        }
    }

    /// <summary>The versions that change in a declaration that this build does not use, so in no graph.</summary>
    private IEnumerable<PackageChange> InFilesOnly()
    {
        var moves = from need in edits.Selection.Needs
                    where need.Kind == NeedKind.NewVersion
                    from declaration in need.Declarations
                    group (need, declaration) by (declaration.Location, need.Id);
        foreach (var same in moves.Where(same => same.All(move => move.need.IsOptional)))
        {
            var (need, declaration) = same.First();
            var old = new PackageName(need.Id, declaration.Range?.MinVersion?.ToNormalizedString() ?? "*");
            var now = old with { Version = edits.Selection.Versions[need.Id].Version.ToNormalizedString() };
            yield return new(old, now, "This build does not use the declaration; it moves with the rest.", []);
        }
    }

    private bool IsEdited(LockFileTargetLibrary package) => edits.Reasons.ContainsKey(package.Name!);

    private bool Succeeds(LockFileTargetLibrary package, LockFileTargetLibrary old) => edits.Selection.Needs
        .Any(need => need.Rule?.Add is null && need.OldId == old.Name && PackageIds.Same(need.Id, package.Name));

    private PackageChange Change(RestoredProject project, LockFileTargetLibrary? old, LockFileTargetLibrary? now)
    {
        var id = (now ?? old)!.Name!;
        var reason = edits.Reasons.GetValueOrDefault(id, "It follows the packages that need it.");
        return new(old?.ToName(), now?.ToName(), reason, [project.Path]);
    }
}
