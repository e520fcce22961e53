using NuGet.Frameworks;
using NuGet.Packaging;
using NuGet.Packaging.Core;
using NuGet.Versioning;

namespace MigrationTasks.Engine.Packages.Feeds;

/// <summary>What one version of a package needs and supports.</summary>
/// <param name="Id">As the package spells it.</param>
/// <param name="Version">The version.</param>
/// <param name="Groups">Its dependencies, by framework.</param>
/// <param name="Frameworks">Those that it has assemblies for.</param>
internal sealed record FeedPackage(
    string Id,
    NuGetVersion Version,
    IReadOnlyList<PackageDependencyGroup> Groups,
    IReadOnlyList<NuGetFramework> Frameworks)
{
    public static FeedPackage Read(PackageReaderBase reader)
    {
        var identity = reader.GetIdentity();
        var assemblies = reader.GetLibItems().Concat(reader.GetItems(PackagingConstants.Folders.Ref));
        var frameworks = assemblies.Select(group => group.TargetFramework).Distinct();
        return new(identity.Id, identity.Version, [.. reader.GetPackageDependencies()], [.. frameworks]);
    }

    public IEnumerable<PackageDependency> Dependencies(NuGetFramework framework) =>
        NuGetFrameworkUtility.GetNearest(Groups, framework)?.Packages ?? [];

    public bool Supports(NuGetFramework framework) =>
        Frameworks.Count == 0 || new FrameworkReducer().GetNearest(framework, Frameworks) is not null;

    public override string ToString() => $"{Id} {Version.ToNormalizedString()}";
}
