using MigrationTasks.Rules.Recipes;
using NuGet.Frameworks;
using NuGet.Packaging.Core;
using NuGet.ProjectModel;
using NuGet.Versioning;

namespace MigrationTasks.Engine.Describe;

/// <summary>Reads package rules in NuGet's terms, which the rules themselves do not know.</summary>
internal static class PackageRules
{
    public static VersionRange NewVersions(this PackageRule rule) => rule.Range(rule.Version!);

    /// <summary>Previews of the new version, and versions beyond the rule's range, are new too.</summary>
    public static bool IsNew(this PackageRule rule, string id, NuGetVersion version)
    {
        if (!rule.LeadsTo(id))
        {
            return false;
        }

        var lowest = rule.NewVersions().MinVersion;
        return lowest is null || version.Version >= lowest.Version;
    }

    /// <summary>The rule that says what becomes of a package; null if it is not old.</summary>
    public static PackageRule? For(this IEnumerable<PackageRule> rules, string id, NuGetVersion version) =>
        rules.FirstOrDefault(rule => rule.Add is null && rule.IsOld(id, version));

    public static PackageRule? For(this IEnumerable<PackageRule> rules, LockFileTargetLibrary package) =>
        rules.Matching(package).FirstOrDefault(rule => rule.Add is null);

    /// <summary>The rules for which a restored package is old.</summary>
    public static IEnumerable<PackageRule> Matching(
        this IEnumerable<PackageRule> rules, LockFileTargetLibrary package) => rules.Where(rule => rule.IsOld(package));

    /// <summary>
    /// Whether the package is old and its successor has the same id, so that a program can have only one of them.
    /// </summary>
    public static bool Upgrades(this IEnumerable<PackageRule> rules, string id, NuGetVersion version) =>
        KeepsId(rules.For(id, version), id);

    public static bool Upgrades(this IEnumerable<PackageRule> rules, LockFileTargetLibrary package) =>
        KeepsId(rules.For(package), package.Name!);

    /// <summary>Whether the package is old, and has successors under other ids or none.</summary>
    public static bool Replaces(this IEnumerable<PackageRule> rules, LockFileTargetLibrary package) =>
        rules.For(package) is { } rule && !KeepsId(rule, package.Name!);

    public static bool AsksForOld(this IEnumerable<PackageRule> rules, PackageDependency dependency) =>
        dependency.VersionRange.MinVersion is { } lowest && rules.Upgrades(dependency.Id, lowest);

    /// <summary>Whether someone else's package depends on an old version that cannot stay.</summary>
    public static bool IsBuiltOnOld(this IEnumerable<PackageRule> rules, LockFileTargetLibrary package) =>
        rules.For(package) is null && package.Dependencies.Any(rules.AsksForOld);

    /// <summary>Whether the id is one of the new library's.</summary>
    public static bool LeadTo(this IEnumerable<PackageRule> rules, string id) => rules.Any(rule => rule.LeadsTo(id));

    /// <summary>The version of this framework that the rule asks for, if the given one is lower.</summary>
    public static NuGetFramework? MinimumAbove(this PackageRule rule, NuGetFramework framework) =>
        rule.MinimumFrameworks
            .Select(rule.Framework)
            .FirstOrDefault(minimum => minimum.Framework == framework.Framework && minimum.Version > framework.Version);

    private static bool KeepsId(PackageRule? rule, string id) => PackageIds.Same(id, rule?.Successor(id));

    private static bool IsOld(this PackageRule rule, string id, NuGetVersion version)
    {
        if (!rule.From.Matches(id, ignoreCase: true))
        {
            return false;
        }

        return rule.FromVersions is { } range ? rule.Range(range).Satisfies(version) : !rule.IsNew(id, version);
    }

    private static bool IsOld(this PackageRule rule, LockFileTargetLibrary package)
    {
        if (!PackageGraph.IsPackage(package) || !rule.IsOld(package.Name!, package.Version!))
        {
            return false;
        }

        // One that depends on the new library only numbers its versions like the old.
        var isBuiltOnNew = rule.LeadsTo(package.Name!) && package.Dependencies.Any(rule.AsksForNew);
        return !isBuiltOnNew;
    }

    private static bool AsksForNew(this PackageRule rule, PackageDependency dependency) =>
        dependency.VersionRange.MinVersion is { } lowest && rule.IsNew(dependency.Id, lowest);

    private static NuGetFramework Framework(this PackageRule rule, string name)
    {
        var framework = NuGetFramework.Parse(name);
        return framework.IsSpecificFramework ? framework : throw rule.Invalid($"'{name}' is not a target framework.");
    }

    private static VersionRange Range(this PackageRule rule, string text) => VersionRange.TryParse(text, out var range)
        ? range
        : throw rule.Invalid($"'{text}' is not a NuGet version range, such as \"[2.0,3.0)\".");
}
