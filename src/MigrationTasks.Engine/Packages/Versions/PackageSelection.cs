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
internal sealed record PackageSelection(
    IReadOnlyList<PackageNeed> Needs,
    IReadOnlyDictionary<string, FeedPackage> Versions,
    IReadOnlyList<Removal> Removals)
{
    /// <exception cref="MigrationException">With every blocker.</exception>
    public static PackageSelection Make(Resolution resolution, ILibraryUsage libraryUsage)
    {
        var projects = resolution.OldProjects;
        var usage = new CodeUsage(libraryUsage);
        var replacements = new Replacements(resolution, usage);
        var chooser = new VersionChooser(resolution);
        chooser.LookAhead();

        var needs = projects.SelectMany(new Upgrades(resolution).Needs).ToList();
        var successors = projects.SelectMany(replacements.Needs).ToList();
        needs.AddRange(Trim(successors));
        foreach (var need in projects.SelectMany(new ThirdPartyNeeds(resolution).Needs))
        {
            needs.AddRange(need.Kind == NeedKind.NewReference ? MeetExisting(need) : [need]);
        }

        needs = new Bystanders(resolution, needs).Spare();
        var versions = chooser.Choose(needs);

        // Whether an addition is needed depends on what the other new packages bring.
        var additions = new Additions(resolution, usage);
        var wanted = projects.SelectMany(additions.Needs);
        var added = Trim([.. wanted.Where(need => !additions.ComesWithOthers(need, needs, versions))]);
        if (added.Count > 0)
        {
            needs.AddRange(added);
            versions = chooser.Choose(needs);
        }

        var removals = replacements.Removals();
        new FrameworkCheck(resolution).Check(needs, versions);
        new Conflicts(resolution).Check(needs.Concat(successors.Where(replacements.MovesOnlyCode)));
        new EditableCheck(resolution).Check(needs, removals);
        resolution.StopAtBlockers();
        return new(needs.FindAll(need => versions.ContainsKey(need.Id)), versions, removals);
    }

    /// <summary>Leaves out the new references that a project has already, or gets through another project.</summary>
    private static List<PackageNeed> Trim(List<PackageNeed> references) => references
        .Where(need => need.Project.Graph.IsDirect(need.OldId) || !ComesThroughProject(need, references))
        .SelectMany(MeetExisting)
        .ToList();

    private static bool ComesThroughProject(PackageNeed need, List<PackageNeed> references) =>
        references.Exists(other => other.Id == need.Id && need.Project.References(other.Project));

    /// <summary>A version that is declared already is kept, unless it is too low.</summary>
    private static IEnumerable<PackageNeed> MeetExisting(PackageNeed need)
    {
        var reference = need;
        var existing = need.Project.Evaluation.DeclarationsOf(need.Id)
            .LastOrDefault(declaration => declaration.IsActive && declaration.Range?.MinVersion is not null);
        if (existing?.Range?.MinVersion is { } declared)
        {
            if (need.Range.StartsAbove(declared))
            {
                yield return need with { Kind = NeedKind.NewVersion, Declarations = [existing] };
            }
            else
            {
                reference = need with { Range = VersionRanges.Exactly(declared) };
            }
        }

        if (!need.Project.Graph.IsDirect(need.Id))
        {
            yield return reference;
        }
    }
}
