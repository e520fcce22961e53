using MigrationTasks.Engine.Describe;
using MigrationTasks.Engine.Packages.Context;
using MigrationTasks.Engine.Packages.ProjectFiles;
using MigrationTasks.Rules.Recipes;
using NuGet.Versioning;

namespace MigrationTasks.Engine.Packages.Needs;

/// <summary>A package that a project must have, before its version is chosen.</summary>
/// <param name="Project">Who needs it.</param>
/// <param name="Kind">How it gets there.</param>
/// <param name="Id">The new package.</param>
/// <param name="Range">Where its version is chosen.</param>
/// <param name="OldId">The package of today's that causes the need.</param>
/// <param name="Reason">A sentence for the report.</param>
internal sealed record PackageNeed(
    RestoredProject Project,
    NeedKind Kind,
    string Id,
    VersionRange Range,
    string OldId,
    string Reason)
{
    /// <summary>Null for a package that is not the library's.</summary>
    public PackageRule? Rule { get; init; }

    /// <summary>Those whose version moves, or those that a new reference copies.</summary>
    public IReadOnlyList<PackageDeclaration> Declarations { get; init; } = [];

    /// <summary>Whether this build does not use the declarations, so that a missing successor stops nothing.</summary>
    public bool IsOptional { get; init; }

    /// <summary>Whether a project gets the package: it is the one in need, or has the old one through that.</summary>
    public bool Reaches(RestoredProject project) =>
        project == Project || (project.References(Project) && project.Graph.Find(OldId) is not null);

    /// <summary>A new reference, which copies the project's own references to the old package.</summary>
    public static PackageNeed Reference(
        RestoredProject project, PackageRule rule, string id, string oldId, string reason)
    {
        // A reference in a shared file is not copied: that would give the package to projects that do not use it.
        var evaluation = project.Evaluation;
        var references = evaluation.DeclarationsOf(oldId).Where(old => old.GivesReference);
        return new(project, NeedKind.NewReference, id, rule.NewVersions(), oldId, reason)
        {
            Rule = rule,
            Declarations = [.. references.Where(old => old.File == evaluation.ProjectFile)],
        };
    }
}

internal enum NeedKind
{
    NewVersion,
    NewReference,
}
