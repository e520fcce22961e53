using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Packages.Common;
using MigrationTasks.Engine.Packages.Context;
using MigrationTasks.Engine.Packages.ProjectFiles;
using MigrationTasks.Rules.Diagnostics;
using NuGet.Versioning;

namespace MigrationTasks.Engine.Packages.Versions;

/// <summary>
/// Learns from each restore which declarations hold a package below what the new packages need: NuGet's NU1605 and
/// NU1109.
/// </summary>
internal sealed class PinRaiser(Resolution resolution)
{
    private readonly HashSet<(RestoredProject Project, Downgrade Downgrade)> known = [];

    /// <summary>What the user is told of the last <see cref="Moves"/>.</summary>
    public IReadOnlyList<Finding> Notes { get; private set; } = [];

    /// <summary>Whether the new graphs show a pin to raise that earlier ones did not.</summary>
    public bool Learn(IReadOnlyDictionary<RestoredProject, PackageGraph> graphs)
    {
        // A downgrade that the user has today is one that they chose to live with.
        var before = known.Count;
        known.UnionWith(
            from pair in graphs
            from downgrade in Downgrades(pair.Value).Except(Downgrades(pair.Key.Graph))
            where Pins(pair.Key, downgrade).Any()
            select (pair.Key, downgrade));
        return known.Count > before;
    }

    public List<VersionMove> Moves()
    {
        var moves = known.SelectMany(pair => Moves(pair.Project, pair.Downgrade)).ToList();
        Notes = moves
            .GroupBy(move => (move.Declaration.Element, move.Declaration.Id))
            .Select(same => Note(same.MaxBy(move => move.Version)!))
            .ToList();
        return moves;
    }

    private IEnumerable<VersionMove> Moves(RestoredProject project, Downgrade downgrade) =>
        from pin in Pins(project, downgrade)
        let reason = $"{downgrade.By} needs {pin.Id} {downgrade.Needed.MinVersion} or higher."
        select new VersionMove(pin, RaisedVersion(project, downgrade), reason);

    // Read from the graph, because NuGet's messages are in the user's language.
    private static IEnumerable<Downgrade> Downgrades(PackageGraph graph) =>
        from library in graph.Libraries
        from dependency in library.Dependencies
        let taken = graph.Find(dependency.Id)
        where taken is not null && PackageGraph.IsPackage(taken) && dependency.VersionRange.StartsAbove(taken.Version)
        select new Downgrade(dependency.Id, dependency.VersionRange, PackageGraph.Label(library));

    private static IEnumerable<PackageDeclaration> Pins(RestoredProject project, Downgrade downgrade) =>
        from declaration in project.Evaluation.DeclarationsOf(downgrade.Id)
        where declaration.GivesVersion && downgrade.Needed.StartsAbove(declaration.Range?.MinVersion)
        select declaration;

    private static Finding Note(VersionMove move) => PackageCodes.PinRaised.At(move.Declaration.Location,
        $"{move.Declaration.Id} is raised from {move.Declaration.Range!.MinVersion} to {move.Version}: " +
        $"{move.Reason} {PackageCodes.PinRaised.Advice}");

    private NuGetVersion RaisedVersion(RestoredProject project, Downgrade downgrade)
    {
        if (resolution.ChosenVersion(downgrade.Id) is { } chosen && downgrade.Needed.Satisfies(chosen))
        {
            return chosen;
        }

        var lowest = resolution.Attempt(
            () => resolution.FeedsOf(project).Lowest(downgrade.Id, downgrade.Needed),
            neededFor: () => downgrade.By);
        return lowest?.Version ?? downgrade.Needed.MinVersion!;
    }

    private sealed record Downgrade(string Id, VersionRange Needed, string By);
}
