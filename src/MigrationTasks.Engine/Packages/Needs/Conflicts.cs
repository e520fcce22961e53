using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Packages.Common;
using MigrationTasks.Engine.Packages.Context;
using MigrationTasks.Rules.Recipes;

namespace MigrationTasks.Engine.Packages.Needs;

/// <summary>Reports the packages that a rule says do not work, or may not, with its successor.</summary>
internal sealed class Conflicts(Resolution resolution)
{
    public void Check(IEnumerable<PackageNeed> needs)
    {
        foreach (var need in needs.Where(need => !need.IsOptional))
        {
            if (need.Rule is not { } rule)
            {
                continue;
            }

            foreach (var project in resolution.Projects.Where(need.Reaches))
            {
                CheckNamed(project, need, rule);
                CheckDependents(project, need, rule);
            }
        }
    }

    /// <summary>A project that has both packages through one reference leaves it to that project.</summary>
    private bool IsLeftToAnother(RestoredProject project, PackageNeed need, string id) => resolution.Projects
        .Any(other => project.References(other) && need.Reaches(other) && other.Graph.Find(id) is not null);

    private void CheckNamed(RestoredProject project, PackageNeed need, PackageRule rule)
    {
        foreach (var (id, reason) in rule.ConflictsWith)
        {
            if (project.Graph.Find(id) is not { } package || IsLeftToAnother(project, need, id))
            {
                continue;
            }

            var isAccepted = resolution.IsAccepted(project.Graph, package);
            resolution.Report(isAccepted ? PackageCodes.MayConflict : PackageCodes.Conflict, project.Location(id),
                $"{PackageGraph.Label(package)} ({project.Route(id)}) does not work with {need.Id} as it is. {reason}");
        }
    }

    private void CheckDependents(RestoredProject project, PackageNeed need, PackageRule rule)
    {
        if (rule.DependentsWarning is not { } warning)
        {
            return;
        }

        var dependents = project.Graph.Dependents(need.OldId)
            .Where(package => PackageGraph.IsPackage(package) && resolution.Rules.For(package) is null)
            .Select(package => package.Name!)
            .Except(rule.ConflictsWith.Keys, PackageIds.Comparer)
            .Where(id => !IsLeftToAnother(project, need, id));
        foreach (var id in dependents)
        {
            resolution.Report(PackageCodes.MayConflict, project.Location(id),
                $"{id} ({project.Route(id)}) stays on {need.OldId}, while the code moves to {need.Id}. {warning}");
        }
    }
}
