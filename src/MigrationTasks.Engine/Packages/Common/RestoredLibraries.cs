using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Model;
using NuGet.ProjectModel;
using NuGet.Versioning;

namespace MigrationTasks.Engine.Packages.Common;

internal static class RestoredLibraries
{
    public static PackageName ToName(this LockFileTargetLibrary package) =>
        new(package.Name!, package.Version!.ToNormalizedString());

    /// <summary>What a library asks of a package; null if it does not depend on it.</summary>
    public static VersionRange? RangeFor(this LockFileTargetLibrary library, string id) =>
        library.Dependencies.FirstOrDefault(dependency => PackageIds.Same(dependency.Id, id))?.VersionRange;
}
