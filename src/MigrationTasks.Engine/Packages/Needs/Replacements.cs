using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Packages.Common;
using MigrationTasks.Engine.Packages.Context;
using MigrationTasks.Rules.Recipes;
using NuGet.ProjectModel;

namespace MigrationTasks.Engine.Packages.Needs;

/// <summary>The rules that rename, split or remove a package. Its old and new forms can live side by side.</summary>
internal sealed class Replacements(Resolution resolution, CodeUsage usage)
{
    private IReadOnlyList<PackageRule> Rules => resolution.Rules;

    public IEnumerable<PackageNeed> Needs(RestoredProject project) =>
        project.Graph.Packages.Where(Rules.Replaces).SelectMany(package => Needs(project, package));

    /// <summary>
    /// The old references that no code still needs. One in a shared file stays if any of its projects needs it.
    /// </summary>
    public List<Removal> Removals() =>
    [
        .. from project in resolution.OldProjects
           from package in project.Graph.Packages
           let id = package.Name!
           where project.Graph.IsDirect(id) && Rules.Replaces(package)
           group new Removal(project, id) by (project.Location(id), id) into sharing
           where !sharing.Any(IsKept)
           from removal in sharing
           select removal,
    ];

    /// <summary>Whether the project references the successor already, and has code that is yet to move to it.</summary>
    public bool MovesOnlyCode(PackageNeed need) => need.Project.Graph.IsDirect(need.Id)
        && usage.Of(need.Project, need.Project.Graph.Find(need.OldId)!).Any(symbol => !symbol.Stays);

    private IEnumerable<PackageNeed> Needs(RestoredProject project, LockFileTargetLibrary package)
    {
        if (Rules.For(package) is { IsOneToOne: true } rule)
        {
            return NeedsSuccessor(project, package) ? [Successor(project, package.Name!, rule)] : [];
        }

        return IsSplit(package) ? Parts(project, package) : [];
    }

    private bool NeedsSuccessor(RestoredProject project, LockFileTargetLibrary package)
    {
        var followsAnother = project.Graph.Dependents(package.Name!)
            .Any(dependent => !PackageGraph.IsPackage(dependent) || Rules.Replaces(dependent));
        return project.Graph.IsDirect(package.Name!) || (!followsAnother && usage.Of(project, package).Any());
    }

    private static PackageNeed Successor(RestoredProject project, string id, PackageRule rule)
    {
        var successor = rule.Successor(id)!;
        var need = PackageNeed.Reference(project, rule, successor, id, $"{successor} replaces {id}.");
        var models = project.Evaluation.DeclarationsOf(id).Where(old => old is { IsCentral: false, IsPattern: false });
        return need with { Declarations = [.. models] };
    }

    private IEnumerable<PackageNeed> Parts(RestoredProject project, LockFileTargetLibrary package)
    {
        var used = usage.Of(project, package)
            .Where(symbol => !symbol.Stays)
            .Select(symbol => PartFor(package, symbol.Namespace))
            .OfType<Part>()
            .OrderBy(part => part.Namespace, StringComparer.Ordinal)
            .DistinctBy(part => part.Id);
        foreach (var part in used)
        {
            var reason = $"{part.Id} takes over {part.Namespace} from {package.Name}.";
            yield return PackageNeed.Reference(project, part.Rule, part.Id, package.Name!, reason);
        }
    }

    private bool IsSplit(LockFileTargetLibrary package) => Rules.Matching(package).Any(rule => rule.Split.Count > 0);

    private Part? PartFor(LockFileTargetLibrary package, string name) => Rules.Matching(package)
        .SelectMany(rule => rule.Split, (rule, entry) => new Part(rule, entry.Key, entry.Value))
        .Where(part => $"{name}.".StartsWith($"{part.Namespace}.", StringComparison.Ordinal))
        .MaxBy(part => part.Namespace.Length);

    /// <summary>Whether code or another package still needs the reference, which is then reported.</summary>
    private bool IsKept(Removal removal)
    {
        var (owner, id) = removal;
        foreach (var user in resolution.Projects.Where(project => ReliesOn(project, removal)))
        {
            var uses = user.Graph.Closure(id).Select(package => LastingUse(user, package, id));
            if (uses.FirstOrDefault(use => use is not null) is { } symbol)
            {
                resolution.Report(PackageCodes.KeptSideBySide, owner.Location(id),
                    $"{id} stays, as {user.Name} still uses {symbol}.");
                return true;
            }

            if (WouldLower(user, id) is { } dependent)
            {
                resolution.Report(PackageCodes.KeptSideBySide, owner.Location(id),
                    $"{id} stays, as {PackageGraph.Label(dependent)} still uses it, " +
                    $"and would bring {user.Name} a lower version.");
                return true;
            }
        }

        return false;
    }

    /// <summary>The package that would decide on a lower version once the reference is gone; null if none.</summary>
    private LockFileTargetLibrary? WouldLower(RestoredProject project, string id)
    {
        var graph = project.Graph;
        var mostDemanding = graph.Dependents(id)
            .Where(package => PackageGraph.IsPackage(package) && Stays(package))
            .MaxBy(package => package.RangeFor(id)?.MinVersion);
        if (mostDemanding is null || project.Evaluation.PinsTransitively)
        {
            return null;
        }

        var lowest = mostDemanding.RangeFor(id)?.MinVersion;
        return lowest is null || lowest < graph.Find(id)!.Version! ? mostDemanding : null;

        bool Stays(LockFileTargetLibrary package) => !graph.Chain(package.Name!).Append(package).Any(Rules.Replaces);
    }

    /// <summary>Whether the project gets the package through the reference that would go.</summary>
    private static bool ReliesOn(RestoredProject project, Removal removal)
    {
        var (owner, id) = removal;
        var inherits = project.References(owner) && !project.Graph.IsDirect(id);
        return (project.Path == owner.Path || inherits) && project.Graph.Find(id) is not null;
    }

    /// <summary>The name of something that the migrated code still uses of a package; null if nothing is.</summary>
    private string? LastingUse(RestoredProject project, LockFileTargetLibrary package, string reference)
    {
        // An old package that only this reference brings in would go with it.
        var hasOwnReference = package.Name != reference && project.Graph.IsDirect(package.Name!);
        if (!Rules.Replaces(package) || hasOwnReference)
        {
            return null;
        }

        var kept = Rules.Matching(package).SelectMany(rule => rule.KeepIfUsed).ToList();
        return usage.Of(project, package)
            .Where(symbol => symbol.Stays || IsNamedToKeep(symbol) || HasNoPart(symbol))
            .Select(symbol => symbol.FullName)
            .Min(StringComparer.Ordinal);

        bool IsNamedToKeep(UsedSymbol symbol) => kept.Exists(name => name.Matches(symbol.FullName));

        bool HasNoPart(UsedSymbol symbol) => IsSplit(package) && PartFor(package, symbol.Namespace) is null;
    }

    /// <summary>The package that takes over a namespace.</summary>
    private sealed record Part(PackageRule Rule, string Namespace, string Id);
}

/// <summary>A reference that a project loses.</summary>
internal sealed record Removal(RestoredProject Project, string Id);
