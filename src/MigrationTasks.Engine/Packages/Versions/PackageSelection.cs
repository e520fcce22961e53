using MigrationTasks.Engine.Packages.Common;
using MigrationTasks.Engine.Packages.Context;
using MigrationTasks.Engine.Packages.Feeds;
using MigrationTasks.Engine.Packages.Needs;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Packages.Versions;

/// <summary>Which packages each project gains and loses, and at which versions. No file is edited yet.</summary>
/// <param name="Needs">Each has an entry in <paramref name="Versions"/>.</param>
/// <param name="Versions">By id, in any letter case.</param>
/// <param name="Removals">The references that go.</param>
internal sealed record PackageSelection(IReadOnlyList<PackageNeed> Needs, IReadOnlyDictionary<string, FeedPackage> Versions, IReadOnlyList<Removal> Removals)
{
    /// <exception cref="MigrationException">With every blocker.</exception>
    public static PackageSelection Make(Resolution resolution, ILibraryUsage libraryUsage)
    {
        var (projects, usage, chooser) = (resolution.OldProjects, new CodeUsage(libraryUsage), new VersionChooser(resolution));
        var (replacements, additions) = (new Replacements(resolution, usage), new Additions(resolution, usage));
        chooser.LookAhead();
        List<PackageNeed> needs =
        [
            .. projects.SelectMany(new Upgrades(resolution).Needs),
            .. Trim([.. projects.SelectMany(replacements.Needs)]),
            .. projects.SelectMany(new ThirdPartyNeeds(resolution).Needs).SelectMany(need => need.Kind == NeedKind.NewReference ? MeetExisting(need) : [need]),
        ];
        var versions = chooser.Choose(needs);

        // Whether an addition is needed depends on what the other new packages bring.
        if (Trim([.. projects.SelectMany(additions.Needs).Where(need => !additions.ComesWithOthers(need, needs, versions))]).ToList() is { Count: > 0 } added)
        {
            needs.AddRange(added);
            versions = chooser.Choose(needs);
        }

        var removals = replacements.Removals();
        new FrameworkCheck(resolution).Check(needs, versions);
        new EditableCheck(resolution).Check(needs, removals);
        resolution.StopAtBlockers();
        return new(needs.FindAll(need => versions.ContainsKey(need.Id)), versions, removals);
    }

    /// <summary>Leaves out the new references that a project has already, or will get through another project.</summary>
    private static IEnumerable<PackageNeed> Trim(List<PackageNeed> references) => references
        .Where(need => need.Project.Graph.IsDirect(need.OldId) || !references.Exists(other => other.Id == need.Id && need.Project.References(other.Project)))
        .SelectMany(MeetExisting);

    /// <summary>A version that is declared already is kept, unless it is too low.</summary>
    private static IEnumerable<PackageNeed> MeetExisting(PackageNeed need)
    {
        var existing = need.Project.Evaluation.DeclarationsOf(need.Id)
            .LastOrDefault(declaration => declaration.IsActive && declaration.Range?.MinVersion is not null);
        var version = existing?.Range!.MinVersion;
        var isTooLow = need.Range.StartsAbove(version);
        if (isTooLow)
        {
            yield return need with { Kind = NeedKind.NewVersion, Declarations = [existing!] };
        }

        if (!need.Project.Graph.IsDirect(need.Id))
        {
            yield return version is null || isTooLow ? need : need with { Range = VersionRanges.Exactly(version) };
        }
    }
}
