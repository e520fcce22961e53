using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Packages.Common;
using MigrationTasks.Engine.Packages.Context;
using MigrationTasks.Engine.Packages.Feeds;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Recipes;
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

    private IReadOnlyList<PackageRule> Rules => resolution.Rules;

    public List<PackageNeed> Needs(RestoredProject project)
    {
        var declaring = project.Graph.Packages.Where(Rules.IsBuiltOnOld).ToList();
        foreach (var user in assemblyUsers.In(project))
        {
            if (user.Package is null)
            {
                ReportAssembly(project, user);
            }
            else if (!declaring.Contains(user.Package) && !project.GetsThroughProject(user.Package.Name!))
            {
                ReportPackage(project, user.Package, $"is built against the old {user.OldAssembly}.");
            }
        }

        var needs = new List<PackageNeed>();
        foreach (var package in declaring.Where(package => !project.GetsThroughProject(package.Name!)))
        {
            var settled = resolution.Attempt(() => Settle(project, package), () => project.Route(package.Name!));
            needs.AddRange(settled ?? []);
        }

        return needs;
    }

    private List<PackageNeed> Settle(RestoredProject project, LockFileTargetLibrary package)
    {
        var old = package.Dependencies.Where(Rules.AsksForOld).ToList();
        var fault = $"is built against the old {old[0].Id}";
        if (resolution.IsAccepted(project.Graph, package))
        {
            ReportPackage(project, package, $"{fault}.");
            return old
                .Where(dependency => !project.Pins(dependency.Id) && project.Graph.Find(dependency.Id) is not null)
                .Select(dependency => Override(project, package, dependency))
                .ToList();
        }

        foreach (var candidate in CandidatesToMove(project, package))
        {
            if (FirstSupporting(project, candidate) is { } successor)
            {
                return [Move(project, successor)];
            }
        }

        ReportPackage(project, package,
            $"{fault}, and the feeds have no later stable version that supports the new one.");
        return [];
    }

    // Moving the reference that brings it is better than adding one, unless a pin would hold it back anyway.
    private static List<LockFileTargetLibrary> CandidatesToMove(RestoredProject project, LockFileTargetLibrary package)
    {
        var id = package.Name!;
        return project.Pins(id) ? [package] : [.. project.Graph.Chain(id).Take(1), package];
    }

    private static PackageNeed Move(RestoredProject project, FeedPackage successor)
    {
        var id = successor.Id;
        var reason = $"{successor} is built for the library's new version.";
        var need = new PackageNeed(project, NeedKind.NewReference, id, new VersionRange(successor.Version), id, reason);
        if (!project.Pins(id))
        {
            return need;
        }

        var pins = project.Evaluation.DeclarationsOf(id).Where(declaration => declaration.GivesVersion);
        return need with { Kind = NeedKind.NewVersion, Declarations = [.. pins] };
    }

    // Only a direct reference makes NuGet take a version that a dependency does not ask for.
    private PackageNeed Override(RestoredProject project, LockFileTargetLibrary accepted, PackageDependency old)
    {
        var rule = Rules.For(old.Id, old.VersionRange.MinVersion!)!;
        var reason = $"{old.Id} is added, or {accepted.Name} would bring its old version.";
        return PackageNeed.Reference(project, rule, old.Id, old.Id, reason);
    }

    private FeedPackage? FirstSupporting(RestoredProject project, LockFileTargetLibrary package)
    {
        var id = package.Name!;
        var feeds = resolution.FeedsOf(project);
        List<NuGetVersion> later = resolution.ChosenVersion(id) is { } chosen
            ? [chosen]
            : feeds.Stable(id, new VersionRange(package.Version, includeMinVersion: false));
        return feeds.First(id, later, candidate => !NeedsOld(project, candidate, visited: []));
    }

    private bool NeedsOld(RestoredProject project, FeedPackage package, HashSet<string> visited)
    {
        if (!visited.Add(package.Id))
        {
            return false;
        }

        var framework = project.Graph.Framework;
        var dependencies = package.Supports(framework)
            ? package.Dependencies(framework)
            : package.Groups.SelectMany(group => group.Packages);
        return dependencies.Any(dependency => NeedsOld(project, dependency, visited));
    }

    private bool NeedsOld(RestoredProject project, PackageDependency dependency, HashSet<string> visited)
    {
        if (Rules.AsksForOld(dependency))
        {
            return true;
        }

        // Only dependencies that bring the old library today are looked into; the restore aside shows the rest.
        if (!BringsOld(project.Graph, dependency.Id))
        {
            return false;
        }

        var taken = resolution.FeedsOf(project).Lowest(dependency.Id, dependency.VersionRange);
        return taken is not null && NeedsOld(project, taken, visited);
    }

    private bool BringsOld(PackageGraph graph, string id) => graph.Find(id) is { } package
        && !Rules.Upgrades(package)
        && graph.Closure(id).Any(library => library.Dependencies.Any(Rules.AsksForOld));

    private void ReportAssembly(RestoredProject project, OldAssemblyUser user)
    {
        var name = Path.GetFileNameWithoutExtension(user.Path);
        resolution.Report(Code(resolution.IsAccepted(name)), new(project.Path),
            $"The assembly {name} ({user.Path}), which {project.Name} references, " +
            $"is built against the old {user.OldAssembly}.");
    }

    private void ReportPackage(RestoredProject project, LockFileTargetLibrary package, string fault) =>
        resolution.Report(Code(resolution.IsAccepted(project.Graph, package)), project.Location(package.Name!),
            $"{PackageGraph.Label(package)} ({project.Route(package.Name!)}) {fault}");

    private static DiagnosticCode Code(bool isAccepted) =>
        isAccepted ? PackageCodes.RiskAccepted : PackageCodes.BuiltAgainstOld;
}
