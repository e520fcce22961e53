using MigrationTasks.Engine.ProjectFiles;
using MigrationTasks.Rules.Diagnostics;

namespace MigrationTasks.Engine.Resolve;

/// <summary>Which packages each project gains and loses, and at which versions. No file is edited yet.</summary>
/// <param name="Needs">Each has an entry in <paramref name="Versions"/>.</param>
/// <param name="Versions">By id, in any letter case.</param>
/// <param name="Removals">The references that go.</param>
internal sealed record PackageSelection(
    IReadOnlyList<PackageNeed> Needs, IReadOnlyDictionary<string, FeedPackage> Versions, IReadOnlyList<(RestoredProject Project, string Id)> Removals)
{
    public bool IsEmpty => Needs.Count == 0 && Removals.Count == 0;

    /// <exception cref="MigrationException">With every blocker.</exception>
    public static PackageSelection Make(Resolution resolution, ILibraryUsage usage)
    {
        var library = new LibraryNeeds(resolution, new CodeUsage(usage));
        var removals = library.Removals();
        List<PackageNeed> needs = [.. library.Find(), .. new ThirdPartyNeeds(resolution).Find(), .. TransitiveChoices(resolution)];

        // Whether an addition is needed depends on what the other new packages bring.
        var chooser = new VersionChooser(resolution);
        var versions = chooser.Choose(needs.Where(need => need.Rule?.Add is null));
        var rest = needs.FindAll(need => need.Rule?.Add is null || !IsProvided(resolution, need, needs, versions));
        versions = rest.Exists(need => need.Rule?.Add is not null) ? chooser.Choose(rest) : versions;

        CheckEditable(resolution, rest, removals);
        resolution.StopAtBlockers();
        foreach (var id in resolution.Request.PackageVersions.Keys.Where(id => versions.Count > 0 && !versions.ContainsKey(id)))
        {
            resolution.Report(PackageCodes.UnusedChoice, new(resolution.Request.EntryPath), $"MigrationPackageVersion names {id}, which this migration does not move.");
        }

        return new(rest.FindAll(need => versions.ContainsKey(need.Id)), versions, removals);
    }

    // Only a reference gives a transitive package the version that the user asks for.
    private static IEnumerable<PackageNeed> TransitiveChoices(Resolution resolution) =>
        from project in resolution.OldProjects
        from package in project.Graph.Packages
        let id = package.Name!
        where resolution.ChosenVersion(id) is not null && resolution.Rules.Upgrades(id, package.Version!) && !project.Pins(id) && !project.GetsThroughProject(id)
        let rule = resolution.Rules.For(id, package.Version!)
        select new PackageNeed(project, NeedKind.NewReference, id, rule.NewVersions(), id, $"{id} is added at the version that MigrationPackageVersion asks for.") { Rule = rule };

    private static bool IsProvided(Resolution resolution, PackageNeed need, List<PackageNeed> needs, Dictionary<string, FeedPackage> versions)
    {
        var project = need.Project;
        var seen = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        return need.Kind == NeedKind.NewReference && (project.Graph.Find(need.Id) is { } present
            ? !project.Graph.Chain(need.Id).Any(IsOld) && !need.Range.StartsAbove(present.Version) || Brought()
            : project.Description.CompilerArguments.Any(argument => Path.GetFileName(argument.TrimEnd('"')).Equals($"{need.Id}.dll", StringComparison.OrdinalIgnoreCase)) || Brought());

        bool IsOld(NuGet.ProjectModel.LockFileTargetLibrary library) => resolution.Rules.For(library.Name!, library.Version!) is not null;

        bool Brought() => needs.Where(other => !other.IsOptional && (other.Project == project || project.References(other.Project))).Any(other => Brings(versions.GetValueOrDefault(other.Id)));

        bool Brings(FeedPackage? package) => package is not null && seen.Add(package.Id) && package.Dependencies(project.Graph.Framework).Any(dependency =>
            dependency.Id.Equals(need.Id, StringComparison.OrdinalIgnoreCase) || (resolution.Rules.Any(rule => rule.LeadsTo(dependency.Id))
                && Brings(resolution.Attempt(() => resolution.Feeds.Of(project).Lowest(dependency.Id, dependency.VersionRange), () => package.Id))));
    }

    private static void CheckEditable(Resolution resolution, List<PackageNeed> needs, List<(RestoredProject Project, string Id)> removals)
    {
        var upgrades = resolution.OldProjects.SelectMany(project => project.Graph.Packages
            .Where(package => resolution.Rules.Upgrades(package.Name!, package.Version!) && project.Pins(package.Name!)).Select(package => (Project: project, Id: package.Name!)));
        foreach (var (project, id) in upgrades.Concat(needs.Where(need => need is { Kind: NeedKind.NewVersion, Declarations: [] }).Select(need => (need.Project, need.Id))))
        {
            Require(project, id, project.Evaluation.DeclarationsOf(id).Where(declaration => declaration.GivesVersion), project.Evaluation.VersionSource(id));
        }

        foreach (var (project, id) in removals)
        {
            Require(project, id, project.Evaluation.DeclarationsOf(id).Where(declaration => declaration is { IsActive: true, IsCentral: false } && !declaration.Element.IsUpdate()), project.Location(id));
        }

        void Require(RestoredProject project, string id, IEnumerable<PackageDeclaration> editable, FileLocation? source)
        {
            if (!editable.Any())
            {
                var where = source is null || resolution.Files.Find(source.Path) is not null ? "by a target or an item definition" : "outside the repository, where nothing is written";
                resolution.Report(PackageCodes.NotEditable, source ?? new(project.Path), $"{id} must change ({project.Route(id)}), but it is declared {where}.");
            }
        }
    }
}
