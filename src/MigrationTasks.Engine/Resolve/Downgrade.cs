using NuGet.Versioning;

namespace MigrationTasks.Engine.Resolve;

/// <summary>A package that is held below what another needs: NuGet's NU1605 and NU1109.</summary>
internal sealed record Downgrade(string Id, VersionRange Needed, string By)
{
    /// <summary>Read from the graph, because NuGet's messages are in the user's language.</summary>
    public static IEnumerable<Downgrade> In(PackageGraph graph) =>
        from library in graph.Libraries
        from dependency in library.Dependencies
        where graph.Find(dependency.Id) is { } taken && PackageGraph.IsPackage(taken) && dependency.VersionRange.StartsAbove(taken.Version)
        select new Downgrade(dependency.Id, dependency.VersionRange, PackageGraph.Label(library));
}
