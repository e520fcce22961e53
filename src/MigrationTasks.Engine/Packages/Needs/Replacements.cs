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

    public IEnumerable<PackageNeed> Needs(RestoredProject project) => project.Graph.Packages.Where(Rules.Replaces)
        .SelectMany(package => Rules.For(package) is { IsOneToOne: true } rule ? Successor(project, package, rule) : Parts(project, package));

    /// <summary>The old references that no code still needs. One in a shared file stays if any of its projects needs it.</summary>
    public List<Removal> Removals() =>
    [
        .. from project in resolution.OldProjects
           from package in project.Graph.Packages
           where project.Graph.IsDirect(package.Name!) && Rules.Replaces(package)
           group new Removal(project, package.Name!) by (project.Location(package.Name!), package.Name) into sharing
           where !sharing.Any(IsKept)
           from removal in sharing
           select removal,
    ];

    private IEnumerable<PackageNeed> Successor(RestoredProject project, LockFileTargetLibrary package, PackageRule rule)
    {
        var (id, successor) = (package.Name!, rule.Successor(package.Name!)!);
        var followsAnother = project.Graph.Dependents(id).Any(dependent => !PackageGraph.IsPackage(dependent) || Rules.Replaces(dependent));
        if (project.Graph.IsDirect(id) || (!followsAnother && usage.Of(project, package).Any()))
        {
            yield return PackageNeed.Reference(project, rule, successor, id, $"{successor} replaces {id}.") with
            {
                Declarations = [.. project.Evaluation.DeclarationsOf(id).Where(declaration => declaration is { IsCentral: false, IsPattern: false })],
            };
        }
    }

    private IEnumerable<PackageNeed> Parts(RestoredProject project, LockFileTargetLibrary package) => !IsSplit(package) ? [] : usage.Of(project, package)
        .Where(symbol => !symbol.Stays)
        .Select(symbol => PartFor(package, symbol.Namespace))
        .OfType<Part>()
        .OrderBy(part => part.Namespace, StringComparer.Ordinal)
        .DistinctBy(part => part.Id)
        .Select(part => PackageNeed.Reference(project, part.Rule, part.Id, package.Name!, $"{part.Id} takes over {part.Namespace} from {package.Name}."));

    private bool IsSplit(LockFileTargetLibrary package) => Rules.Matching(package).Any(rule => rule.Split.Count > 0);

    private Part? PartFor(LockFileTargetLibrary package, string name) => Rules.Matching(package)
        .SelectMany(rule => rule.Split, (rule, entry) => new Part(rule, entry.Key, entry.Value))
        .Where(part => $"{name}.".StartsWith($"{part.Namespace}.", StringComparison.Ordinal))
        .MaxBy(part => part.Namespace.Length);

    private bool IsKept(Removal removal)
    {
        var (owner, id) = removal;
        foreach (var user in resolution.Projects.Where(user => user.Path == owner.Path || (user.References(owner) && !user.Graph.IsDirect(id))))
        {
            var packages = user.Graph.Find(id) is null ? [] : user.Graph.Closure(id);
            if (packages.Select(package => LastingUse(user, package, id)).FirstOrDefault(use => use is not null) is { } symbol)
            {
                resolution.Report(PackageCodes.KeptSideBySide, owner.Location(id), $"{id} stays, as {user.Name} still uses {symbol}.");
                return true;
            }
        }

        return false;
    }

    // An old package that only this reference brings in would go with it.
    private string? LastingUse(RestoredProject project, LockFileTargetLibrary package, string reference)
    {
        if (!Rules.Replaces(package) || (package.Name != reference && project.Graph.IsDirect(package.Name!)))
        {
            return null;
        }

        var kept = Rules.Matching(package).SelectMany(rule => rule.KeepIfUsed).ToList();
        return usage.Of(project, package)
            .Where(symbol => symbol.Stays || kept.Exists(name => name.Matches(symbol.FullName)) || (IsSplit(package) && PartFor(package, symbol.Namespace) is null))
            .Select(symbol => symbol.FullName)
            .Min(StringComparer.Ordinal);
    }

    /// <summary>The package that takes over a namespace.</summary>
    private sealed record Part(PackageRule Rule, string Namespace, string Id);
}

/// <summary>A reference that a project loses.</summary>
internal sealed record Removal(RestoredProject Project, string Id);
