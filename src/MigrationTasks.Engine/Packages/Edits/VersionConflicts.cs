using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Packages.Common;
using MigrationTasks.Engine.Packages.Context;
using MigrationTasks.Engine.Packages.Feeds;
using NuGet.Frameworks;
using NuGet.Packaging.Core;
using NuGet.Versioning;

namespace MigrationTasks.Engine.Packages.Edits;

/// <summary>Foresees what NuGet will refuse in a project that is not migrated, and so is not restored.</summary>
/// <param name="resolution">Gives the rules and the feeds.</param>
/// <param name="declared">The project's own versions, after the edits.</param>
/// <param name="arriving">The new versions that it gets from the projects that it references.</param>
internal sealed class VersionConflicts(
    Resolution resolution, DeclaredVersions declared, IReadOnlyDictionary<string, NuGetVersion> arriving)
{
    /// <summary>The first conflict that the migration brings, as a sentence; null if none is known.</summary>
    public string? Among(DeclaredVersions old)
    {
        var needed = new Dictionary<string, NuGetVersion>(arriving, PackageIds.Comparer);
        var raised = declared.ChangedSince(old).ToList();
        foreach (var dependency in raised.Where(declared.IsDirect).SelectMany(DependenciesOf))
        {
            Raise(needed, dependency.Id, dependency.VersionRange.MinVersion);
        }

        var downgrade = needed.Select(need => Downgrade(need.Key, need.Value)).OfType<string>().FirstOrDefault();
        foreach (var id in raised)
        {
            Raise(needed, id, declared.Of(id)?.MinVersion);
        }

        return downgrade ?? declared.DirectIds.Where(IsOld).SelectMany(id => Exceeded(id, needed)).FirstOrDefault();
    }

    private static void Raise(Dictionary<string, NuGetVersion> needed, string id, NuGetVersion? version)
    {
        if (version is not null && (!needed.TryGetValue(id, out var known) || version > known))
        {
            needed[id] = version;
        }
    }

    private bool IsOld(string id) => declared.Of(id)?.MinVersion is { } lowest && resolution.Rules.Upgrades(id, lowest);

    private string? Downgrade(string id, NuGetVersion needed)
    {
        if (declared.Of(id) is not { } range || !IsBelow(range, needed))
        {
            return null;
        }

        var code = declared.IsDirect(id) ? "NU1605" : "NU1109";
        return Lists("NoWarn", code) ? null : $"it holds {id} at {range.OriginalString}, but needs {needed} ({code}).";
    }

    private static bool IsBelow(VersionRange range, NuGetVersion version) =>
        range.MinVersion is { } lowest && lowest < version && range.Float?.Satisfies(version) != true;

    /// <summary>The upper bounds of an old package that the new ones go past.</summary>
    private IEnumerable<string> Exceeded(string oldId, Dictionary<string, NuGetVersion> needed)
    {
        foreach (var dependency in DependenciesOf(oldId))
        {
            var allowed = dependency.VersionRange;
            if (!needed.TryGetValue(dependency.Id, out var version) || allowed.StartsAbove(version))
            {
                continue;
            }

            // Where the project decides the version itself, NuGet only warns.
            var isDecided = declared.Of(dependency.Id) is not null;
            if (!allowed.Satisfies(version) && (!isDecided || IsError("NU1608")))
            {
                var code = isDecided ? "NU1608" : "NU1107";
                yield return $"its {oldId} {declared.Of(oldId)?.OriginalString} does not work with "
                    + $"{dependency.Id} {version} ({code}).";
            }
        }
    }

    private bool IsError(string code)
    {
        var areAllErrors = declared.Project.Is("TreatWarningsAsErrors", true) && !Lists("WarningsNotAsErrors", code);
        return !Lists("NoWarn", code) && (areAllErrors || Lists("WarningsAsErrors", code));
    }

    private bool Lists(string property, string code) =>
        declared.Project.Property(property).Contains(code, StringComparison.OrdinalIgnoreCase);

    private IEnumerable<PackageDependency> DependenciesOf(string id)
    {
        if (declared.Of(id) is not { MinVersion: not null } range)
        {
            return [];
        }

        try
        {
            var framework = NuGetFramework.Parse(declared.Project.Property("TargetFramework"));
            return resolution.FeedsOf(resolution.Projects[0]).Lowest(id, range)?.Dependencies(framework) ?? [];
        }
        catch (FeedException)
        {
            // No conflict is known then, and the verdict still names the project as not checked.
            return [];
        }
    }
}
