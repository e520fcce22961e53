using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace MigrationTasks.Analyzer;

/// <summary>
/// Shows in editors what will change. It stands alone, because a build skips an analyzer that has only suggestions.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class BeforeMigrationAnalyzer : RecipeAnalyzer
{
    private static readonly DiagnosticDescriptor UpcomingSite = AnalyzerCodes.UpcomingSite.Describe();

    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(UpcomingSite);

    protected override IEnumerable<FileCheck> Checks(ProjectRecipe project)
    {
        if (!project.IsMigrated)
        {
            var title = project.Recipe.Title;
            yield return new RulesCheck(project, UpcomingSite, reason => $"After '{title}': {reason}").Run;
        }
    }
}
