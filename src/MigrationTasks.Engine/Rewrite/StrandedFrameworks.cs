using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using MigrationTasks.Engine.Bind;
using MigrationTasks.Rules.Diagnostics;
using MigrationTasks.Rules.Editing;
using MigrationTasks.Rules.Kinds.Renames;
using MigrationTasks.Rules.Recipes;
using MigrationTasks.Rules.Symbols;

namespace MigrationTasks.Engine.Rewrite;

/// <summary>Finds a target framework that has the old library as part of the platform: it references no package, and so gets no new one.</summary>
internal static class StrandedFrameworks
{
    /// <exception cref="MigrationException">Such a framework compiles code that is renamed for another one.</exception>
    public static void Check(IEnumerable<(Recipe Recipe, Change Change)> changes, SourceIndex index, CompilationSet compilations)
    {
        List<Finding> stranded =
        [
            .. (from entry in changes
                where entry.Change.IsRename
                let site = entry.Change.Site
                from owner in index.Owners(site.SyntaxTree.FilePath)
                where !owner.Tree.GetRoot().FindTrivia(site.SpanStart).IsKind(SyntaxKind.DisabledTextTrivia)
                group site by (entry.Recipe, owner.Project) into sites
                let project = sites.Key.Project
                where new ApiDifference(sites.Key.Recipe, [], compilations[project.Old], compilations[project.New]) is { OldAssemblies.Count: > 0, NewAssemblies.Count: 0 }
                select NameCodes.Stranded.At(
                    FileLocation.From(sites.First().GetLocation().GetLineSpan()),
                    $"A target framework of {Path.GetFileName(project.Path)} compiles this code but references no package that '{sites.Key.Recipe.Name}' replaces, so it would lack the new names. "
                    + "Reference the old package for every target framework, and run again.")).DistinctBy(finding => finding.Message),
        ];
        if (stranded.Count > 0)
        {
            throw new MigrationException(stranded);
        }
    }
}
