using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Recipes;

namespace MigrationTasks.Analyzer;

/// <summary>Shows in editors what will change. It stands alone, because a build skips an analyzer that has only suggestions.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class BeforeMigrationAnalyzer : RecipeAnalyzer
{
    private static readonly DiagnosticDescriptor UpcomingSite = AnalyzerCodes.UpcomingSite.Describe();

    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(UpcomingSite);

    protected override IEnumerable<Action<SemanticModelAnalysisContext>> Checks(Recipe recipe, RuleHost host, bool isMigrated) =>
        isMigrated ? [] : [Rules(host, UpcomingSite, reason => $"After '{recipe.Title}': {reason}")];
}
