using MigrationTasks.Rules.Diagnostics;
using NuGet.Versioning;

namespace MigrationTasks.Engine.Resolve;

/// <summary>Chooses one version of each package for the whole solution: the newest stable ones that fit together.</summary>
internal sealed class VersionChooser(Resolution resolution)
{
    /// <summary>A package that has no version is reported and left out.</summary>
    public Dictionary<string, FeedPackage> Choose(IEnumerable<PackageNeed> needs)
    {
        var byId = needs.ToLookup(need => need.Id, StringComparer.OrdinalIgnoreCase);
        // Each search has its own thread, as it mostly waits for the network.
        var searches = byId.ToDictionary(
            same => same.Key,
            same => Task.Factory.StartNew(() => Newest([.. same]), resolution.CancellationToken, TaskCreationOptions.LongRunning, TaskScheduler.Default));
        var chosen = new Dictionary<string, FeedPackage>(StringComparer.OrdinalIgnoreCase);
        foreach (var (id, search) in searches)
        {
            if (resolution.Attempt(() => search.GetAwaiter().GetResult() ?? Missing([.. byId[id]]), () => Routes(byId[id])) is { } package)
            {
                chosen[id] = package;
            }
        }

        new ConsistentSet(resolution, byId, chosen).Reconcile();
        foreach (var need in byId.SelectMany(same => same).Where(need => !need.IsOptional && chosen.ContainsKey(need.Id)))
        {
            CheckFramework(need, chosen[need.Id]);
        }

        return chosen;
    }

    public static VersionRange RangeOf(IEnumerable<PackageNeed> needs) => VersionRange.CommonSubSet(needs.Select(need => need.Range));

    private FeedPackage? Newest(List<PackageNeed> needs)
    {
        var (id, range, feeds) = (needs[0].Id, RangeOf(needs), resolution.Feeds.Of(needs[0].Project));
        if (resolution.ChosenVersion(id) is { } version)
        {
            return range.Satisfies(version) ? feeds.Get(id, version) : null;
        }

        // A package that is not the library's moves no further than it must.
        return needs.TrueForAll(need => need.Rule is null) || range.MinVersion == range.MaxVersion
            ? feeds.Lowest(id, range)
            : feeds.Stable(id, range).AsEnumerable().Reverse().Select(listed => feeds.Offered(id, listed)).FirstOrDefault(package => package is not null && IsComplete(package, needs[0].Project));
    }

    /// <summary>Whether the feeds also serve the packages of the library that this one needs.</summary>
    private bool IsComplete(FeedPackage package, RestoredProject project) => package.Dependencies(project.Graph.Framework)
        .Where(dependency => resolution.Rules.Any(rule => rule.LeadsTo(dependency.Id)))
        .All(dependency => resolution.Feeds.Of(project).Lowest(dependency.Id, dependency.VersionRange) is not null);

    private FeedPackage? Missing(List<PackageNeed> needs)
    {
        var need = needs.Find(need => !need.IsOptional) ?? needs[0];
        var (id, range, feeds) = (need.Id, RangeOf(needs), resolution.Feeds.Of(need.Project));
        if (resolution.ChosenVersion(id) is { } version)
        {
            var fault = range.Satisfies(version) ? $"the feeds ({feeds.Names(id)}) do not serve" : $"is outside the recipe's range {range}";
            resolution.Report(PackageCodes.InvalidChoice, Location(need), $"MigrationPackageVersion asks for {id} {version}, which {fault}.");
        }
        else if (need.IsOptional)
        {
            resolution.Report(PackageCodes.LeftBehind, Location(need), $"{id} has no stable version in {range} in the feeds ({feeds.Names(id)}), so this declaration stays as it is.");
        }
        else
        {
            var fault = feeds.Stable(id, range).Count > 0 ? "list, but do not serve with all that it needs, a" : "have no";
            resolution.Report(PackageCodes.NoSuccessor, Location(need), $"The feeds ({feeds.Names(id)}) {fault} stable version of {id} in {range}. It is needed for {Routes(needs)}.");
        }

        return null;
    }

    private void CheckFramework(PackageNeed need, FeedPackage package)
    {
        var framework = need.Project.Graph.Framework;
        var lack = need.Rule?.MinimumAbove(framework) is { } minimum ? $"needs {minimum.GetShortFolderName()} or later"
            : !package.Supports(framework) ? $"supports only {string.Join(", ", package.Frameworks.Select(supported => supported.GetShortFolderName()).Order(StringComparer.Ordinal))}"
            : null;
        if (lack is not null)
        {
            resolution.Report(PackageCodes.DroppedFramework, Location(need),
                $"{package} {lack}, but {need.Project.Name} targets {framework.GetShortFolderName()} ({need.Project.Route(need.OldId)}).");
        }
    }

    private static FileLocation Location(PackageNeed need) => need.Declarations is [var declaration, ..] ? declaration.Location : need.Project.Location(need.OldId);

    private static string Routes(IEnumerable<PackageNeed> needs) =>
        Sentences.List(needs.Where(need => !need.IsOptional).DefaultIfEmpty(needs.First()).Select(need => need.Project.Route(need.OldId)));
}
