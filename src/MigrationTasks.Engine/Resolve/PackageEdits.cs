using MigrationTasks.Engine.Files;
using MigrationTasks.Engine.ProjectFiles;
using NuGet.Versioning;

namespace MigrationTasks.Engine.Resolve;

/// <summary>Turns a selection into edits of the build files, in memory.</summary>
internal sealed class PackageEdits(Resolution resolution)
{
    private readonly HashSet<string> touched = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The packages whose declarations have changed.</summary>
    public IReadOnlySet<string> Touched => touched;

    /// <summary>The old references go last, so that the new ones can copy their conditions and take their place.</summary>
    public void Make(PackageSelection selection)
    {
        var byKind = selection.Needs.ToLookup(need => need.Kind);
        touched.UnionWith(selection.Needs.Select(need => need.OldId).Concat(selection.Removals.Select(removal => removal.Id)));
        new ReferenceEditor(resolution.Files).Add(byKind[NeedKind.NewReference].Select(need =>
            new NewReference(need.Project.Evaluation, need.Id, selection.Versions[need.Id].Version, need.OldId, need.Declarations, need.Reason)));
        Move(
            from need in byKind[NeedKind.NewVersion]
            from declaration in need.Declarations
            select new VersionMove(declaration, selection.Versions[need.Id].Version, need.Reason) { IsOld = version => resolution.Rules.Upgrades(need.Id, version) });
        Remove(selection.Removals);
    }

    /// <summary>Raises the declarations of packages that others now need higher; false if none can be.</summary>
    public bool Raise(IEnumerable<(RestoredProject Project, Downgrade Downgrade)> downgrades)
    {
        List<VersionMove> moves =
        [
            .. from pair in downgrades
               from declaration in pair.Project.Evaluation.DeclarationsOf(pair.Downgrade.Id)
               where declaration.GivesVersion && pair.Downgrade.Needed.StartsAbove(declaration.Range?.MinVersion)
               select new VersionMove(declaration, Served(pair.Project, pair.Downgrade), $"{pair.Downgrade.By} needs {declaration.Id} {pair.Downgrade.Needed.MinVersion} or higher."),
        ];
        foreach (var (declaration, version, reason) in moves.GroupBy(move => (move.Declaration.Element, move.Declaration.Id)).Select(same => same.MaxBy(move => move.Version)!))
        {
            resolution.Report(PackageCodes.PinRaised, declaration.Location, $"{declaration.Id} is raised from {declaration.Range!.MinVersion} to {version}: {reason}");
        }

        Move(moves);
        return moves.Count > 0;
    }

    /// <summary>Returns the new file's content, or null if there is none to create.</summary>
    public byte[]? IntroduceCentralVersions()
    {
        var projects = resolution.Projects.Select(project => project.Evaluation).Where(project => !project.IsCentral).ToLookup(CentralVersions.CanAdopt);
        List<Evaluation> adopting = [.. projects[true]];
        var folder = adopting.Count > 0 ? CentralVersions.Folder(resolution.Request.EntryPath, adopting) : null;
        foreach (var project in projects[false])
        {
            resolution.Report(PackageCodes.CentralVersionsSkipped, new(project.Path),
                $"{Path.GetFileName(project.Path)} switches central versions off, or has a {CentralVersions.FileName} that does not switch them on.");
        }

        if (folder is null || File.Exists(Path.Combine(folder, CentralVersions.FileName)))
        {
            return null;
        }

        var content = new CentralVersions(resolution.Files, resolution.Outside).Introduce(folder, adopting);
        resolution.Evaluator.Commit();
        return content;
    }

    public void WarnOfOutsideProjects()
    {
        foreach (var file in resolution.Files.Changes.Where(change => change.Before is not null).Select(change => resolution.Files.Find(change.Path)!).ToList())
        {
            if (resolution.Outside.Taking(file, touched).ToList() is { Count: > 0 } reached)
            {
                var names = Sentences.List(reached.Select(path => PhysicalPath.Relative(path, resolution.Solution.RootDirectory)!));
                resolution.Report(PackageCodes.ReachesOutside, new(file.Path), $"The edit of {Path.GetFileName(file.Path)} also changes the packages of {names}, outside this migration.");
            }
        }
    }

    private NuGetVersion Served(RestoredProject project, Downgrade downgrade) =>
        resolution.Attempt(() => resolution.Feeds.Of(project).Lowest(downgrade.Id, downgrade.Needed), () => downgrade.By)?.Version ?? downgrade.Needed.MinVersion!;

    private void Move(IEnumerable<VersionMove> moves)
    {
        var all = moves.ToList();
        touched.UnionWith(all.Select(move => move.Declaration.Id));
        new VersionEditor(resolution.Files, resolution.Outside).Move(all);
        resolution.Evaluator.Commit();
    }

    private void Remove(IReadOnlyList<(RestoredProject Project, string Id)> removals)
    {
        var editor = new ReferenceEditor(resolution.Files);
        const string Reason = "The old package is no longer used.";
        editor.Remove(removals.SelectMany(removal => removal.Project.Evaluation.DeclarationsOf(removal.Id)).Where(declaration => !declaration.IsCentral), Reason);
        resolution.Evaluator.Commit();
        editor.Remove(removals.SelectMany(removal => removal.Project.Evaluation.DeclarationsOf(removal.Id)).Where(declaration => declaration.IsCentral && IsUnused(declaration)), Reason);
        resolution.Evaluator.Commit();
    }

    private bool IsUnused(PackageDeclaration central) => !resolution.Outside.Taking(central.File, [central.Id]).Any()
        && !resolution.Projects.Where(project => project.Graph.Find(central.Id) is not null && project.Evaluation.Files.Contains(central.File)).Any(project =>
            project.Evaluation.Item("PackageReference", central.Id) is not null
            || (project.Evaluation.PinsTransitively && project.Graph.Dependents(central.Id).Any(user => PackageGraph.IsPackage(user) && !touched.Contains(user.Name!))));
}
