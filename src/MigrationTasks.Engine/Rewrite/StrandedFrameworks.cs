using Microsoft.CodeAnalysis;
using MigrationTasks.Engine.Bind;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Kinds.Renames;
using MigrationTasks.Rules.Recipes;
using MigrationTasks.Rules.Symbols;
using MigrationTasks.Rules.Syntax;

namespace MigrationTasks.Engine.Rewrite;

/// <summary>
/// Finds a target framework that has the old library as part of the platform: it references no package, and so gets
/// no new one.
/// </summary>
internal static class StrandedFrameworks
{
    /// <exception cref="MigrationException">Such a framework compiles code that is renamed for another one.</exception>
    public static void Check(IEnumerable<FileProposal> proposals, SourceIndex index, CompilationSet unedited)
    {
        var stranded = proposals.Where(file => !file.Rules.Project.IsVariant)
            .SelectMany(file => Renames(file, index))
            .DistinctBy(rename => (rename.Recipe, rename.Project))
            .Where(rename => IsStranded(rename.Project, rename.Recipe, unedited))
            .Select(Refusal)
            .DistinctBy(finding => finding.Message)
            .ToList();
        if (stranded.Count > 0)
        {
            throw new MigrationException(stranded);
        }
    }

    /// <summary>Each rename comes once for every project that compiles its site.</summary>
    private static IEnumerable<Rename> Renames(FileProposal file, SourceIndex index) =>
        from change in file.Results.Changes
        where change.IsRename
        from owner in index.Owners(change.Site.SyntaxTree.FilePath)
        where owner.Tree.IsActive(change.Site.SpanStart)
        select new Rename(file.Rules.Recipe, owner.Project, change.Site);

    private static bool IsStranded(BoundProject project, Recipe recipe, CompilationSet unedited)
    {
        var api = new ApiDifference(recipe, renames: [], unedited[project.Old], unedited[project.New]);
        return api.OldAssemblies.Count > 0 && api.NewAssemblies.Count == 0;
    }

    private static Finding Refusal(Rename rename) => NameCodes.Stranded.At(
        FileLocation.From(rename.Site.GetLocation().GetLineSpan()),
        $"A target framework of {Path.GetFileName(rename.Project.Path)} compiles this code but references no package "
        + $"that '{rename.Recipe.Name}' replaces, so it would lack the new names. "
        + "Reference the old package for every target framework, and run again.");

    private sealed record Rename(Recipe Recipe, BoundProject Project, SyntaxNode Site);
}
