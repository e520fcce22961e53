using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Files;
using MigrationTasks.Engine.Model;
using MigrationTasks.Engine.Packages.Common;
using MigrationTasks.Engine.Packages.Context;
using MigrationTasks.Engine.Packages.ProjectFiles;

namespace MigrationTasks.Engine.Packages.Needs;

/// <summary>
/// Leaves a shared declaration as it is where no migrated project uses it and another project does. That project would
/// get the new library under source that is written for the old.
/// </summary>
internal sealed class Bystanders(Resolution resolution, IReadOnlyList<PackageNeed> needs)
{
    private readonly List<PackageNeed> required = [.. needs.Where(need => !need.IsOptional)];
    private readonly Dictionary<string, bool> reached = new(PhysicalPath.Comparer);
    private readonly ReferenceGraph references = new(resolution.Solution.RootDirectory);

    /// <summary>The needs without those whose declaration stays, each of which is reported.</summary>
    public List<PackageNeed> Spare()
    {
        var staying = new HashSet<PackageNeed>();
        var optional = needs.Where(need => need is { IsOptional: true, Declarations: [_] });
        foreach (var same in optional.GroupBy(need => (need.Declarations[0].Location, need.Id)))
        {
            if (!same.Any(IsUsedByMigration) && FirstBystander(same.First()) is { } bystander)
            {
                Report(same.First().Declarations[0], bystander);
                staying.UnionWith(same);
            }
        }

        return [.. needs.Where(need => !staying.Contains(need))];
    }

    /// <summary>Under any condition, as a reference in a project's own file is meant for that project.</summary>
    private static bool Mentions(Evaluation project, string id) => project.DeclarationsOf(id)
        .Any(declaration => declaration.File == project.ProjectFile && !declaration.IsCentral);

    private static bool IsSame(PackageDeclaration one, PackageDeclaration other) =>
        one.Location == other.Location && PackageIds.Same(one.Id, other.Id);

    private bool IsUsedByMigration(PackageNeed need)
    {
        var declaration = need.Declarations[0];
        var evaluation = need.Project.Evaluation;
        var isInOwnFile = declaration.File == evaluation.ProjectFile;
        var isForAnotherConfiguration = evaluation.Item("PackageReference", need.Id) is null
            && Mentions(evaluation, need.Id);
        return isInOwnFile || isForAnotherConfiguration || required.Exists(Uses);

        bool Uses(PackageNeed other) => other.Kind == NeedKind.NewReference
            ? other.Project == need.Project && PackageIds.Same(other.Id, need.Id)
            : other.Declarations.Any(used => IsSame(used, declaration));
    }

    /// <summary>A project that gets new packages anyway is better off with all of them, so it is none.</summary>
    private string? FirstBystander(PackageNeed need)
    {
        var excluded = resolution.Projects
            .Where(project => resolution.IsExcluded(project.Path) && project.Graph.Find(need.Id) is not null)
            .Select(project => project.Path);
        var declaration = need.Declarations[0];
        var outside = resolution.Outside.Taking(declaration.File, [need.Id]);
        var pinned = declaration.Project.PinsTransitively ? resolution.Outside.UnrestoredBelow(declaration.File) : [];
        return excluded.Concat(outside).Concat(pinned).FirstOrDefault(path => Takes(path, need) && !IsReached(path));
    }

    private bool IsReached(string path) => reached.GetOrAdd(path, _ =>
        ReferencesMigratedProject(path) || required.Exists(need => Takes(path, need)));

    private bool ReferencesMigratedProject(string path)
    {
        List<string> closure = [path];
        for (var index = 0; index < closure.Count; index++)
        {
            closure.AddRange([.. references.ReferencesOf(closure[index]).Except(closure, PhysicalPath.Comparer)]);
        }

        return resolution.OldProjects.Any(project => closure.Contains(project.Path, PhysicalPath.Comparer));
    }

    /// <summary>Whether a project gets its version of a package from a declaration that the need moves.</summary>
    private bool Takes(string path, PackageNeed need) => resolution.Outside.EvaluateEachFramework(path).Any(project =>
        project.DeclarationsOf(need.Id).Any(own => own.GivesVersion && need.Declarations.Any(each => IsSame(own, each)))
        && Has(project, need));

    private bool Has(Evaluation project, PackageNeed need)
    {
        if (project.Item("PackageReference", need.Id) is not null || Mentions(project, need.Id))
        {
            return true;
        }

        if (!project.PinsTransitively)
        {
            return false;
        }

        var inSolution = resolution.Projects.Where(other => PhysicalPath.Comparer.Equals(other.Path, project.Path));
        if (inSolution.Any())
        {
            return inSolution.Any(other => other.Graph.Find(need.Id) is not null);
        }

        // Only a restore shows what a project's packages bring. Without one, it may have any inner dependency.
        return OutsideProjects.IsRestored(project.Path)
            ? OutsideProjects.WasRestoredWith(project.Path, [need.Id])
            : !need.Project.Graph.IsDirect(need.Id);
    }

    private void Report(PackageDeclaration declaration, string bystander) =>
        resolution.Report(PackageCodes.StaysForOthers, declaration.Location,
            $"{declaration.Id} stays at {declaration.Range?.MinVersion}: no migrated project uses this version, and " +
            $"it applies to {Sentences.Paths([bystander], resolution.Solution)}, which is not migrated.");
}
