using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using MigrationTasks.Rules.Hosting;
using MigrationTasks.Rules.Recipes;

namespace MigrationTasks.Analyzer;

/// <summary>Keeps a migrated project right.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class AfterMigrationAnalyzer : RecipeAnalyzer
{
    private static readonly DiagnosticDescriptor MissedSite = AnalyzerCodes.MissedSite.Describe();

    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(MissedSite, OldApiCheck.Descriptor, TodoCheck.Descriptor);

    protected override IEnumerable<Action<SemanticModelAnalysisContext>> Checks(Recipe recipe, RuleHost host, bool isMigrated)
    {
        var context = host.Projects[0];
        var swapsPackages = recipe.Files.Any(file => file.NewAssemblies.Count > 0);
        if (isMigrated && recipe.Rules.Any(rule => rule.AppliesAfterMigration))
        {
            yield return Rules(host, MissedSite, reason => $"{reason} Check or set it first, or let MigrateApply add the guard.");
        }

        // An old package that comes back makes the project count as not migrated, so here the new assemblies decide.
        if (swapsPackages && context.Api.NewAssemblies.Any(assembly => !recipe.IsOldAssembly(assembly.Name)))
        {
            yield return new OldApiCheck(recipe, context).Run;
            yield return TodoCheck.Warn;
        }
        else if (isMigrated)
        {
            yield return TodoCheck.Suggest;
        }
    }
}
