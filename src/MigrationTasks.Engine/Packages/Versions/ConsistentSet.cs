using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Packages.Common;
using MigrationTasks.Engine.Packages.Context;
using MigrationTasks.Engine.Packages.Feeds;
using MigrationTasks.Engine.Packages.Needs;
using NuGet.Versioning;

namespace MigrationTasks.Engine.Packages.Versions;

/// <summary>Lowers chosen versions until none asks for more of a package than another allows.</summary>
internal sealed class ConsistentSet(Resolution resolution, ILookup<string, PackageNeed> needs, Dictionary<string, FeedPackage> chosen)
{
    public void Reconcile()
    {
        while (Conflicts().FirstOrDefault() is ({ } demand, { } limit))
        {
            if (resolution.Attempt(() => Lower(demand, limit), () => demand.Owner.Id) is not { } lower)
            {
                var need = needs[demand.Owner.Id].First();
                resolution.Report(PackageCodes.NoConsistentSet, need.Project.Location(need.OldId), $"{demand}, but {limit} ({need.Project.Route(need.OldId)}).");
                return;
            }

            chosen[lower.Id] = lower;
        }
    }

    private IEnumerable<(Constraint Demand, Constraint Limit)> Conflicts() =>
        from same in chosen.Values.SelectMany(Constraints).GroupBy(constraint => constraint.Id, StringComparer.OrdinalIgnoreCase)
        where chosen.ContainsKey(same.Key) || resolution.Rules.LeadTo(same.Key)
        from demand in same
        from limit in same
        where demand.Owner != limit.Owner && demand.Exceeds(limit)
        select (demand, limit);

    private IEnumerable<Constraint> Constraints(FeedPackage package) => needs[package.Id].Select(need => need.Project.Graph.Framework).Distinct()
        .SelectMany(package.Dependencies)
        .Select(dependency => new Constraint(package, dependency.Id, dependency.VersionRange))
        .Prepend(new(package, package.Id, VersionRanges.Exactly(package.Version)));

    private FeedPackage? Lower(Constraint demand, Constraint limit)
    {
        var id = demand.Owner.Id;
        var feeds = resolution.FeedsOf(needs[id].First().Project);
        return resolution.ChosenVersion(id) is not null ? null : feeds.First(
            id,
            [.. feeds.Stable(id, VersionChooser.RangeOf(needs[id])).Where(version => version < demand.Owner.Version).Reverse()],
            package => !Constraints(package).Any(other => other.Id.Equals(limit.Id, StringComparison.OrdinalIgnoreCase) && other.Exceeds(limit)));
    }

    /// <summary>What a chosen package asks of a dependency, or of itself by being chosen.</summary>
    private sealed record Constraint(FeedPackage Owner, string Id, VersionRange Range)
    {
        public bool Exceeds(Constraint limit) =>
            Range.MinVersion is { } lowest && !limit.Range.Satisfies(lowest) && limit.Range.HasUpperBound && lowest >= limit.Range.MaxVersion;

        public override string ToString() => Id == Owner.Id ? $"{Owner} is to be used" : $"{Owner} needs {Id} {Range}";
    }
}
