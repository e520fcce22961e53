using System.Text.RegularExpressions;
using MigrationTasks.Engine.Scan.Definitions;
using MigrationTasks.Engine.Scan.Model;
using MigrationTasks.Engine.Scan.Reading;
using MigrationTasks.Engine.Scan.Results;

namespace MigrationTasks.Engine.Scan.BuildFiles;

/// <summary>Reads Gradle's scripts, version catalogs and lock files.</summary>
internal sealed partial class GradleBuilds(Evidence evidence) : IEvidenceReader
{
    private readonly Dictionary<string, GradleScope> scopes = [];

    public bool TryRead(ScanFile file)
    {
        var packages = file switch
        {
            _ when GradleScope.IsScript(file.Name) || IsBuildLogic(file) => FromScript(file),
            _ when file.NameEndsWith(VersionCatalog.Ending) => FromCatalog(file),
            { Extension: ".lockfile" } => FromLockFile(file),
            _ => null,
        };
        if (packages is null)
        {
            return false;
        }

        foreach (var package in packages)
        {
            evidence.Declared(Ecosystem.Maven, package);
        }

        return true;
    }

    private static bool IsBuildLogic(ScanFile file) =>
        GradleScope.IsSource(file.Name) && file.SlashedPath.Contains("/buildSrc/src/", StringComparison.Ordinal);

    private static IEnumerable<DeclaredPackage> FromLockFile(ScanFile file)
    {
        var lines = file.ReadText().Split('\n');
        for (var index = 0; index < lines.Length; index++)
        {
            if (LockedVersion().Match(lines[index]) is { Success: true } locked)
            {
                yield return new(locked.Groups["id"].Value, locked.Groups["version"].Value, new(file.Path, index + 1));
            }
        }
    }

    private IEnumerable<DeclaredPackage> FromCatalog(ScanFile file)
    {
        var catalog = new VersionCatalog(file.Path, file.ReadText());
        return WithBomVersions([.. catalog.Libraries.Select(library => library.Package)], inherited: []);
    }

    private IEnumerable<DeclaredPackage> FromScript(ScanFile file)
    {
        var script = new GradleScript(file.Path, file.ReadText());
        var folderScope = file.IsOnDisk ? ScopeOf(Path.GetDirectoryName(file.Path), file.Limits) : GradleScope.Empty;
        var scope = folderScope.With(script);
        return WithBomVersions([.. scope.DependenciesOf(script)], scope.Scripts.SelectMany(scope.DependenciesOf));
    }

    private IEnumerable<DeclaredPackage> WithBomVersions(
        List<DeclaredPackage> packages, IEnumerable<DeclaredPackage> inherited) =>
        from package in packages
        where evidence.Sdks.Identify(Ecosystem.Maven, package.Id, package.Version) is not null
        select package with { Version = package.Version ?? BomVersion(package.Id, packages.Concat(inherited)) };

    private string? BomVersion(string id, IEnumerable<DeclaredPackage> candidates) =>
        candidates.FirstOrDefault(bom => bom.Version is not null && evidence.Sdks.IsBomOf(bom.Id, id))?.Version;

    private GradleScope ScopeOf(string? folder, ScanLimits limits)
    {
        if (folder is null)
        {
            return GradleScope.Empty;
        }

        if (!scopes.TryGetValue(folder, out var scope))
        {
            var isRoot = Path.Exists(Path.Combine(folder, ".git"));
            scope = isRoot ? GradleScope.Empty : ScopeOf(Path.GetDirectoryName(folder), limits);
            foreach (var path in GradleScope.FilesOf(folder))
            {
                using var file = new ScanFile(path, limits);
                evidence.Attempt(path, () => scope = scope.With(file));
            }

            scopes[folder] = scope;
        }

        return scope;
    }

    [GeneratedRegex(@"^(?<id>[\w.-]+:[\w.-]+):(?<version>[^=\s]+)")]
    private static partial Regex LockedVersion();
}
