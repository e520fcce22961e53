using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Packages.Common;
using MigrationTasks.Engine.Packages.Context;
using MigrationTasks.Engine.Packages.Feeds;
using MigrationTasks.Rules.Recipes;

namespace MigrationTasks.Engine.Packages.Needs;

/// <summary>The rules that add a package where the code uses something that has moved into it.</summary>
internal sealed class Additions(Resolution resolution, CodeUsage usage)
{
    public IEnumerable<PackageNeed> Needs(RestoredProject project) =>
        from package in project.Graph.Packages
        from rule in resolution.Rules.Matching(package)
        where rule.Add is not null && !HasAlready(project, rule.Add, rule)
        let used = usage.First(project, rule.IfUsed)
        where used is not null
        select PackageNeed.Reference(project, rule, rule.Add!, package.Name!, $"{rule.Add} is added, as the code uses {used}.");

    /// <summary>Whether one of the project's other new packages depends on the addition, directly or through the library's own packages.</summary>
    public bool ComesWithOthers(PackageNeed addition, IEnumerable<PackageNeed> others, IReadOnlyDictionary<string, FeedPackage> versions)
    {
        var project = addition.Project;
        var seen = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        return others
            .Where(other => !other.IsOptional && (other.Project == project || project.References(other.Project)))
            .Any(other => Brings(versions.GetValueOrDefault(other.Id)));

        bool Brings(FeedPackage? package) => package is not null && seen.Add(package.Id) && package.Dependencies(project.Graph.Framework).Any(dependency =>
            dependency.Id.Equals(addition.Id, StringComparison.OrdinalIgnoreCase)
            || (resolution.Rules.LeadTo(dependency.Id)
                && Brings(resolution.Attempt(() => resolution.FeedsOf(project).Lowest(dependency.Id, dependency.VersionRange), () => package.Id))));
    }

    // From a package that stays, or from the framework.
    private bool HasAlready(RestoredProject project, string id, PackageRule rule) => project.Graph.Find(id) is { } present
        ? !rule.NewVersions().StartsAbove(present.Version) && project.Graph.Chain(id).All(library => resolution.Rules.For(library) is null)
        : project.Description.CompilerArguments.Any(argument => Path.GetFileName(argument.TrimEnd('"')).Equals($"{id}.dll", StringComparison.OrdinalIgnoreCase));
}
