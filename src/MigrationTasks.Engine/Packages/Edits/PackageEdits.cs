using Microsoft.CodeAnalysis;
using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Packages.Common;
using MigrationTasks.Engine.Packages.Context;
using MigrationTasks.Engine.Packages.Needs;
using MigrationTasks.Engine.Packages.ProjectFiles;
using MigrationTasks.Engine.Packages.Versions;

namespace MigrationTasks.Engine.Packages.Edits;

/// <summary>Turns a selection into edits of the build files, in memory.</summary>
internal sealed class PackageEdits(Resolution resolution, PackageSelection selection)
{
    private const string RemovalReason = "The old package is no longer used.";

    private readonly Dictionary<string, string> reasons = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The packages whose declarations have changed, each with why.</summary>
    public IReadOnlyDictionary<string, string> Reasons => reasons;

    public PackageSelection Selection => selection;

    /// <summary>The old references go last, so that the new ones can copy their conditions and take their place.</summary>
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
    public bool Reaches(RestoredProject project) => resolution.OldProjects.Contains(project) || reasons.Keys.Any(id => project.Graph.Find(id) is not null);

    public void WarnOfUnusedChoices()
    {
        // With nothing left to move, the items have done their work.
        foreach (var id in resolution.Request.PackageVersions.Keys.Where(id => reasons.Count > 0 && !reasons.ContainsKey(id)))
        {
            resolution.Report(PackageCodes.UnusedChoice, new(resolution.Request.EntryPath),
                $"MigrationPackageVersion names {id}, which this migration does not move.");
        }
    }

    private void AddReferences()
    {
        List<NewReference> references =
        [
            .. from need in selection.Needs
               where need.Kind == NeedKind.NewReference
               select new NewReference(need.Project.Evaluation, need.Id, selection.Versions[need.Id].Version, need.OldId, need.Reason)
               {
                   Models = need.Declarations,
                   Replaces = need.Rule?.Add is null && selection.Removals.Contains(new(need.Project, need.OldId)),
               },
        ];
        references.ForEach(reference => reasons.TryAdd(reference.Id, reference.Reason));
        new ReferenceEditor(resolution.Files).Add(references);
    }

    private void MoveVersions(IEnumerable<VersionMove> raises)
    {
        List<VersionMove> moves =
        [
            .. from need in selection.Needs
               where need.Kind == NeedKind.NewVersion
               from declaration in need.Declarations
               select new VersionMove(declaration, selection.Versions[need.Id].Version, need.Reason) { IsOld = version => resolution.Rules.Upgrades(need.Id, version) },
            .. raises,
        ];
        moves.ForEach(move => reasons.TryAdd(move.Declaration.Id, move.Reason));
        new VersionEditor(resolution.Files, resolution.Outside).Move(moves);
    }

    private void RemoveReferences()
    {
        var declarations = selection.Removals.SelectMany(removal => removal.Project.Evaluation.DeclarationsOf(removal.Id))
            .Where(declaration => !declaration.IsPattern);
        selection.Removals.ToList().ForEach(removal => reasons.TryAdd(removal.Id, RemovalReason));

        // Whether a central version is still used shows only once the references are gone, so the query runs twice.
        Remove(declarations.Where(declaration => !declaration.IsCentral));
        Remove(declarations.Where(declaration => declaration.IsCentral && IsUnused(declaration)));
    }

    private void Remove(IEnumerable<PackageDeclaration> declarations)
    {
        new ReferenceEditor(resolution.Files).Remove(declarations, RemovalReason);
        resolution.Evaluator.Commit();
    }

    private bool IsUnused(PackageDeclaration central) => !resolution.Outside.Taking(central.File, [central.Id]).Any()
        && !resolution.Projects.Any(project => project.Graph.Find(central.Id) is not null && project.Evaluation.Files.Contains(central.File)
            && StillPins(project, central.Id));

    private bool StillPins(RestoredProject project, string id) => project.Evaluation.Item("PackageReference", id) is not null
        || (project.Evaluation.PinsTransitively && project.Graph.Dependents(id).Any(user => PackageGraph.IsPackage(user) && !reasons.ContainsKey(user.Name!)));
}
