using MigrationTasks.Engine.ProjectFiles;
using NuGet.Versioning;

namespace MigrationTasks.Engine.Resolve;

/// <summary>Finds the declarations that hold a package below what the new packages need: NuGet's NU1605 and NU1109.</summary>
internal sealed class PinRaiser(Resolution resolution)
{
    /// <summary>The moves, each reported, that end the downgrades in these new graphs.</summary>
    public List<VersionMove> Moves(IReadOnlyDictionary<RestoredProject, PackageGraph> graphs)
    {
        // A downgrade that the user has today is one that they chose to live with.
        var held = from pair in graphs
                   from downgrade in Downgrades(pair.Value).Except(Downgrades(pair.Key.Graph))
                   from declaration in pair.Key.Evaluation.DeclarationsOf(downgrade.Id)
                   where declaration.GivesVersion && downgrade.Needed.StartsAbove(declaration.Range?.MinVersion)
                   select new VersionMove(declaration, Version(pair.Key, downgrade), $"{downgrade.By} needs {declaration.Id} {downgrade.Needed.MinVersion} or higher.");
        var moves = held.ToList();
        foreach (var (declaration, version, reason) in moves.GroupBy(move => (move.Declaration.Element, move.Declaration.Id)).Select(same => same.MaxBy(move => move.Version)!))
        {
            resolution.Report(PackageCodes.PinRaised, declaration.Location, $"{declaration.Id} is raised from {declaration.Range!.MinVersion} to {version}: {reason}");
        }

        return moves;
    }

    // Read from the graph, because NuGet's messages are in the user's language.
    private static IEnumerable<Downgrade> Downgrades(PackageGraph graph) =>
        from library in graph.Libraries
        from dependency in library.Dependencies
        where graph.Find(dependency.Id) is { } taken && PackageGraph.IsPackage(taken) && dependency.VersionRange.StartsAbove(taken.Version)
        select new Downgrade(dependency.Id, dependency.VersionRange, PackageGraph.Label(library));

    private NuGetVersion Version(RestoredProject project, Downgrade downgrade) =>
        resolution.ChosenVersion(downgrade.Id) is { } chosen && downgrade.Needed.Satisfies(chosen) ? chosen
        : resolution.Attempt(() => resolution.Feeds.Of(project).Lowest(downgrade.Id, downgrade.Needed), () => downgrade.By)?.Version ?? downgrade.Needed.MinVersion!;

    private sealed record Downgrade(string Id, VersionRange Needed, string By);
}
