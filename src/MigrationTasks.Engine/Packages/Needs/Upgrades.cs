using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Packages.Context;
using MigrationTasks.Engine.Packages.ProjectFiles;
using MigrationTasks.Rules.Recipes;

namespace MigrationTasks.Engine.Packages.Needs;

/// <summary>The rules that keep a package's id and raise its version.</summary>
internal sealed class Upgrades(Resolution resolution)
{
    private IReadOnlyList<PackageRule> Rules => resolution.Rules;

    public IEnumerable<PackageNeed> Needs(RestoredProject project) =>
        project.Evaluation.Declarations.Select(declaration => NewVersion(project, declaration)).OfType<PackageNeed>().Concat(ChosenForTransitive(project));

    // Declarations under a false condition move too, or another configuration would be left half migrated.
    private PackageNeed? NewVersion(RestoredProject project, PackageDeclaration declaration)
    {
        var id = declaration.Id;
        var restored = declaration.GivesVersion ? project.Graph.Find(id) : null;
        var rule = restored is not null && Rules.Upgrades(restored) ? Rules.For(restored)
            : declaration.Range?.MinVersion is { } lowest && lowest != restored?.Version && Rules.Upgrades(id, lowest) ? Rules.For(id, lowest)
            : null;
        return rule is null ? null : new(project, NeedKind.NewVersion, id, rule.NewVersions(), id, $"{id} moves to the library's new version.")
        {
            Rule = rule,
            Declarations = [declaration],
            IsOptional = restored is null || !project.Pins(id),
        };
    }

    // Only a reference gives a transitive package the version that the user asks for.
    private IEnumerable<PackageNeed> ChosenForTransitive(RestoredProject project) =>
        from package in project.Graph.Packages
        let id = package.Name!
        where resolution.ChosenVersion(id) is not null && Rules.Upgrades(package) && !project.Pins(id) && !project.GetsThroughProject(id)
        select PackageNeed.Reference(project, Rules.For(package)!, id, id, $"{id} is added at the version that MigrationPackageVersion asks for.");
}
