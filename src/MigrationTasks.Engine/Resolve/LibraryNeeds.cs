using MigrationTasks.Engine.ProjectFiles;
using MigrationTasks.Rules.Recipes;
using NuGet.ProjectModel;
using NuGet.Versioning;

namespace MigrationTasks.Engine.Resolve;

/// <summary>Applies the package rules to the projects: which of the library's packages each one needs, and which it loses.</summary>
internal sealed class LibraryNeeds(Resolution resolution, CodeUsage usage)
{
    private IReadOnlyList<PackageRule> Rules => resolution.Rules;

    public List<PackageNeed> Find()
    {
        List<PackageNeed> needs =
        [
            .. resolution.OldProjects.SelectMany(NewVersions),
            .. resolution.OldProjects.SelectMany(project => project.Graph.Packages, (project, package) => Successors(project, package).Concat(Additions(project, package))).SelectMany(found => found),
        ];
        return [.. needs.Where(need => !ComesThroughProject(need, needs)).SelectMany(MeetExisting)];
    }

    /// <summary>The old packages that have a successor under another id, or none, and that no code still needs.</summary>
    public List<(RestoredProject Project, string Id)> Removals()
    {
        var replaced = resolution.OldProjects.SelectMany(project => project.Graph.Packages, (project, package) => (Project: project, Package: package))
            .Where(pair => pair.Project.Graph.IsDirect(pair.Package.Name!) && IsReplaced(pair.Package)).ToList();
        var kept = replaced.Where(pair => IsKept(pair.Project, pair.Package)).Select(pair => pair.Project.Location(pair.Package.Name!) + pair.Package.Name).ToHashSet();
        return [.. replaced.Where(pair => !kept.Contains(pair.Project.Location(pair.Package.Name!) + pair.Package.Name)).Select(pair => (pair.Project, pair.Package.Name!))];
    }

    private bool IsReplaced(LockFileTargetLibrary package) =>
        Rules.For(package.Name!, package.Version!) is not null && !Rules.Upgrades(package.Name!, package.Version!);

    // Declarations under a false condition move too, or another configuration would be left half migrated.
    private IEnumerable<PackageNeed> NewVersions(RestoredProject project) =>
        from declaration in project.Evaluation.Declarations
        let restored = declaration.GivesVersion ? project.Graph.Find(declaration.Id)?.Version : null
        let old = new[] { declaration.Range?.MinVersion, restored }.FirstOrDefault(version => version is not null && Rules.Upgrades(declaration.Id, version))
        where old is not null
        let rule = Rules.For(declaration.Id, old)
        select new PackageNeed(project, NeedKind.NewVersion, declaration.Id, rule.NewVersions(), declaration.Id, $"{declaration.Id} moves to the library's new version.")
        {
            Rule = rule,
            Declarations = [declaration],
            IsOptional = restored is null || !project.Pins(declaration.Id),
        };

    private IEnumerable<PackageNeed> Successors(RestoredProject project, LockFileTargetLibrary package)
    {
        if (!IsReplaced(package))
        {
            return [];
        }

        var id = package.Name!;
        if (Rules.For(id, package.Version!) is { IsOneToOne: true } rule)
        {
            var isNeeded = project.Graph.IsDirect(id) || (!IsBroughtByMover(project, id) && usage.Of(project, package).Any());
            var need = Reference(project, rule, rule.Successor(id)!, id, $"{rule.Successor(id)} replaces {id}.");
            return isNeeded ? [need with { Declarations = [.. project.Evaluation.DeclarationsOf(id).Where(declaration => !declaration.IsCentral)] }] : [];
        }

        return SplitRules(package).Any() ? Parts(project, package) : [];
    }

    private bool IsBroughtByMover(RestoredProject project, string id) =>
        project.Graph.Dependents(id).Any(dependent => !PackageGraph.IsPackage(dependent) || IsReplaced(dependent));

    private IEnumerable<PackageNeed> Parts(RestoredProject project, LockFileTargetLibrary package) =>
        from name in usage.Of(project, package).Select(symbol => symbol.Namespace).Distinct().Order(StringComparer.Ordinal)
        let part = Part(package, name)
        where part is not null
        group part.Value by part.Value.Id into same
        select Reference(project, same.First().Rule, same.Key, package.Name!, $"{same.Key} takes over {same.First().Namespace} from {package.Name}.");

    private IEnumerable<PackageRule> SplitRules(LockFileTargetLibrary package) => Rules.Where(rule => rule.Split.Count > 0 && rule.IsOld(package.Name!, package.Version!));

    private (PackageRule Rule, string Namespace, string Id)? Part(LockFileTargetLibrary package, string name) => SplitRules(package)
        .SelectMany(rule => rule.Split, (rule, entry) => ((PackageRule Rule, string Namespace, string Id)?)(rule, entry.Key, entry.Value))
        .Where(part => $"{name}.".StartsWith($"{part!.Value.Namespace}.", StringComparison.Ordinal))
        .MaxBy(part => part!.Value.Namespace.Length);

    private IEnumerable<PackageNeed> Additions(RestoredProject project, LockFileTargetLibrary package) =>
        from rule in Rules
        where rule.Add is not null && rule.IsOld(package.Name!, package.Version!)
        let used = usage.First(project, rule.IfUsed)
        where used is not null
        select Reference(project, rule, rule.Add!, package.Name!, $"{rule.Add} is added, as the code uses {used}.");

    // A reference in a shared file is not copied here: that would give the package to projects that do not use it.
    private static PackageNeed Reference(RestoredProject project, PackageRule rule, string id, string oldId, string reason) =>
        new(project, NeedKind.NewReference, id, rule.NewVersions(), oldId, reason)
        {
            Rule = rule,
            Declarations = [.. project.Evaluation.DeclarationsOf(oldId).Where(old => old is { IsActive: true, IsCentral: false } && !old.Element.IsUpdate() && old.File == project.Evaluation.Files[0])],
        };

    private static bool ComesThroughProject(PackageNeed need, List<PackageNeed> needs) =>
        need.Kind == NeedKind.NewReference && !need.Project.Graph.IsDirect(need.OldId)
        && needs.Exists(other => other.Kind == NeedKind.NewReference && other.Id == need.Id && need.Project.References(other.Project));

    /// <summary>A successor that the project already declares is not added again, and moves only if it is too low.</summary>
    private static IEnumerable<PackageNeed> MeetExisting(PackageNeed need)
    {
        if (need.Kind == NeedKind.NewVersion)
        {
            return [need];
        }

        var existing = need.Project.Evaluation.DeclarationsOf(need.Id).FirstOrDefault(declaration => declaration is { IsActive: true, Range.MinVersion: not null });
        var isTooLow = need.Range.StartsAbove(existing?.Range!.MinVersion);
        var reference = existing is null || isTooLow ? need : need with { Range = VersionRanges.Exactly(existing.Range!.MinVersion!) };
        return
        [
            .. need.Project.Graph.IsDirect(need.Id) ? Array.Empty<PackageNeed>() : [reference],
            .. isTooLow ? [need with { Kind = NeedKind.NewVersion, Declarations = [existing!] }] : Array.Empty<PackageNeed>(),
        ];
    }

    private bool IsKept(RestoredProject project, LockFileTargetLibrary package)
    {
        var use = resolution.Projects
            .Where(user => user.Path == project.Path || (user.References(project) && !user.Graph.IsDirect(package.Name!)))
            .Select(user => (user.Name, Symbol: user.Graph.Find(package.Name!) is { } seen ? LastingUse(user, seen) : null))
            .FirstOrDefault(use => use.Symbol is not null);
        if (use.Symbol is not null)
        {
            resolution.Report(PackageCodes.KeptSideBySide, project.Location(package.Name!), $"{package.Name} stays, as {use.Name} still uses {use.Symbol}.");
        }

        return use.Symbol is not null;
    }

    private string? LastingUse(RestoredProject project, LockFileTargetLibrary package) =>
        usage.First(project, [.. Rules.Where(rule => rule.IsOld(package.Name!, package.Version!)).SelectMany(rule => rule.KeepIfUsed)])
        ?? (SplitRules(package).Any() ? usage.Of(project, package).Where(symbol => Part(package, symbol.Namespace) is null).Select(symbol => symbol.FullName).Order(StringComparer.Ordinal).FirstOrDefault() : null);
}
