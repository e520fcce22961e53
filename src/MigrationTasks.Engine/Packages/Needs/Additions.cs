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
        let reason = $"{rule.Add} is added, as the code uses {used}."
        select PackageNeed.Reference(project, rule, rule.Add!, package.Name!, reason);

    /// <summary>
    /// Whether one of the project's other new packages depends on the addition, directly or through the library's own
    /// packages.
    /// </summary>
    public bool ComesWithOthers(
        PackageNeed addition,
        IEnumerable<PackageNeed> others,
        IReadOnlyDictionary<string, FeedPackage> versions)
    {
        var project = addition.Project;
        var visited = new HashSet<string>(PackageIds.Comparer);
        return others
            .Where(other => !other.IsOptional && (other.Project == project || project.References(other.Project)))
            .Any(other => versions.TryGetValue(other.Id, out var package) && Brings(package, addition, visited));
    }

    private bool Brings(FeedPackage package, PackageNeed addition, HashSet<string> visited)
    {
        if (!visited.Add(package.Id))
        {
            return false;
        }

        foreach (var dependency in package.Dependencies(addition.Project.Graph.Framework))
        {
            if (PackageIds.Same(dependency.Id, addition.Id))
            {
                return true;
            }

            if (!resolution.Rules.LeadTo(dependency.Id))
            {
                continue;
            }

            var next = resolution.Attempt(
                () => resolution.FeedsOf(addition.Project).Lowest(dependency.Id, dependency.VersionRange),
                neededFor: () => package.Id);
            if (next is not null && Brings(next, addition, visited))
            {
                return true;
            }
        }

        return false;
    }

    // From a package that stays, or from the framework.
    private bool HasAlready(RestoredProject project, string id, PackageRule rule)
    {
        if (project.Graph.Find(id) is not { } present)
        {
            return project.Description.CompilerArguments.Any(argument => NamesAssembly(argument, id));
        }

        var isNewEnough = !rule.NewVersions().StartsAbove(present.Version);
        return isNewEnough && project.Graph.Chain(id).All(library => resolution.Rules.For(library) is null);
    }

    private static bool NamesAssembly(string argument, string name) =>
        Path.GetFileName(argument.TrimEnd('"')).Equals($"{name}.dll", StringComparison.OrdinalIgnoreCase);
}
