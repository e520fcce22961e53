using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Packages.Common;
using MigrationTasks.Engine.Packages.Context;
using MigrationTasks.Engine.Packages.Feeds;
using MigrationTasks.Engine.Packages.Needs;
using NuGet.Versioning;

namespace MigrationTasks.Engine.Packages.Versions;

/// <summary>
/// Chooses one version of each package for the whole solution: the newest stable ones that fit together.
/// </summary>
internal sealed class VersionChooser(Resolution resolution)
{
    public static VersionRange RangeOf(IEnumerable<PackageNeed> needs) =>
        VersionRange.CommonSubSet(needs.Select(need => need.Range));

    /// <summary>
    /// Starts asking the feeds about the likely packages, so that the answers arrive while MSBuild evaluates.
    /// The feeds remember them.
    /// </summary>
    public void LookAhead()
    {
        foreach (var need in resolution.OldProjects.SelectMany(LikelyNeeds).DistinctBy(need => need.Id))
        {
            _ = StartSearch([need]);
        }
    }

    /// <summary>A package that has no version is reported and left out.</summary>
    public Dictionary<string, FeedPackage> Choose(IEnumerable<PackageNeed> needs)
    {
        var byId = needs.ToLookup(need => need.Id, PackageIds.Comparer);
        var searches = byId.ToDictionary(same => same.Key, same => StartSearch([.. same]));
        var chosen = new Dictionary<string, FeedPackage>(PackageIds.Comparer);
        foreach (var (id, search) in searches)
        {
            if (resolution.Attempt(() => FinishSearch(search, [.. byId[id]]), () => Routes(byId[id])) is { } package)
            {
                chosen[id] = package;
            }
        }

        new ConsistentSet(resolution, byId, chosen).Reconcile();
        return chosen;
    }

    /// <summary>The successors of a project's direct references, which are known without evaluating it.</summary>
    private IEnumerable<PackageNeed> LikelyNeeds(RestoredProject project) =>
        from package in project.Graph.Packages
        let id = package.Name!
        let rule = resolution.Rules.For(package)
        where rule is { IsOneToOne: true } && project.Graph.IsDirect(id)
        select new PackageNeed(project, NeedKind.NewVersion, rule.Successor(id)!, rule.NewVersions(), id, Reason: "")
        {
            Rule = rule,
        };

    // Each search has its own thread, as it mostly waits for the network.
    private Task<FeedPackage?> StartSearch(List<PackageNeed> needs) => Task.Factory.StartNew(
        () => Best(needs), resolution.CancellationToken, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    private FeedPackage? FinishSearch(Task<FeedPackage?> search, List<PackageNeed> needs)
    {
        var package = search.GetAwaiter().GetResult();
        if (package is null)
        {
            ReportMissing(needs);
        }

        return package;
    }

    private FeedPackage? Best(List<PackageNeed> needs)
    {
        var id = needs[0].Id;
        var project = needs[0].Project;
        var range = RangeOf(needs);
        var feeds = resolution.FeedsOf(project);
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
        var newest = newestFirst
            .Select(listed => feeds.Offered(id, listed))
            .FirstOrDefault(package => package is not null && IsComplete(package, project));
        if (newest is null || SupportsAll(newest, needs))
        {
            return newest;
        }

        return feeds.First(id, newestFirst, package => SupportsAll(package, needs)) ?? newest;
    }

    private static bool SupportsAll(FeedPackage package, List<PackageNeed> needs) =>
        needs.TrueForAll(need => need.IsOptional || package.Supports(need.Project.Graph.Framework));

    /// <summary>Whether the feeds also serve the packages of the library that this one needs.</summary>
    private bool IsComplete(FeedPackage package, RestoredProject project) =>
        package.Dependencies(project.Graph.Framework)
            .Where(dependency => resolution.Rules.LeadTo(dependency.Id))
            .All(dependency => resolution.FeedsOf(project).Lowest(dependency.Id, dependency.VersionRange) is not null);

    private void ReportMissing(List<PackageNeed> needs)
    {
        var need = needs.Find(need => !need.IsOptional) ?? needs[0];
        var id = need.Id;
        var range = RangeOf(needs);
        var feeds = resolution.FeedsOf(need.Project);
        var names = feeds.Names(id);
        var location = need.Declarations is [var first, ..] ? first.Location : need.Project.Location(need.OldId);
        if (resolution.ChosenVersion(id) is { } version)
        {
            var fault = range.Satisfies(version)
                ? $"the feeds ({names}) do not serve"
                : $"is outside the range {range}";
            resolution.Report(PackageCodes.InvalidChoice, location,
                $"MigrationPackageVersion asks for {id} {version}, which {fault}.");
        }
        else if (need.IsOptional)
        {
            resolution.Report(PackageCodes.LeftBehind, location,
                $"{id} has no stable version in {range} in the feeds ({names}), so this declaration stays as it is.");
        }
        else
        {
            var fault = feeds.Stable(id, range).Count > 0 ? "do not serve, with all that it needs, a" : "have no";
            var why = need.Id == need.OldId ? "" : $" {need.Reason}";
            resolution.Report(PackageCodes.NoSuccessor, location,
                $"The feeds ({names}) {fault} stable version of {id} in {range}. " +
                $"It is needed for {Routes(needs)}.{why}");
        }
    }

    private static string Routes(IEnumerable<PackageNeed> needs)
    {
        var required = needs.Where(need => !need.IsOptional).DefaultIfEmpty(needs.First());
        return Sentences.List(required.Select(need => need.Project.Route(need.OldId)));
    }
}
