using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Packages.Common;
using MigrationTasks.Engine.Packages.Context;
using MigrationTasks.Engine.Packages.Feeds;
using MigrationTasks.Engine.Packages.Needs;
using NuGet.Versioning;

namespace MigrationTasks.Engine.Packages.Versions;

/// <summary>Lowers chosen versions until none asks for more of a package than another allows.</summary>
internal sealed class ConsistentSet(
    Resolution resolution,
    ILookup<string, PackageNeed> needs,
    Dictionary<string, FeedPackage> chosen)
{
    public void Reconcile()
    {
        while (Conflicts().FirstOrDefault() is { } conflict)
        {
            if (resolution.Attempt(() => Lower(conflict), () => conflict.Demand.Owner.Id) is not { } lower)
            {
                Report(conflict);
                return;
            }

            chosen[lower.Id] = lower;
        }
    }

    private IEnumerable<Conflict> Conflicts() =>
        from same in chosen.Values.SelectMany(Constraints).GroupBy(constraint => constraint.Id, PackageIds.Comparer)
        where chosen.ContainsKey(same.Key) || resolution.Rules.LeadTo(same.Key)
        from demand in same
        from limit in same
        where demand.Owner != limit.Owner && demand.Exceeds(limit)
        select new Conflict(demand, limit);

    private IEnumerable<Constraint> Constraints(FeedPackage package) => needs[package.Id]
        .Select(need => need.Project.Graph.Framework)
        .Distinct()
        .SelectMany(package.Dependencies)
        .Select(dependency => new Constraint(package, dependency.Id, dependency.VersionRange))
        .Prepend(new(package, package.Id, VersionRanges.Exactly(package.Version)));

    /// <summary>The newest version of the demanding package that keeps the limit; null if it has none.</summary>
    private FeedPackage? Lower(Conflict conflict)
    {
        var current = conflict.Demand.Owner;
        var feeds = resolution.FeedsOf(needs[current.Id].First().Project);
        if (resolution.ChosenVersion(current.Id) is not null)
        {
            return null;
        }

        var newestFirst = feeds.Stable(current.Id, VersionChooser.RangeOf(needs[current.Id]))
            .Where(version => version < current.Version)
            .Reverse();
        return feeds.First(current.Id, [.. newestFirst], package => Keeps(package, conflict.Limit));
    }

    private bool Keeps(FeedPackage package, Constraint limit) =>
        !Constraints(package).Any(demand => PackageIds.Same(demand.Id, limit.Id) && demand.Exceeds(limit));

    private void Report(Conflict conflict)
    {
        var need = needs[conflict.Demand.Owner.Id].First();
        resolution.Report(PackageCodes.NoConsistentSet, need.Project.Location(need.OldId),
            $"{conflict.Demand}, but {conflict.Limit} ({need.Project.Route(need.OldId)}).");
    }

    private sealed record Conflict(Constraint Demand, Constraint Limit);

    /// <summary>What a chosen package asks of a dependency, or of itself by being chosen.</summary>
    private sealed record Constraint(FeedPackage Owner, string Id, VersionRange Range)
    {
        public bool Exceeds(Constraint limit)
        {
            if (Range.MinVersion is not { } lowest || limit.Range.Satisfies(lowest))
            {
                return false;
            }

            return limit.Range.HasUpperBound && lowest >= limit.Range.MaxVersion;
        }

        public override string ToString() => Id == Owner.Id ? $"{Owner} is to be used" : $"{Owner} needs {Id} {Range}";
    }
}
