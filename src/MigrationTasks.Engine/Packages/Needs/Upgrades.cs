using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Packages.Context;
using MigrationTasks.Engine.Packages.ProjectFiles;
using MigrationTasks.Rules.Recipes;
using NuGet.ProjectModel;

namespace MigrationTasks.Engine.Packages.Needs;

/// <summary>The rules that keep a package's id and raise its version.</summary>
internal sealed class Upgrades(Resolution resolution)
{
    private IReadOnlyList<PackageRule> Rules => resolution.Rules;

    public IEnumerable<PackageNeed> Needs(RestoredProject project) => project.Evaluation.Declarations
        .Select(declaration => NewVersion(project, declaration))
        .OfType<PackageNeed>()
        .Concat(ChosenForTransitive(project));

    private PackageNeed? NewVersion(RestoredProject project, PackageDeclaration declaration)
    {
        var id = declaration.Id;
        var restored = declaration.GivesVersion ? project.Graph.Find(id) : null;
        if (RuleFor(declaration, restored) is not { } rule)
        {
            return null;
        }

        var reason = $"{id} moves to the library's new version.";
        return new(project, NeedKind.NewVersion, id, rule.NewVersions(), id, reason)
        {
            Rule = rule,
            Declarations = [declaration],
            IsOptional = restored is null || !project.Pins(id),
        };
    }

    private PackageRule? RuleFor(PackageDeclaration declaration, LockFileTargetLibrary? restored)
    {
        if (restored is not null && Rules.Upgrades(restored))
        {
            return Rules.For(restored);
        }

        // Declarations under a false condition move too, or another configuration would be left half migrated.
        if (declaration.Range?.MinVersion is not { } written || written == restored?.Version)
        {
            return null;
        }

        return Rules.Upgrades(declaration.Id, written) ? Rules.For(declaration.Id, written) : null;
    }

    // Only a reference gives a transitive package the version that the user asks for.
    private IEnumerable<PackageNeed> ChosenForTransitive(RestoredProject project) =>
        from package in project.Graph.Packages
        let id = package.Name!
        where resolution.ChosenVersion(id) is not null && Rules.Upgrades(package)
        where !project.Pins(id) && !project.GetsThroughProject(id)
        let reason = $"{id} is added at the version that MigrationPackageVersion asks for."
        select PackageNeed.Reference(project, Rules.For(package)!, id, id, reason);
}
