using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Packages.Common;
using MigrationTasks.Engine.Packages.Context;
using MigrationTasks.Engine.Packages.Feeds;
using MigrationTasks.Rules.Diagnostics;
using NuGet.Packaging.Core;
using NuGet.ProjectModel;
using NuGet.Versioning;

namespace MigrationTasks.Engine.Packages.Needs;

/// <summary>
/// Deals with other packages that are built against the old library. They may restore beside the new one and then fail
/// at run time, so each moves to its first version that no longer needs the old, or is accepted, or blocks.
/// </summary>
internal sealed class ThirdPartyNeeds(Resolution resolution)
{
    private readonly OldAssemblyUsers assemblyUsers = new(resolution);

    public List<PackageNeed> Needs(RestoredProject project)
    {
        var graph = project.Graph;
        var declaring = graph.Packages.Where(resolution.Rules.IsBuiltOnOld).ToList();
        foreach (var (path, package, oldAssembly) in assemblyUsers.In(project).Where(user => !declaring.Contains(user.Package!)))
        {
            if (package is null)
            {
                var name = Path.GetFileNameWithoutExtension(path);
                Report(resolution.IsAccepted(name), new(project.Path),
                    $"The assembly {name} ({path}), which {project.Name} references, is built against the old {oldAssembly}.");
            }
            else if (!project.GetsThroughProject(package.Name!))
            {
                Report(resolution.IsAccepted(project.Graph, package), project.Location(package.Name!),
                    $"{Describe(project, package)} is built against the old {oldAssembly}.");
            }
        }

        return [.. declaring.Where(package => !project.GetsThroughProject(package.Name!))
            .SelectMany(package => resolution.Attempt(() => Settle(project, package), () => project.Route(package.Name!)) ?? [])];
    }

    private List<PackageNeed> Settle(RestoredProject project, LockFileTargetLibrary package)
    {
        var old = package.Dependencies.Where(resolution.Rules.AsksForOld).ToList();
        var cause = $"{Describe(project, package)} is built against the old {old[0].Id}";
        if (resolution.IsAccepted(project.Graph, package))
        {
            Report(isAccepted: true, project.Location(package.Name!), $"{cause}.");
            return [.. old.Where(dependency => !project.Pins(dependency.Id) && project.Graph.Find(dependency.Id) is not null)
                .Select(dependency => Override(project, package, dependency))];
        }

        // Moving the reference that brings it is better than adding one, unless a pin would hold it back anyway.
        LockFileTargetLibrary[] candidates = project.Pins(package.Name!) ? [package] : [.. project.Graph.Chain(package.Name!).Take(1), package];
        if (candidates.Select(candidate => FirstSupporting(project, candidate)).FirstOrDefault(found => found is not null) is { } successor)
        {
            return [Move(project, successor)];
        }

        Report(isAccepted: false, project.Location(package.Name!), $"{cause}, and the feeds have no later stable version that supports the new one.");
        return [];
    }

    private static PackageNeed Move(RestoredProject project, FeedPackage successor)
    {
        var reason = $"{successor} is built for the library's new version.";
        var kind = project.Pins(successor.Id) ? NeedKind.NewVersion : NeedKind.NewReference;
        return new(project, kind, successor.Id, new VersionRange(successor.Version), successor.Id, reason)
        {
            Declarations = kind == NeedKind.NewVersion ? [.. project.Evaluation.DeclarationsOf(successor.Id).Where(declaration => declaration.GivesVersion)] : [],
        };
    }

    // Only a direct reference makes NuGet take a version that a dependency does not ask for.
    private PackageNeed Override(RestoredProject project, LockFileTargetLibrary accepted, PackageDependency old)
    {
        var rule = resolution.Rules.For(old.Id, old.VersionRange.MinVersion!)!;
        return PackageNeed.Reference(project, rule, old.Id, old.Id, $"{old.Id} is added, or {accepted.Name} would bring its old version.");
    }

    private FeedPackage? FirstSupporting(RestoredProject project, LockFileTargetLibrary package)
    {
        var feeds = resolution.FeedsOf(project);
        List<NuGetVersion> later = resolution.ChosenVersion(package.Name!) is { } chosen
            ? [chosen]
            : feeds.Stable(package.Name!, new VersionRange(package.Version, includeMinVersion: false));
        return feeds.First(package.Name!, later, candidate => !NeedsOld(project, candidate, []));
    }

    // Of its other dependencies, only those that bring the old library today are looked into; the restore aside shows the rest.
    private bool NeedsOld(RestoredProject project, FeedPackage package, HashSet<string> visited) => visited.Add(package.Id)
        && (package.Supports(project.Graph.Framework) ? package.Dependencies(project.Graph.Framework) : package.Groups.SelectMany(group => group.Packages))
        .Any(dependency => resolution.Rules.AsksForOld(dependency) || (BringsOld(project.Graph, dependency.Id)
            && resolution.FeedsOf(project).Lowest(dependency.Id, dependency.VersionRange) is { } next && NeedsOld(project, next, visited)));

    private bool BringsOld(PackageGraph graph, string id) => graph.Find(id) is { } package
        && !resolution.Rules.Upgrades(package)
        && graph.Closure(id).Any(library => library.Dependencies.Any(resolution.Rules.AsksForOld));

    private static string Describe(RestoredProject project, LockFileTargetLibrary package) => $"{PackageGraph.Label(package)} ({project.Route(package.Name!)})";

    private void Report(bool isAccepted, FileLocation location, string cause) =>
        resolution.Report(isAccepted ? PackageCodes.RiskAccepted : PackageCodes.BuiltAgainstOld, location, cause);
}
