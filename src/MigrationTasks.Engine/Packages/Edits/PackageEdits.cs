using Microsoft.CodeAnalysis;
using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Packages.Common;
using MigrationTasks.Engine.Packages.Context;
using MigrationTasks.Engine.Packages.Needs;
using MigrationTasks.Engine.Packages.ProjectFiles;
using MigrationTasks.Engine.Packages.Versions;
using NuGet.ProjectModel;
using NuGet.Versioning;

namespace MigrationTasks.Engine.Packages.Edits;

/// <summary>Turns a selection into edits of the build files, in memory.</summary>
internal sealed class PackageEdits(Resolution resolution, PackageSelection selection)
{
    private const string RemovalReason = "The old package is no longer used.";

    private readonly Dictionary<string, string> reasons = new(PackageIds.Comparer);

    /// <summary>The packages whose declarations have changed, each with why.</summary>
    public IReadOnlyDictionary<string, string> Reasons => reasons;

    public PackageSelection Selection => selection;

    /// <summary>The old references go last, so that new ones can copy their conditions and take their place.</summary>
    public static PackageEdits Make(Resolution resolution, PackageSelection selection, IEnumerable<VersionMove> raises)
    {
        var edits = new PackageEdits(resolution, selection);
        edits.AddReferences();
        edits.MoveVersions(raises);
        resolution.Evaluator.Commit();
        edits.RemoveReferences();
        return edits;
    }

    /// <summary>Whether the project has, or is to have, a package whose declaration has changed.</summary>
    public bool Reaches(RestoredProject project) =>
        resolution.OldProjects.Contains(project) || reasons.Keys.Any(id => project.Graph.Find(id) is not null);

    public void WarnOfUnusedChoices()
    {
        // With nothing left to move, the items have done their work.
        if (reasons.Count == 0)
        {
            return;
        }

        foreach (var id in resolution.Request.PackageVersions.Keys.Where(id => !reasons.ContainsKey(id)))
        {
            resolution.Report(PackageCodes.UnusedChoice, new(resolution.Request.EntryPath),
                $"MigrationPackageVersion names {id}, which this migration does not move.");
        }
    }

    private void AddReferences()
    {
        var references = NeedsOf(NeedKind.NewReference).Select(ReferenceFor).ToList();
        foreach (var reference in references)
        {
            reasons.TryAdd(reference.Id, reference.Reason);
        }

        new ReferenceEditor(resolution.Files).Add(references);
    }

    private NewReference ReferenceFor(PackageNeed need) =>
        new(need.Project.Evaluation, need.Id, VersionOf(need), need.OldId, need.Reason)
        {
            Models = need.Declarations,
            Replaces = need.Rule?.Add is null && selection.Removals.Contains(new(need.Project, need.OldId)),
        };

    private void MoveVersions(IEnumerable<VersionMove> raises)
    {
        var moves = NeedsOf(NeedKind.NewVersion).SelectMany(MovesFor).Concat(raises).ToList();
        foreach (var move in moves)
        {
            reasons.TryAdd(move.Declaration.Id, move.Reason);
        }

        new VersionEditor(resolution.Files, resolution.Outside).Move(moves);
    }

    private IEnumerable<VersionMove> MovesFor(PackageNeed need) =>
        need.Declarations.Select(declaration => new VersionMove(declaration, VersionOf(need), need.Reason)
        {
            IsOld = version => resolution.Rules.Upgrades(need.Id, version),
        });

    private IEnumerable<PackageNeed> NeedsOf(NeedKind kind) => selection.Needs.Where(need => need.Kind == kind);

    private NuGetVersion VersionOf(PackageNeed need) => selection.Versions[need.Id].Version;

    private void RemoveReferences()
    {
        foreach (var removal in selection.Removals)
        {
            reasons.TryAdd(removal.Id, RemovalReason);
        }

        // Whether a central version is still used shows only once the references are gone, so this takes two passes.
        Remove(RemovedDeclarations().Where(declaration => !declaration.IsCentral));
        Remove(RemovedDeclarations().Where(declaration => declaration.IsCentral && IsUnused(declaration)));
    }

    /// <summary>The declarations of the removed packages, as the files stand after the passes so far.</summary>
    private IEnumerable<PackageDeclaration> RemovedDeclarations() => selection.Removals
        .SelectMany(removal => removal.Project.Evaluation.DeclarationsOf(removal.Id))
        .Where(declaration => !declaration.IsPattern);

    private void Remove(IEnumerable<PackageDeclaration> declarations)
    {
        new ReferenceEditor(resolution.Files).Remove(declarations, RemovalReason);
        resolution.Evaluator.Commit();
    }

    private bool IsUnused(PackageDeclaration central) =>
        !resolution.Outside.Taking(central.File, [central.Id]).Any()
        && !resolution.Projects.Any(project => StillUses(project, central));

    private bool StillUses(RestoredProject project, PackageDeclaration central)
    {
        if (project.Graph.Find(central.Id) is null || !project.Evaluation.Files.Contains(central.File))
        {
            return false;
        }

        if (project.Evaluation.Item("PackageReference", central.Id) is not null)
        {
            return true;
        }

        return project.Evaluation.PinsTransitively && project.Graph.Dependents(central.Id).Any(IsUneditedPackage);
    }

    private bool IsUneditedPackage(LockFileTargetLibrary library) =>
        PackageGraph.IsPackage(library) && !reasons.ContainsKey(library.Name!);
}
