using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Packages.Common;
using MigrationTasks.Engine.Packages.Context;
using MigrationTasks.Engine.Packages.Feeds;
using MigrationTasks.Engine.Packages.Needs;
using NuGet.Versioning;

namespace MigrationTasks.Engine.Packages.Versions;

/// <summary>Chooses one version of each package for the whole solution: the newest stable ones that fit together.</summary>
internal sealed class VersionChooser(Resolution resolution)
{
    public static VersionRange RangeOf(IEnumerable<PackageNeed> needs) => VersionRange.CommonSubSet(needs.Select(need => need.Range));

    /// <summary>Starts asking the feeds about the likely packages, so that the answers arrive while MSBuild evaluates. The feeds remember them.</summary>
    public void LookAhead()
    {
        var likely = from project in resolution.OldProjects
                     from package in project.Graph.Packages
                     let rule = resolution.Rules.For(package)
                     where rule is { IsOneToOne: true } && project.Graph.IsDirect(package.Name!)
                     select new PackageNeed(project, NeedKind.NewVersion, rule.Successor(package.Name!)!, rule.NewVersions(), package.Name!, "") { Rule = rule };
        foreach (var need in likely.DistinctBy(need => need.Id))
        {
            _ = Search([need]);
        }
    }

    /// <summary>A package that has no version is reported and left out.</summary>
    public Dictionary<string, FeedPackage> Choose(IEnumerable<PackageNeed> needs)
    {
        var byId = needs.ToLookup(need => need.Id, StringComparer.OrdinalIgnoreCase);
        var chosen = new Dictionary<string, FeedPackage>(StringComparer.OrdinalIgnoreCase);
        foreach (var (id, search) in byId.ToDictionary(same => same.Key, same => Search([.. same])))
        {
            if (resolution.Attempt(() => search.GetAwaiter().GetResult() ?? Missing([.. byId[id]]), () => Routes(byId[id])) is { } package)
            {
                chosen[id] = package;
            }
        }

        new ConsistentSet(resolution, byId, chosen).Reconcile();
        return chosen;
    }

    // Each search has its own thread, as it mostly waits for the network.
    private Task<FeedPackage?> Search(List<PackageNeed> needs) =>
        Task.Factory.StartNew(() => Best(needs), resolution.CancellationToken, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    private FeedPackage? Best(List<PackageNeed> needs)
    {
        var (id, range, feeds) = (needs[0].Id, RangeOf(needs), resolution.FeedsOf(needs[0].Project));
        if (resolution.ChosenVersion(id) is { } version)
        {
            return range.Satisfies(version) ? feeds.Get(id, version) : null;
        }

        // A package that is not the library's moves no further than it must.
        if (needs.TrueForAll(need => need.Rule is null) || range.MinVersion == range.MaxVersion)
        {
            return feeds.Lowest(id, range);
        }

        List<NuGetVersion> newestFirst = [.. feeds.Stable(id, range).OrderDescending()];
        var newest = newestFirst.Select(listed => feeds.Offered(id, listed)).FirstOrDefault(package => package is not null && IsComplete(package, needs[0].Project));
        return newest is null || SupportsAll(newest) ? newest : feeds.First(id, newestFirst, SupportsAll) ?? newest;

        bool SupportsAll(FeedPackage package) => needs.TrueForAll(need => need.IsOptional || package.Supports(need.Project.Graph.Framework));
    }

    /// <summary>Whether the feeds also serve the packages of the library that this one needs.</summary>
    private bool IsComplete(FeedPackage package, RestoredProject project) => package.Dependencies(project.Graph.Framework)
        .Where(dependency => resolution.Rules.LeadTo(dependency.Id))
        .All(dependency => resolution.FeedsOf(project).Lowest(dependency.Id, dependency.VersionRange) is not null);

    private FeedPackage? Missing(List<PackageNeed> needs)
    {
        var need = needs.Find(need => !need.IsOptional) ?? needs[0];
        var (id, range, feeds) = (need.Id, RangeOf(needs), resolution.FeedsOf(need.Project));
        var location = need.Declarations is [var declaration, ..] ? declaration.Location : need.Project.Location(need.OldId);
        if (resolution.ChosenVersion(id) is { } version)
        {
            var fault = range.Satisfies(version) ? $"the feeds ({feeds.Names(id)}) do not serve" : $"is outside the range {range}";
            resolution.Report(PackageCodes.InvalidChoice, location, $"MigrationPackageVersion asks for {id} {version}, which {fault}.");
        }
        else if (need.IsOptional)
        {
            resolution.Report(PackageCodes.LeftBehind, location,
                $"{id} has no stable version in {range} in the feeds ({feeds.Names(id)}), so this declaration stays as it is.");
        }
        else
        {
            var fault = feeds.Stable(id, range).Count > 0 ? "do not serve, with all that it needs, a" : "have no";
            var why = need.Id == need.OldId ? "" : $" {need.Reason}";
            resolution.Report(PackageCodes.NoSuccessor, location,
                $"The feeds ({feeds.Names(id)}) {fault} stable version of {id} in {range}. It is needed for {Routes(needs)}.{why}");
        }

        return null;
    }

    private static string Routes(IEnumerable<PackageNeed> needs) =>
        Sentences.List(needs.Where(need => !need.IsOptional).DefaultIfEmpty(needs.First()).Select(need => need.Project.Route(need.OldId)));
}
